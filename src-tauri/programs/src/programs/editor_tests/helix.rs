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
