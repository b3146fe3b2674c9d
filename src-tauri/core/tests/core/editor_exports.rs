//! Themes exported for Neovim, Helix, Zed, VS Code and bat.

use redye_core::{Color, ExportFormat, Library, Loaded, Mode, Query, Resolved, TOKENS};
use serde_json::{Value, json};

use crate::load;

/// The formats that Redye also reads.
const READ_BACK: [&str; 4] = ["helix", "zed", "vscode", "bat"];

const AWKWARD_NAME: &str = r#"[[a]] "b" \n </string> <!-- & 'é' #d"#;

fn format(name: &str) -> ExportFormat {
    name.parse().unwrap()
}

fn bundled(id: &str) -> Loaded {
    Library::bundled().load(id).unwrap()
}

fn samples() -> Vec<Loaded> {
    let library = Library::bundled();
    let mut themes: Vec<Loaded> =
        library.list(&Query::default()).themes.iter().map(|entry| library.load(&entry.id).unwrap()).collect();
    assert!(themes.len() > 20);
    let translucent = "colors:\n  --bg-primary: '#203040cc'\n  --text-primary: '#ffffffc0'\n  --ansi-1: '#ff000080'";
    themes.push(load("translucent.yaml", translucent));
    themes.push(load("grey.yaml", "colors:\n  --bg-primary: '#808080'"));
    themes
}

/// Each theme in the exported file.
fn read_back(theme: &Loaded, name: &str) -> Vec<Loaded> {
    let file = format!("copy.{}", format(name).extension());
    let copies = Library::bundled().load_bytes(&file, theme.export(format(name)).as_bytes());
    for copy in &copies {
        copy.checked().unwrap();
    }
    copies
}

fn exported_json(theme: &Loaded, name: &str) -> Value {
    serde_json::from_str(&theme.export(format(name))).unwrap()
}

fn seen(theme: &Resolved, token: &str) -> Color {
    theme.color(token).unwrap().over(theme.background())
}

fn color(hex: &Value) -> Color {
    let digits = format!("{:f<8}", &hex.as_str().unwrap()[1..]);
    let [r, g, b, a] = u32::from_str_radix(&digits, 16).unwrap().to_be_bytes();
    Color { r, g, b, a }
}

#[test]
fn background_text_terminal_and_syntax_colours_survive_reading_back() {
    let is_kept = |name: &&str| {
        ["--bg-primary", "--text-primary"].contains(name)
            || name.starts_with("--ansi-")
            || name.starts_with("--syntax-")
    };
    let kept: Vec<&str> = TOKENS.iter().map(|token| token.name).filter(is_kept).collect();
    assert_eq!(kept.len(), 2 + 16 + 8);

    for theme in samples() {
        for name in READ_BACK {
            let copies = read_back(&theme, name);
            assert_eq!(copies.len(), if name == "zed" { theme.modes().len() } else { 1 });
            for (copy, mode) in copies.iter().zip(theme.modes()) {
                let copy = copy.resolve(None, None);
                let original = theme.resolve(Some(mode), None);
                for token in &kept {
                    assert_eq!(seen(&copy, token), seen(&original, token), "{token} of {} as {name}", theme.id());
                }
            }
        }
    }
}

#[test]
fn neovim_gets_the_background_text_and_terminal_colours_of_each_mode() {
    for theme in samples() {
        let lua = theme.export(format("neovim"));
        assert_eq!(lua.matches("\nmodes.").count(), theme.modes().len());
        for mode in theme.modes() {
            let original = theme.resolve(Some(mode), None);
            let table = lua.split("\nmodes.").find(|table| table.starts_with(&format!("{mode} = "))).unwrap();
            let text = seen(&original, "--text-primary");
            let normal = format!(r#"["Normal"] = {{ fg = "{text}", bg = "{}" }}"#, original.background());
            assert!(table.contains(&normal), "{}", theme.id());
            for number in 0..16 {
                let entry = format!(r#"[{number}] = "{}""#, seen(&original, &format!("--ansi-{number}")));
                assert!(table.contains(&entry), "{entry} of {}", theme.id());
            }
        }
    }
}

#[test]
fn zed_names_the_modes_only_of_a_theme_that_has_both() {
    let family = exported_json(&bundled("nord"), "zed");
    for (appearance, name) in [("dark", "Nord Dark"), ("light", "Nord Light")] {
        let member = family["themes"].as_array().unwrap().iter().find(|member| member["appearance"] == appearance);
        assert_eq!(member.unwrap()["name"], name);
    }
    let single = exported_json(&load("a.yaml", "name: Ink\ncolors:\n  --bg-primary: black"), "zed");
    assert_eq!(single["themes"][0]["name"], "Ink");
    assert!(single["author"].is_string());
}

#[test]
fn a_name_stays_text() {
    let source = json!({ "name": AWKWARD_NAME, "author": AWKWARD_NAME, "colors": { "--bg-primary": "black" } });
    let theme = load("a.json", source.to_string());
    for name in ["zed", "vscode", "bat"] {
        assert_eq!(read_back(&theme, name)[0].name(), AWKWARD_NAME, "{name}");
    }
    for name in ["zed", "bat"] {
        assert_eq!(read_back(&theme, name)[0].author(), Some(AWKWARD_NAME), "{name}");
    }
}

#[test]
fn a_name_stays_inside_its_comment() {
    let colors = "colors:\n  --bg-primary: black";
    let plain = load("plain.yaml", colors);
    let in_file = load("a.yaml", format!("name: \"[[a\\nprint(1)\\rb = 1\\0\"\n{colors}"));
    let in_file_name = load("[[a\nprint(1)\rb = 1.yaml", colors);
    for (name, comment) in [("neovim", "-- "), ("helix", "# ")] {
        let expected = plain.export(format(name));
        for theme in [&in_file, &in_file_name] {
            let text = theme.export(format(name));
            let (first_line, rest) = text.split_once('\n').unwrap();
            assert!(first_line.starts_with(comment) && !first_line.contains(char::is_control), "{first_line:?}");
            assert_eq!(rest, expected.split_once('\n').unwrap().1);
        }
    }
}

#[test]
fn code_stays_readable_in_a_selection_that_was_made_for_inverted_text() {
    let theme = load(
        "a.yaml",
        "colors:\n  --bg-primary: black\n  --text-primary: white\n  --selection: white\n  --selection-text: black",
    );
    let selection = color(&exported_json(&theme, "vscode")["colors"]["editor.selectionBackground"]);
    assert!(Color::rgb(0xffffff).contrast_on(selection) >= 4.5);
    assert!(selection.contrast_on(Color::rgb(0x000000)) > 1.5);
}

#[test]
fn a_diff_line_is_translucent_and_still_looks_as_the_theme_has_it() {
    for mode in [Mode::Dark, Mode::Light] {
        let theme = bundled(&format!("github-{mode}"));
        let original = theme.resolve(None, None);
        let added = color(&exported_json(&theme, "vscode")["colors"]["diffEditor.insertedLineBackground"]);
        assert!(added.a < 255);
        assert_eq!(added.over(original.background()), seen(&original, "--diff-added"));
    }
}
