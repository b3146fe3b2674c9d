//! Exports for terminals and editors, read again.

use proptest::prelude::*;
use redye_core::{ExportFormat, Library, Loaded, Mode, Query};
use serde_json::json;

use crate::{load, properties::config};

const TERMINALS: [ExportFormat; 6] = [
    ExportFormat::Alacritty,
    ExportFormat::Kitty,
    ExportFormat::Ghostty,
    ExportFormat::Wezterm,
    ExportFormat::Foot,
    ExportFormat::WindowsTerminal,
];
const EDITORS: [ExportFormat; 3] = [ExportFormat::Helix, ExportFormat::Zed, ExportFormat::Vscode];

/// The background, the text and the 16 terminal colours.
fn kept_tokens() -> Vec<String> {
    let mut tokens = vec!["--bg-primary".to_owned(), "--text-primary".to_owned()];
    tokens.extend((0..16).map(|number| format!("--ansi-{number}")));
    tokens
}

fn kept_colors(theme: &Loaded, mode: Mode) -> Vec<String> {
    let theme = theme.resolve(Some(mode), None);
    let background = theme.background();
    kept_tokens().iter().map(|token| format!("{token} {}", theme.color(token).unwrap().over(background))).collect()
}

fn assert_round_trips(theme: &Loaded) {
    for format in TERMINALS.into_iter().chain(EDITORS) {
        for mode in theme.modes() {
            let text = theme.export_in(format, Some(mode));
            let copy = load(&format!("copy.{}", format.extension()), &text);
            assert!(copy.checked().is_ok(), "{format}: {:?}\n{text}", copy.diagnostics());
            assert_eq!(copy.format(), format.as_str(), "{text}");
            assert_eq!(kept_colors(&copy, mode), kept_colors(theme, mode), "{} as {format}", theme.id());
        }
    }
}

#[test]
fn every_bundled_theme_keeps_its_colours() {
    let library = Library::bundled();
    for entry in library.list(&Query::default()).themes {
        assert_round_trips(&library.load(&entry.id).unwrap());
    }
}

fn color() -> impl Strategy<Value = String> {
    prop_oneof![
        5 => (0..=0xff_ffffu32).prop_map(|rgb| format!("#{rgb:06x}")),
        1 => any::<u32>().prop_map(|rgba| format!("#{rgba:08x}")),
    ]
}

proptest! {
    #![proptest_config(config(60))]

    #[test]
    fn a_random_theme_keeps_its_colours(
        name in "[a-c\"'\\\\#=\\[\\]{}<>&$`;:\n é]{1,24}",
        background in 0..=0xff_ffffu32,
        others in prop::collection::vec(prop::option::weighted(0.8, color()), 17),
    ) {
        let mut colors = json!({ "--bg-primary": format!("#{background:06x}") });
        for (token, color) in kept_tokens().iter().skip(1).zip(others) {
            if let Some(color) = color {
                colors[token] = color.into();
            }
        }
        assert_round_trips(&load("random.json", json!({ "name": name, "colors": colors }).to_string()));
    }
}

#[test]
fn a_format_with_one_mode_gets_the_first_unless_another_is_asked_for() {
    let nord = Library::bundled().load("nord").unwrap();
    let dracula = Library::bundled().load("dracula").unwrap();
    for format in TERMINALS.into_iter().chain([ExportFormat::Tmux]) {
        assert_eq!(nord.export(format), nord.export_in(format, Some(Mode::Dark)));
        assert_ne!(nord.export(format), nord.export_in(format, Some(Mode::Light)));
        assert_eq!(dracula.export(format), dracula.export_in(format, Some(Mode::Light)));
    }
}

#[test]
fn a_name_stays_text() {
    let name = "a\"b' #{c} $(d) ]]\nshell e \\";
    let theme = load("a.json", json!({ "name": name, "base": "dark" }).to_string());
    for format in [ExportFormat::Wezterm, ExportFormat::WindowsTerminal] {
        assert_eq!(load(&format!("b.{}", format.extension()), theme.export(format)).name(), theme.name());
    }
    let plain = load("a.json", json!({ "name": "Plain", "base": "dark" }).to_string());
    for format in
        [ExportFormat::Alacritty, ExportFormat::Kitty, ExportFormat::Ghostty, ExportFormat::Foot, ExportFormat::Tmux]
    {
        assert_eq!(theme.export(format), plain.export(format).replace("Plain", "a b' c (d) shell e"));
    }
}

#[test]
fn every_format_has_one_name_in_text_and_in_json() {
    for &format in ExportFormat::ALL {
        assert_eq!(format.as_str().parse::<ExportFormat>().unwrap(), format);
        assert_eq!(serde_json::from_value::<ExportFormat>(json!(format.as_str())).unwrap(), format);
    }
}
