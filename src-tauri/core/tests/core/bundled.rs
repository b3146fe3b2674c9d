//! The bundled themes.

use redye_core::{Library, Mode, Query};

#[test]
fn each_is_free_of_warnings_and_gives_credit() {
    let library = Library::bundled();
    for entry in library.list(&Query::default()).themes {
        let theme = library.load(&entry.id).unwrap();
        assert_eq!(theme.checked(), Ok(Vec::new()), "{}", entry.id);
        assert!(theme.author() == Some("Redye") || theme.text().starts_with("# Colours from "), "{}", entry.id);
    }
}

#[test]
fn a_family_follows_the_mode_and_its_members_do_not() {
    let library = Library::bundled();
    for (family, dark, light, backgrounds) in [
        ("catppuccin", "mocha", "latte", ["#1e1e2e", "#eff1f5"]),
        ("github", "dark", "light", ["#0d1117", "#ffffff"]),
        ("gruvbox", "dark", "light", ["#282828", "#fbf1c7"]),
        ("high-contrast", "dark", "light", ["#000000", "#ffffff"]),
        ("nord", "dark", "light", ["#2e3440", "#eceff4"]),
        ("one", "dark", "light", ["#282c34", "#fafafa"]),
        ("rose-pine", "main", "dawn", ["#191724", "#faf4ed"]),
        ("solarized", "dark", "light", ["#002b36", "#fdf6e3"]),
        ("tokyo-night", "dark", "day", ["#1a1b26", "#e1e2e7"]),
    ] {
        for (mode, member, background) in [(Mode::Dark, dark, backgrounds[0]), (Mode::Light, light, backgrounds[1])] {
            let vars = library.load(family).unwrap().resolve(Some(mode), None).vars;
            assert_eq!(vars["--bg-primary"], background);
            assert_eq!(
                library.load(&format!("{family}-{member}")).unwrap().resolve(Some(mode.other()), None).vars,
                vars
            );
        }
    }
}
