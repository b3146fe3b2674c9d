use super::*;
use crate::programs::bat::Bat;

#[test]
fn the_line_goes_last() {
    let home = Home::new();
    assert_eq!(home.round_trip(&Bat, "# it's mine\n--theme \"A B\""), "# it's mine\n--theme \"A B\"\n--theme=redye");
    assert_eq!(home.round_trip(&Bat, "--theme 'redye'\n"), "--theme 'redye'\n");
    assert_eq!(home.refusal(&Bat, "-p\n--theme='a"), "line 2 has a quote that is not closed");
    assert_eq!(home.refusal(&Bat, "--theme"), "its last `--theme` has no value");
}

#[test]
fn later_choices_and_variables_are_obstacles() {
    assert_eq!(Home::new().obstacle(&Bat, "--theme=redye\n-p --theme a"), "line 2 chooses another theme");
    assert_eq!(Home::new().obstacle(&Bat, "--theme=redye\n--theme-dark=a # --theme=b"), "");
    for name in ["BAT_THEME", "BAT_OPTS"] {
        assert!(Home::new().with_variable(name, "a").obstacle(&Bat, "--theme=redye").contains(name));
    }
}

#[test]
fn variables_move_the_files() {
    let home = Home::new();
    let (folder, file) = (home.path("folder"), home.path("file"));
    let layout = home.with_variable("BAT_CONFIG_DIR", &folder).with_variable("BAT_CONFIG_PATH", &file).layout(&Bat);
    assert_eq!(layout.theme_file, folder.join("themes/redye.tmTheme"));
    assert_eq!(layout.config, file);
}

#[test]
fn unlinking_removes_the_cache_unless_the_user_needs_it() {
    let home = Home::new();
    home.write(".cache/bat/themes.bin", "");
    home.write(".config/bat/syntaxes/mine.sublime-syntax", "");
    assert!(Bat.reload_unlinked(&home.machine, &home.layout(&Bat)).unwrap_err().message.contains("not on the PATH"));
    assert!(home.path(".cache/bat/themes.bin").exists());

    fs::remove_file(home.path(".config/bat/syntaxes/mine.sublime-syntax")).unwrap();
    Bat.reload_unlinked(&home.machine, &home.layout(&Bat)).unwrap();
    assert!(!home.path(".cache/bat").exists());
}
