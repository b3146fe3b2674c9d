//! Each other program's format, in small files.

use redye_core::{Code, Library, Loaded, Mode};

use crate::load;

/// `expected` is pairs of a token without its dashes and a colour.
#[track_caller]
fn assert_vars(theme: &Loaded, mode: Option<Mode>, expected: &str) {
    theme.checked().unwrap();
    let vars = theme.resolve(mode, None).vars;
    let words: Vec<&str> = expected.split_whitespace().collect();
    for [name, value] in words.as_chunks().0 {
        assert_eq!(vars[&format!("--{name}")], *value, "{name}");
    }
}

/// Whatever the file is called.
#[track_caller]
fn assert_reads(format: &str, content: &str, expected: &str) {
    for name in ["a.yaml", "a"] {
        let theme = load(name, content);
        assert!(theme.format() == format && theme.is_theme(), "{}: {:?}", theme.format(), theme.diagnostics());
        assert_vars(&theme, None, expected);
    }
}

fn names(name: &str, content: &str) -> Vec<String> {
    Library::bundled().load_bytes(name, content.as_bytes()).iter().map(|theme| theme.id().into()).collect()
}

#[test]
fn terminals() {
    let expected =
        "bg-primary #102030 text-primary #e0e0e0 ansi-1 #ff0000 error #ff0000 ansi-12 #80c0ff selection #304050";
    for (format, content) in [
        (
            "alacritty",
            "# a\n[colors.primary]\nbackground = '#102030'\nforeground = '0xe0e0e0'\n[colors]\nnormal.red = '#ff0000'\nbright = { blue = '#80c0ff' }\nselection = { background = '#304050', text = 'CellForeground' }",
        ),
        (
            "alacritty",
            "schemes:\n  a: &a\n    primary: { background: 0x102030, foreground: '#e0e0e0' }\n    normal: { red: '0xff0000' }\n    bright: { blue: '0x80c0ff' }\n    selection: { background: '0x304050' }\ncolors: *a",
        ),
        (
            "ghostty",
            "# a\npalette = 1=red\npalette = 0xC=80c0ff\nbackground = 000000\nbackground=102030\nforeground = \"#E0E0E0\"\nselection-background = #304050",
        ),
        (
            "kitty",
            "color1\t#f00\ncolor12 rgb:80/c0/ff\nbackground #101020203030\nforeground   #e0e0e0 # a\nselection_background #304050\ncursor none",
        ),
        (
            "windows-terminal",
            r##"{"name": "A", "background": "#102030", "foreground": "#E0E0E0", "red": "#f00", "brightBlue": "#80c0ff", "selectionBackground": "#304050"}"##,
        ),
    ] {
        assert_reads(format, content, expected);
        assert_eq!(load("a", content).diagnostics(), []);
    }
    assert_reads("alacritty", "[colors.primary]\nbackground\u{a0}= “#102030”", "bg-primary #102030");
    assert_reads("kitty", "background\u{a0}#102030", "bg-primary #102030");
    assert_eq!(load("a.conf", "## name: Deep Sea\nbackground navy").name(), "Deep Sea");
}

#[test]
fn a_key_that_is_left_out_takes_the_programs_default() {
    assert_reads(
        "alacritty",
        "[colors.normal]\nred = '#ff0000'",
        "bg-primary #181818 text-primary #d8d8d8 ansi-2 #90a959",
    );
    assert_reads("ghostty", "palette = 1=#ff0000", "bg-primary #282c34 text-primary #ffffff ansi-4 #81a2be");
    assert_reads("kitty", "color1 #ff0000", "bg-primary #000000 text-primary #dddddd ansi-3 #cecb00");
    assert_reads(
        "vscode",
        r##"{"type": "light", "colors": {"focusBorder": "#0000ff"}}"##,
        "bg-primary #ffffff text-primary #333333",
    );
    assert_reads("vscode", r##"{"colors": {"editor.background": "#102030"}}"##, "text-primary #bbbbbb ansi-1 #cd3131");
}

#[test]
fn an_unusable_value_is_a_warning_on_its_line() {
    let theme = load("a.conf", "background #102030\ncolor1 #12345\n");
    let warnings = theme.checked().unwrap();
    assert_eq!((warnings.len(), warnings[0].line, warnings[0].code), (1, 2, Code::InvalidColor));
    assert_vars(&theme, None, "ansi-1 #cc0403");
}

#[test]
fn an_accent_that_would_not_show_gives_way() {
    assert_reads("kitty", "background #0000a4\ncolor4 #0000b0\ncolor12 #80c0ff", "accent #80c0ff ansi-4 #0000b0");
}

#[test]
fn warp_with_gradients() {
    let content = "background: { top: '#102030', bottom: '#203040' }\naccent: { left: '#ff0000', right: '#ff8080' }\nforeground: '#ffffff'\nterminal_colors:\n  bright: { red: '#ff1111' }";
    assert_reads(
        "warp",
        "terminal_colors:\n  bright:\n\tred: '#ff1111'\n    blue: '#1111ff'\n\tcyan: '#11ffff'",
        "ansi-9 #ff1111 ansi-12 #1111ff ansi-14 #11ffff",
    );
    assert_reads("warp", content, "bg-primary #182838 accent #ff4040 ansi-9 #ff1111");
}

#[test]
fn base16_and_base24_in_both_layouts() {
    let slots = "base00: '003318'\nbase01: 104328\nbase05: e0e0e0\nbase08: '#ff8080'\nbase0d: 80c0ff\n";
    let expected = "bg-primary #003318 bg-secondary #104328 text-primary #e0e0e0 error #ff8080 accent #80c0ff";
    assert_reads("base16", &format!("scheme: A\n{slots}"), &format!("{expected} ansi-9 #ff8080"));
    let nested = format!("system: base24\npalette:\n  base12: '#ffaaaa'\n  {}", slots.replace('\n', "\n  "));
    assert_reads("base24", &nested, &format!("{expected} ansi-9 #ffaaaa"));
}

#[test]
fn vs_code_with_alpha_and_scopes() {
    let content = r##"// a
    { "colors": { "editor.background": "#000000", "editor.foreground": "#eee", "editor.selectionBackground": "#ffffff40",
        "sideBar.background": "#ffffff", "sideBar.foreground": "#111111", "button.background": "#222222", "focusBorder": "#ff8000", "a": null },
      "tokenColors": [
        { "scope": "keyword.control, storage", "settings": { "foreground": "#ff80ff" } },
        { "scope": ["keyword", "source.js string"], "settings": { "foreground": "#8080ff" } },
        { "scope": "string", "settings": { "foreground": "#ffff00" } },
        { "scope": "string", "settings": { "foreground": "#80ff80" } }, ] }"##;
    assert_reads(
        "vscode",
        content,
        "selection #404040 sidebar-bg #ffffff sidebar-text #111111 accent #ff8000 syntax-keyword #ff80ff syntax-string #80ff80",
    );
    assert!(load("a.json", content).resolve(None, None).color("--bg-secondary").unwrap().is_dark());
}

#[test]
fn vs_code_settings_with_or_without_braces() {
    let snippet = r##""workbench.colorCustomizations": { "terminal.background": "#102030", "terminal.foreground": "#e0e0e0", },
        "editor.tokenColorCustomizations": { "comments": "#a0a0ff" },"##;
    for content in [snippet.into(), format!("{{{snippet}}}")] {
        assert_reads("vscode", &content, "bg-primary #102030 text-primary #e0e0e0 syntax-comment #a0a0ff");
    }
}

#[test]
fn a_zed_family() {
    let content = r##"{"name": "F", "themes": [
        {"name": "F Dark", "appearance": "dark", "style": {"background": "#202020ff", "editor.background": "#00000080", "text": "#eeeeeeff",
            "players": [{"cursor": "#ff8000ff"}], "syntax": {"string": {"color": "#80ff80ff"}}, "terminal.ansi.bright_red": "#ff1111ff", "border": null}},
        {"name": "F Light", "appearance": "light", "style": {"editor.background": "#fafafaff"}}]}"##;
    assert_reads(
        "zed",
        content,
        "bg-primary #101010 text-primary #eeeeee accent #ff8000 syntax-string #80ff80 ansi-9 #ff1111",
    );
    assert_eq!(names("f.json", content), ["f/f-dark", "f/f-light"]);
}

#[test]
fn iterm2_as_xml_and_binary_with_p3_and_two_modes() {
    let color = |key: &str, [r, g, b]: [f32; 3], space: &str| {
        let channels = [("Red", r), ("Green", g), ("Blue", b)]
            .map(|(name, value)| format!("<key>{name} Component</key><real>{value}</real>"));
        format!("<key>{key}</key><dict>{}<key>Color Space</key><string>{space}</string></dict>\n", channels.concat())
    };
    let colors = [
        color("Background Color", [1.0; 3], "sRGB"),
        color("Background Color (Dark)", [0.2; 3], "Calibrated"),
        color("Background Color (Light)", [1.0; 3], "sRGB"),
        color("Ansi 1 Color", [0.8, 0.4, 0.2], "P3"),
    ];
    let xml = format!("<?xml version=\"1.0\"?>\n<plist version=\"1.0\"><dict>\n{}</dict></plist>", colors.concat());
    let mut binary = Vec::new();
    plist::Value::from_reader_xml(xml.as_bytes()).unwrap().to_writer_binary(&mut binary).unwrap();
    for theme in [load("a.itermcolors", &xml), load("a.itermcolors", binary)] {
        assert_eq!((theme.format(), theme.modes()), ("iterm2", vec![Mode::Light, Mode::Dark]));
        assert_vars(&theme, Some(Mode::Dark), "bg-primary #333333 ansi-1 #db5e1f");
    }
    assert_eq!(load("a.itermcolors", xml.replace("0.8", "NaN")).diagnostics()[0].line, 6);
    assert!(crate::only_error(&load("a.itermcolors", &xml[..200])).message.contains("property list"));
}

#[test]
fn lists_of_schemes() {
    let scheme = |name| {
        format!(r##"{{"name": "{name}", "background": "#102030", "foreground": "#ffffff", "purple": "#ff00ff"}}"##)
    };
    let list = format!("[{}, {}]", scheme("A"), scheme("B"));
    assert_reads("windows-terminal", &list, "ansi-5 #ff00ff");
    assert_eq!(
        names("settings.json", &format!("{{\"profiles\": {{}}, \"schemes\": {list}}}")),
        ["settings/a", "settings/b"]
    );

    let qt = r##"{"Nordic": {"background": "#102030", "text": "#ffffff", "surface1": "#182838", "selection": "#80ff0000"}, "B": {"background": "white", "text": "black"}}"##;
    assert_reads("qt", qt, "bg-secondary #182838 selection #881018");
    assert_eq!(names("schemes.json", qt), ["schemes/nordic", "schemes/b"]);
}

#[test]
fn shadcn_as_css_and_as_a_registry() {
    let css = "@import \"tailwindcss\";\n@layer base { :root { --background: 0 0% 100%; --foreground: oklch(0 0 0); --brand: 240 100% 50%; --primary: var(--brand); --accent: #eee }\n.dark { --background: hsl(0, 0%, 20%); --foreground: #fff; --brand: 60 100% 50% } }";
    let registry = r##"{"items": [{"name": "a", "title": "A", "cssVars": {"theme": {"radius": "1rem"},
        "light": {"background": "0 0% 100%", "foreground": "oklch(0 0 0)", "primary": "blue"},
        "dark": {"background": "#333", "foreground": "#fff", "primary": "yellow"}}}]}"##;
    for content in [css, registry] {
        assert_reads("shadcn", content, "bg-primary #ffffff text-primary #000000 accent #0000ff");
        assert_vars(&load("a", content), Some(Mode::Dark), "bg-primary #333333 text-primary #ffffff accent #ffff00");
    }
}

#[test]
fn a_stylesheet_has_modes_in_each_common_way() {
    for dark in [
        ".dark { % }",
        "html[data-theme='dark'] { % }",
        "@media (prefers-color-scheme: dark) { :root:not(.light) { % } }",
        ":root { &.theme-dark { % } }",
    ] {
        let root = ":root { --paper: #fafafa; --bg-primary: var(--paper); --gap: 4px }\n.card { --paper: red }\n@media print { :root { --paper: red } }";
        let content = format!("{root}\n{}", dark.replace('%', "--paper: #102030"));
        assert_reads("css", &content, "bg-primary #fafafa gap 4px");
        assert_vars(&load("a.css", &content), Some(Mode::Dark), "bg-primary #102030 gap 4px");
    }
}

#[test]
fn a_stylesheet_may_have_other_names_named_themes_and_faults() {
    let content = ":root { --color-bg: #102030; --text-color: #eee; --image: url(a.png); oops }\n[data-theme=\"sand\"] { --color-bg: #fdf6e3; --text-color: #222 }";
    assert_reads("css", content, "bg-primary #102030 text-primary #eeeeee");
    assert_eq!(names("site.css", content), ["site/site", "site/sand"]);
    let theme = load("site.css", content);
    assert_eq!(theme.diagnostics().iter().map(|d| d.code).collect::<Vec<_>>(), [Code::UnsafeValue, Code::Syntax]);
    assert!(!theme.resolve(None, None).vars.contains_key("--image"));
}
