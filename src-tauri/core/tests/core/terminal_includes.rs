//! Terminal configs that are made of several files.

use proptest::prelude::*;
use redye_core::{Code, Library, Loaded, Mode, import_bytes, import_paths};

use crate::{
    Folder,
    live::{shows, start},
    properties::{config, damaged},
    words,
};

fn named(folder: &Folder, file: &str) -> Loaded {
    Library::bundled().load_trusted_file(&folder.path(file)).remove(0)
}

/// The background, the text and the terminal's red.
fn colors(theme: &Loaded, mode: Option<Mode>) -> [String; 3] {
    let vars = theme.resolve(mode, None).vars;
    ["--bg-primary", "--text-primary", "--ansi-1"].map(|token| vars[token].clone())
}

#[test]
fn in_kitty_the_last_line_wins_wherever_it_is() {
    let folder = Folder::new(&[
        ("kitty/a.conf", "background #000001\ninclude ../parts/sea\nforeground #eeeeee\nglobinclude d/**/*.conf"),
        ("parts/sea", "background #102030\nforeground #dddddd\ninclude empty.conf"),
        ("parts/empty.conf", ""),
        ("kitty/d/1.conf", "color1 #aa0000"),
        ("kitty/d/2/a.conf", "color1 #bb0000"),
        ("kitty/d/3.conf.bak", "color1 #cc0000"),
    ]);
    let theme = named(&folder, "kitty/a.conf");
    assert_eq!(colors(&theme, None), ["#102030", "#eeeeee", "#bb0000"]);
    assert_eq!(theme.diagnostics(), []);
}

#[test]
fn kittys_file_for_a_mode_replaces_its_colours() {
    let folder = Folder::new(&[
        ("kitty.conf", "background #102030\ncolor1 #ff0000"),
        ("light-theme.auto.conf", "background #ffffff\nforeground #111111"),
    ]);
    let theme = named(&folder, "kitty.conf");
    assert_eq!(colors(&theme, Some(Mode::Dark)), ["#102030", "#dddddd", "#ff0000"]);
    assert_eq!(colors(&theme, Some(Mode::Light)), ["#ffffff", "#111111", "#cc0403"]);
}

#[test]
fn in_alacritty_a_file_beats_its_imports() {
    let folder = Folder::new(&[
        ("new.toml", "[colors.normal]\nred = '#ff0000'\n[general]\nimport = ['t/a.toml', 't/b.yml']"),
        ("old.toml", "import = ['new.toml']"),
        ("old.yml", "import:\n  - new.toml"),
        ("t/a.toml", "[colors]\nprimary = { background = '#000001', foreground = '#eeeeee' }\nnormal.red = '#aa0000'"),
        ("t/b.yml", "colors:\n  primary:\n    background: '0x102030'"),
    ]);
    for file in ["new.toml", "old.toml", "old.yml"] {
        assert_eq!(colors(&named(&folder, file), None), ["#102030", "#eeeeee", "#ff0000"], "{file}");
    }
}

#[test]
fn in_ghostty_the_theme_is_first_and_config_files_are_last() {
    let folder = Folder::new(&[
        (
            "config",
            "config-file = a\nconfig-file = ?\"b\"\nconfig-file = ?gone\npalette = 1=#aa0000\nforeground = #888888\ntheme = gone",
        ),
        ("a", "config-file = c\ntheme = light:Day Sea , dark:night"),
        ("b", "palette = 1=#bb0000"),
        ("c", "palette = 1=#cc0000"),
        ("themes/Day Sea", "background = #ffffff\nforeground = #111111"),
        ("themes/night", "background = #000001\nconfig-file = gone"),
    ]);
    let theme = named(&folder, "config");
    assert_eq!(colors(&theme, Some(Mode::Light)), ["#ffffff", "#888888", "#cc0000"]);
    assert_eq!(colors(&theme, Some(Mode::Dark)), ["#000001", "#888888", "#cc0000"]);
    assert!(theme.diagnostics().iter().all(|warning| warning.code != Code::UnknownBase));
}

#[test]
fn an_include_that_fails_is_a_warning_on_its_line_and_is_never_quoted() {
    let folder = Folder::new(&[
        ("loop.conf", "include a"),
        ("private.conf", "foreground hunter2"),
        ("leads-on.conf", "include hunter2"),
        ("private.toml", "hunter2 = 1\nhunter2 = 2"),
    ]);
    for (content, says) in [
        ("background #102030\ninclude gone.conf", "no such file"),
        ("background #102030\ninclude a", "cycle"),
        ("background #102030\ninclude loop.conf", "cycle"),
        ("background #102030\ninclude .", "a folder"),
        ("background #102030\ninclude private.conf", "`foreground`"),
        ("background #102030\ninclude leads-on.conf", "cannot be read"),
        ("background #102030\ngeninclude a.py", "not followed"),
        ("background = #102030\ntheme = no such sea", "was not found"),
        ("background = #102030\ntheme = dark:sea", "both modes"),
        ("colors.primary.background = '#102030'\nimport = ['private.toml']", "line 2"),
        ("colors.primary.background = '#102030'\nimport = 'a.toml'", "a list"),
    ] {
        folder.write("a", content);
        let theme = named(&folder, "a");
        let warnings = theme.checked().unwrap();
        assert!(warnings.len() == 1 && warnings[0].line == 2 && words(&warnings[0]).contains(says), "{warnings:?}");
        assert!(!format!("{warnings:?}").contains("hunter2"));
        assert_eq!(colors(&theme, None)[0], "#102030");
    }
}

#[test]
fn includes_end_at_the_limits() {
    let folder = Folder::new(&[("large.conf", &format!("#{}", " ".repeat(3 << 20))), ("small.conf", "")]);
    for number in 0..40 {
        folder.write(&format!("{number}.toml"), format!("import = ['{0}.toml', '{0}.toml']", number + 1));
    }
    folder.write("larger.conf", folder.read("large.conf"));
    folder.write("size.conf", "include large.conf\ninclude larger.conf\ninclude small.conf");
    folder.write("missing.conf", "include gone.conf\n".repeat(20) + &"globinclude *.none\n".repeat(5000));
    for file in ["0.toml", "size.conf", "missing.conf"] {
        let warnings = named(&folder, file).checked().unwrap();
        assert_eq!(warnings.iter().filter(|warning| warning.code == Code::Limit).count(), 1, "{file}");
    }
}

#[test]
fn content_that_a_page_imports_reads_nothing_outside_the_themes_folder() {
    let folder = Folder::new(&[
        ("outside/a.conf", "background #102030"),
        ("outside/a", "background = #102030"),
        ("outside/a.toml", "colors.primary.background = '#102030'"),
    ]);
    let absolute = folder.path("outside").to_str().unwrap().replace('\\', "/");
    for outside in ["../outside", &absolute, "~/outside"] {
        for content in [
            format!("color1 red\ninclude {outside}/a.conf"),
            format!("color1 red\nglobinclude {outside}/*.conf"),
            format!("palette = 1=red\nconfig-file = ?{outside}/a"),
            format!("palette = 1=red\ntheme = {outside}/a"),
            format!("colors.normal.red = 'red'\nimport = ['{outside}/a.toml']"),
        ] {
            let added = import_bytes(&folder.dir(), &folder.library(), "a.conf", content.as_bytes()).unwrap();
            let library = folder.library();
            let theme = library.load(&added.id).unwrap();
            assert_ne!(colors(&theme, None)[0], "#102030", "{content}");
            assert_eq!(theme.files().count(), 1);
            let file = added.path.strip_prefix(folder.dir().path()).unwrap();
            let warnings = library.check_file(&folder.dir(), file).unwrap();
            assert!(
                warnings.iter().any(|found| found.line == 2 && found.message.contains("it is outside")),
                "{content}"
            );
        }
    }
}

#[test]
fn importing_a_config_merges_what_it_includes() {
    let source = Folder::new(&[
        ("ghostty/config", "theme = dark:night,light:day\nconfig-file = ../red"),
        ("ghostty/themes/night", "background = #102030"),
        ("ghostty/themes/day", "background = #ffffff\nforeground = #111111"),
        ("red", "palette = 1=#ff0000"),
    ]);
    let folder = Folder::new(&[]);
    let paths = [source.path("ghostty/config")];
    let added = import_paths(&folder.dir(), &folder.library(), &paths, |_, _| ()).remove(0).outcome.unwrap();
    assert!(added.path.ends_with("ghostty.json"));
    let theme = folder.library().load(&added.id).unwrap();
    assert_eq!(colors(&theme, Some(Mode::Dark)), ["#102030", "#ffffff", "#ff0000"]);
    assert_eq!(colors(&theme, Some(Mode::Light)), ["#ffffff", "#111111", "#ff0000"]);
}

#[test]
fn saving_an_included_file_reloads_whatever_it_is_called() {
    let folder = Folder::new(&[
        ("config.json", r#"{"theme": "a"}"#),
        ("themes/a.conf", "background #000001\ninclude .parts/one.inc\nglobinclude .more/*.inc"),
        ("themes/.parts/one.inc", "background #000002"),
    ]);
    let engine = start(&folder);
    shows(&engine, "#000002");
    for (file, content, background) in [
        ("themes/.parts/one.inc", "background #000003", "#000003"),
        ("themes/.parts/one.inc", "background #000004\ninclude ../.late/two.inc", "#000004"),
        ("themes/.late/two.inc", "background #000005", "#000005"),
        ("themes/.more/1.inc", "background #000006", "#000006"),
        ("themes/.more/2.inc", "background #000007", "#000007"),
    ] {
        folder.write(file, content);
        shows(&engine, background);
    }
}

const FILES: &[&str] = &["a.conf", "b.toml", "c", "themes/a.conf"];
const INCLUDES: &[&str] = &[
    "include @\n",
    "globinclude @\n",
    "config-file = @\n",
    "config-file = ?@\n",
    "theme = @\n",
    "theme = light:@,dark:@\n",
    "import = ['@', '@']\n",
];
const TARGETS: &[&str] =
    &["a.conf", "b.toml", "c", "../a.conf", "**/*", "*/*/[", "*", ".", "", "gone", "${", "$é", "~/", "\0", "/"];

fn file_with_includes() -> impl Strategy<Value = Vec<u8>> {
    let line = (prop::sample::select(INCLUDES), prop::sample::select(TARGETS));
    (prop::collection::vec(line, 0..5), prop::option::of(damaged())).prop_map(|(lines, rest)| {
        let lines: String = lines.iter().map(|(line, target)| line.replace('@', target)).collect();
        [lines.into_bytes(), rest.unwrap_or_default()].concat()
    })
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn files_that_include_each_other_end_and_stay_in_their_folder(
        contents in prop::collection::vec(file_with_includes(), FILES.len()),
    ) {
        let folder = Folder::new(&[("a.conf", "background #102030")]);
        for (file, content) in FILES.iter().zip(&contents) {
            // An empty file is given time to be filled.
            folder.write(&format!("themes/{file}"), [content, &b"\n"[..]].concat());
        }
        let themes = folder.dir().themes();
        let library = Library::open(&themes);
        for file in FILES {
            let theme = library.load_file(&themes.join(file)).remove(0);
            prop_assert!(theme.diagnostics().iter().all(|found| found.line > 0 && !found.message.is_empty()));
            prop_assert!(theme.files().all(|path| path.starts_with(&themes)));
        }
    }
}
