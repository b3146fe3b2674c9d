//! The themes and settings of VS Code, Zed and Helix.

use redye_core::{Code, Loaded, Mode};

use crate::{Folder, load, only_error};

#[track_caller]
fn var(theme: &Loaded, name: &str) -> String {
    theme.checked().unwrap();
    theme.resolve(None, None).vars[name].clone()
}

fn load_from(folder: &Folder, file: &str) -> Loaded {
    folder.library().load_file(&folder.path(file)).remove(0)
}

fn with_rules(rules: &[(&str, &str)]) -> Loaded {
    let rule =
        |(scope, color): &(&str, &str)| format!(r#"{{"scope": "{scope}", "settings": {{"foreground": "{color}"}}}}"#);
    let rules: Vec<String> = rules.iter().map(rule).collect();
    load("a.json", format!(r#"{{"tokenColors": [{}]}}"#, rules.join(",")))
}

#[test]
fn the_most_specific_selector_colours_a_json_key() {
    for (winner, loser) in [
        ("support.type.property-name.json", "support.type.property-name"),
        ("source.json support.type", "support.type"),
        ("support.type.property-name", "source.json meta.structure support.type"),
        ("meta.structure.dictionary support", "source.json support"),
        ("source meta support", "meta support"),
        ("string > support", "source > support.type"),
        ("support", "source.css support.type"),
        ("support", "meta source support.type"),
        ("support", "string.json"),
        ("string", "support.type.property"),
    ] {
        let theme = with_rules(&[(winner, "#80ff80"), (loser, "#ff8080")]);
        assert_eq!(var(&theme, "--syntax-property"), "#80ff80", "{winner} against {loser}");
    }
}

#[test]
fn semantic_colours_count_where_the_theme_turns_them_on() {
    let content = r##"{"semanticHighlighting": true,
        "tokenColors": [{"scope": "entity.name", "settings": {"foreground": "#ff8080"}}],
        "semanticTokenColors": {"function": {"foreground": "#80ff80"}, "type:go": "#8080ff", "type": {"bold": false}}}"##;
    assert_eq!(var(&load("a.json", content), "--syntax-function"), "#80ff80");
    assert_eq!(var(&load("a.json", content), "--syntax-type"), "#ff8080");
    assert_eq!(var(&load("a.json", content.replace("true", "false")), "--syntax-function"), "#ff8080");
}

#[test]
fn the_rule_without_a_scope_counts_only_in_a_textmate_theme() {
    let rules = r##"[{"settings": {"background": "#fff8e8", "foreground": "#403020", "ansiBrightBlue": "#0040c0"}}]"##;
    let textmate = load("a.json", format!(r#"{{"settings": {rules}}}"#));
    assert_eq!(
        ["--bg-primary", "--text-primary", "--ansi-12"].map(|name| var(&textmate, name)),
        ["#fff8e8", "#403020", "#0040c0"]
    );
    let theme = load("a.json", format!(r#"{{"tokenColors": {rules}}}"#));
    assert_eq!(["--bg-primary", "--text-primary"].map(|name| var(&theme, name)), ["#ffffff", "#333333"]);
}

#[test]
fn an_extension_says_which_defaults_apply() {
    let manifest = r#"{"contributes": {"themes": [
        {"uiTheme": "vs", "path": "./themes/day.json"}, {"uiTheme": "hc-black", "path": "themes/stark.json"}]}}"#;
    let theme = r#"{"type": "dark", "tokenColors": []}"#;
    let folder = Folder::new(&[("themes/pack/package.json", manifest)]);
    for (name, background) in [("day", "#ffffff"), ("stark", "#000000"), ("unlisted", "#1e1e1e")] {
        let file = format!("themes/pack/themes/{name}.json");
        folder.write(&file, theme);
        assert_eq!(var(&load_from(&folder, &file), "--bg-primary"), background, "{name}");
    }
    folder.write("themes/pack/package.json", "{ broken");
    assert_eq!(var(&load_from(&folder, "themes/pack/themes/day.json"), "--bg-primary"), "#1e1e1e");
}

const BLOCKS: &str = r##"
    "workbench.colorCustomizations": {
        "[Noon]": {"editor.background": "#fafaf0"},
        "[Other][Deep*]": {"editor.background": "#102030"},
        "[*Sea]": {"editor.foreground": "#d0e0f0"},
        "editor.background": "#202020", "terminal.ansiRed": "#e05050"
    },
    "editor.tokenColorCustomizations": {"[Deep Sea]": {"strings": "#80ff80"}, "[Noon]": {"strings": "#006000"}},
    "editor.semanticTokenColorCustomizations": {"[*eep*]": {"rules": {"function": "#ffff80"}}}"##;

#[test]
fn settings_give_the_blocks_of_the_chosen_theme() {
    let theme = load("settings.json", format!(r#"{{"workbench.colorTheme": "Deep Sea", {BLOCKS}}}"#));
    let names = ["--bg-primary", "--text-primary", "--ansi-1", "--syntax-string", "--syntax-function"];
    assert_eq!(names.map(|name| var(&theme, name)), ["#102030", "#d0e0f0", "#e05050", "#80ff80", "#ffff80"]);
    assert!(theme.diagnostics().iter().all(|diagnostic| diagnostic.code != Code::Limit));

    let theme = load("settings.json", format!(r#"{{"workbench.colorTheme": "Third", {BLOCKS}}}"#));
    assert_eq!(var(&theme, "--bg-primary"), "#202020");
}

#[test]
fn settings_that_follow_the_system_have_two_modes() {
    let choice = r#""window.autoDetectColorScheme": true, "workbench.colorTheme": "Third",
        "workbench.preferredDarkColorTheme": "Deep Sea", "workbench.preferredLightColorTheme": "Noon""#;
    let theme = load("settings.json", format!("{{{choice}, {BLOCKS}}}"));
    assert_eq!(theme.resolve(Some(Mode::Dark), None).vars["--bg-primary"], "#102030");
    assert_eq!(theme.resolve(Some(Mode::Light), None).vars["--bg-primary"], "#fafaf0");
}

#[test]
fn settings_with_no_colours_are_not_a_theme() {
    for content in [
        r#"{"[dart]": {"editor.rulers": [80]}}"#,
        r#"{"editor.tabSize": 4, "workbench.colorCustomizations": {}}"#,
        r#"{"editor.tokenColorCustomizations": {"textMateRules": [{"scope": "comment", "settings": {"fontStyle": "italic"}}]}}"#,
        r##"{"workbench.colorTheme": "A", "workbench.colorCustomizations": {"[B]": {"editor.background": "#000"}}}"##,
    ] {
        let theme = load("settings.json", content);
        assert_eq!(only_error(&theme).code, Code::NotATheme, "{content}");
        assert!(!theme.is_theme(), "{content}");
    }
}

#[test]
fn zeds_older_key_counts_unless_the_current_one_is_set() {
    for (current, expected) in [("null", "#404850"), ("\"#505860\"", "#505860")] {
        let style =
            format!(r##"{{"scrollbar_thumb.background": "#404850", "scrollbar.thumb.background": {current}}}"##);
        let theme = load("a.json", format!(r#"{{"themes": [{{"name": "A", "style": {style}}}]}}"#));
        assert_eq!(var(&theme, "--scrollbar"), expected);
    }
}

const HELIX: &str = r##""ui.background" = { bg = "ground" }
"ui.text" = { fg = "252" }
"ui.cursor" = { fg = "#fc0", modifiers = ["reversed"] }
constant = "110"
keyword = "red"
string = "nothing"

[palette]
ground = "#102030"
red = "#ff8080"
"##;

#[test]
fn helix_with_names_numbers_and_shorter_scopes() {
    let theme = load("a.toml", HELIX);
    assert_eq!(theme.format(), "helix");
    let names = ["--bg-primary", "--text-primary", "--cursor", "--syntax-number", "--syntax-keyword", "--ansi-1"];
    assert_eq!(names.map(|name| var(&theme, name)), ["#102030", "#d0d0d0", "#ffcc00", "#87afd7", "#ff8080", "#ff8080"]);
    let warnings = theme.checked().unwrap();
    assert_eq!((warnings.len(), warnings[0].line, warnings[0].code), (1, 6, Code::InvalidColor));
}

#[test]
fn a_helix_theme_recolours_what_it_inherits() {
    let folder = Folder::new(&[
        ("themes/first.toml", HELIX),
        ("themes/second.toml", "inherits = 'first'\nconstant = '#ffff80'"),
        ("themes/third.toml", "inherits = 'second'\n[palette]\nground = '#000010'"),
    ]);
    let theme = load_from(&folder, "themes/third.toml");
    let names = ["--bg-primary", "--syntax-number", "--syntax-keyword"];
    assert_eq!(names.map(|name| var(&theme, name)), ["#000010", "#ffff80", "#ff8080"]);

    let theme = load("a.toml", "inherits = 'default'\nkeyword = 'mint'");
    assert_eq!(["--bg-primary", "--syntax-keyword"].map(|name| var(&theme, name)), ["#3b224c", "#9ff28f"]);
}

#[test]
fn a_helix_theme_may_inherit_from_the_runtimes_of_the_same_name() {
    let own = "inherits = 'sea'\nkeyword = '#80ff80'";
    let folder = Folder::new(&[("helix/themes/sea.toml", own), ("helix/runtime/themes/sea.toml", HELIX)]);
    let path = folder.path("helix/themes/sea.toml");
    let theme = folder.library().load_trusted_file(&path).remove(0);
    assert_eq!(["--bg-primary", "--syntax-keyword"].map(|name| var(&theme, name)), ["#102030", "#80ff80"]);
    assert!(folder.library().load_file(&path)[0].checked().is_err());
}

#[test]
fn a_helix_parent_that_cannot_be_used_is_an_error_on_its_line() {
    let folder = Folder::new(&[("themes/back.toml", "inherits = 'a'"), ("outside.toml", HELIX)]);
    for (parent, code) in [("absent", Code::UnknownBase), ("../outside", Code::UnknownBase), ("back", Code::BaseCycle)]
    {
        folder.write("themes/a.toml", format!("# A\ninherits = '{parent}'"));
        let error = only_error(&load_from(&folder, "themes/a.toml"));
        assert_eq!((error.code, error.line), (code, 2), "{parent}");
    }
}

#[test]
fn a_helix_theme_without_a_background_says_so() {
    let theme = load("a.toml", "\"ui.text\" = \"#202020\"\n\"ui.background\" = {}");
    assert_eq!(var(&theme, "--bg-primary"), "#ffffff");
    let warnings = theme.checked().unwrap();
    assert!(warnings[0].line == 2 && warnings[0].message.contains("terminal"), "{warnings:?}");
}
