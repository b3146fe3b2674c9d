use super::*;
use crate::programs::helix::Helix;

#[test]
fn the_theme_is_chosen_in_each_form() {
    let round_trip = |config| Home::new().round_trip(&Helix, config);
    assert_eq!(round_trip(""), "theme = \"redye\"\n");
    assert_eq!(round_trip("[editor]\r\ntheme = 1"), "theme = \"redye\"\r\n[editor]\r\ntheme = 1");
    assert_eq!(round_trip("#:schema x\n[editor]\n"), "#:schema x\ntheme = \"redye\"\n[editor]\n");
    assert_eq!(round_trip("theme='a' # mine\n"), "theme=\"redye\" # mine\n");
    assert_eq!(round_trip("[theme]\ndark = 'a'\nlight = 'b'"), "[theme]\ndark = \"redye\"\nlight = \"redye\"");
    assert_eq!(round_trip("theme.light = 'a'\ntheme.dark = 'b'"), "theme.light = \"redye\"\ntheme.dark = \"redye\"");
}

#[test]
fn later_edits_stay() {
    let home = Home::new();
    let deselect = |config, original| Helix.deselect(&home.machine, &home.layout(&Helix), config, original).unwrap();
    assert_eq!(deselect("theme = \"new\"\n", Some("theme = 'old'")), "theme = \"new\"\n");
    assert_eq!(deselect("# a\ntheme = \"redye\"\n", Some("theme = 'old'")), "# a\ntheme = 'old'\n");
    assert_eq!(deselect("theme = \"redye\"\n[editor]\n", None), "[editor]\n");
    assert_eq!(deselect("[theme]\nlight='a'\ndark='redye'", None), "[theme]\nlight='a'\ndark=\"default\"");
}

#[test]
fn problems_name_their_line() {
    let home = Home::new();
    assert!(home.refusal(&Helix, "a = 1\n[editor").starts_with("line 2 has an error"));
    assert_eq!(home.refusal(&Helix, "\ntheme = 3"), "`theme` on line 2 names no theme");
    assert_eq!(home.obstacle(&Helix, "[theme]\nlight='redye'\ndark='a'"), "line 3 chooses another theme");
    assert!(home.obstacle(&Helix, "").contains("is gone"));
}

#[cfg(unix)]
#[test]
fn only_the_version_of_helix_itself_counts() {
    use std::os::unix::fs::PermissionsExt;

    use crate::report::Reload;

    for (printed, kind) in
        [("helix 22.08.1", Reload::Restart), ("helix 25.01", Reload::Live), ("hx 0.4.2", Reload::Live)]
    {
        let home = Home::new();
        home.write("bin/hx", &format!("#!/bin/sh\necho {printed}\n"));
        fs::set_permissions(home.path("bin/hx"), fs::Permissions::from_mode(0o755)).unwrap();
        let search_path = home.path("bin");
        let home = home.with_variable("PATH", search_path);
        assert_eq!(Helix.reload_kind(&home.machine, &home.layout(&Helix)), kind, "{printed}");
    }
}
