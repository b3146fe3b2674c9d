//! The lines of a terminal's config, apart from its includes.

use crate::{Folder, load, words};

#[track_caller]
fn assert_gives(name: &str, content: &str, format: &str, expected: &[(&str, &str)]) {
    let theme = load(name, content);
    theme.checked().unwrap();
    assert_eq!(theme.format(), format, "{content}");
    let vars = theme.resolve(None, None).vars;
    for (token, color) in expected {
        assert_eq!(vars[*token], *color, "{token} in {content}");
    }
}

#[test]
fn a_config_with_one_lesser_colour_gets_its_programs_defaults() {
    for (content, format, background) in [
        ("font-size = 9\ncursor-color = #ffaa00", "ghostty", "#282c34"),
        ("font_size 9\ncursor #ffaa00", "kitty", "#000000"),
        ("[colors.cursor]\ncursor = '#ffaa00'", "alacritty", "#181818"),
        ("colors = { cursor = { cursor = '#ffaa00' } }", "alacritty", "#181818"),
        ("colors:\n  cursor:\n    cursor: '#ffaa00'", "alacritty", "#181818"),
    ] {
        assert_gives("a", content, format, &[("--bg-primary", background), ("--cursor", "#ffaa00")]);
    }
}

#[test]
fn stray_lines_and_tabs_do_not_stop_the_read() {
    for (content, format) in [
        ("[tabs]\nmap f1 new_tab\nwhat is this\nbackground\t#102030\t# sea", "kitty"),
        ("background = \"#102030\" # sea\n[keys]\nkeybind = a=b\npalette = 1=#ff0000", "ghostty"),
        ("colors:\n\tprimary:\n\t\tbackground: '#102030'\nshell:\n\targs:\n\t\t- -l\n\t\t- { a: b }", "alacritty"),
    ] {
        assert_gives("a", content, format, &[("--bg-primary", "#102030")]);
    }
}

#[test]
fn x11_names_have_their_own_colours() {
    for (name, color) in [
        ("gray0", "#000000"),
        ("Grey30", "#4d4d4d"),
        ("gray50", "#7f7f7f"),
        ("gray100", "#ffffff"),
        ("DeepSkyBlue4", "#00688b"),
        ("navy blue", "#000080"),
        ("green", "#00ff00"),
        ("rgb:1/22/3333", "#112233"),
    ] {
        assert_gives("a", &format!("color5 {name}"), "kitty", &[("--ansi-5", color)]);
    }
    for name in ["gray101", "red0", "red5", "navy1"] {
        assert_eq!(load("a", format!("color5 {name}")).diagnostics().len(), 1, "{name}");
    }
}

#[test]
fn a_cells_colour_is_the_main_one() {
    let alacritty = "[colors]\ncursor.cursor = 'CellForeground'\nprimary.foreground = '#ffeedd'";
    assert_gives("a.toml", alacritty, "alacritty", &[("--cursor", "#ffeedd")]);
    assert_gives("a", "cursor-color = cell-foreground", "ghostty", &[("--cursor", "#ffffff")]);
}

#[test]
fn a_bad_line_is_a_warning_and_leaves_the_earlier_value() {
    for line in ["palette = 1:#00ff00", "palette = 256=#00ff00", "palette = #00ff00", "palette = 1=leafy"] {
        let theme = load("a", format!("palette = 1=#ff0000\n{line}"));
        let warnings = theme.checked().unwrap();
        assert!(
            warnings.len() == 1 && warnings[0].line == 2 && words(&warnings[0]).contains("ignored"),
            "{warnings:?}"
        );
        assert_eq!(theme.resolve(None, None).vars["--ansi-1"], "#ff0000");
    }
}

#[test]
fn a_config_without_colours_is_not_listed() {
    let folder = Folder::new(&[
        ("themes/kitty.conf", "font_size 9\ninclude keys.conf"),
        ("themes/keys.conf", "map f1 new_tab"),
        ("themes/ghostty/config", "theme = gone"),
        ("themes/alacritty.toml", "import = ['gone.toml']"),
        ("themes/site.toml", "theme = 'sea'"),
        ("themes/themes/sea", "background = #102030"),
        ("themes/config", "theme = sea"),
    ]);
    assert_eq!(folder.ids(), ["config", "themes/sea"]);
}
