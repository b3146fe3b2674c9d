//! A selected row and a border can be seen in every imported theme.

use proptest::prelude::*;
use redye_core::{Color, ExportFormat, Host, Library, Origin, READABLE, Resolved, duplicate_theme};

use crate::{
    Folder, load,
    properties::{color, config},
    resolve,
};

const FAINT: &str = r##"{"colors": {"editor.background": "#102030", "editor.foreground": "#e0e0e0",
    "list.activeSelectionBackground": "#122234", "panel.border": "#201828"}}"##;

fn contrast(theme: &Resolved, token: &str, surface: &str) -> f32 {
    theme.color(token).unwrap().contrast_on(theme.color(surface).unwrap().over(theme.background()))
}

#[track_caller]
fn assert_floors(theme: &Resolved) {
    assert!(contrast(theme, "--bg-selected", "--bg-primary") >= 1.1, "{theme:?}");
    assert!(contrast(theme, "--bg-selected", "--sidebar-bg") >= 1.1, "{theme:?}");
    assert!(contrast(theme, "--border", "--bg-primary") >= 1.15, "{theme:?}");
}

#[test]
fn a_faint_colour_keeps_its_hue_moves_little_and_says_why() {
    let theme = load("faint.json", FAINT).resolve(None, None);
    assert_floors(&theme);
    assert!(contrast(&theme, "--border", "--bg-primary") < 1.17);
    let hue = theme.color("--border").unwrap().oklch().h;
    assert!((hue - Color::rgb(0x201828).oklch().h).abs() < 5.0, "{hue}");

    let border = theme.variables().into_iter().find(|variable| variable.name == "--border").unwrap();
    assert_eq!(border.origin, Origin::Derived);
    let adjusted = border.adjusted.unwrap();
    assert_eq!(adjusted.source.as_deref(), Some("#201828"));
    assert_eq!(adjusted.reason, "The source's #201828 has a contrast of 1.03:1 with --bg-primary, and needs 1.15:1.");
    assert_eq!(serde_json::json!(theme)["adjusted"]["--bg-selected"]["source"], "#122234");
}

#[test]
fn our_own_format_and_an_apps_stylesheet_stay_as_stated() {
    let variables = "--bg-primary: #102030; --bg-selected: #102030; --border: #102030";
    let css = format!(":root {{ {variables} }}");
    let app = Library::for_host(&Host::default().stylesheet(":root { --background: #102030; --border: #102030 }"));
    for theme in [
        resolve("colors: {--bg-primary: '#102030', --border: '#102030'}"),
        load("own.css", css).resolve(None, None),
        app.unwrap().load("default").unwrap().resolve(None, None),
    ] {
        assert_eq!(theme.vars["--border"], "#102030");
        assert!(serde_json::json!(theme).get("adjusted").is_none());
    }
}

#[test]
fn on_an_imported_base_only_what_the_user_leaves_out_is_adjusted() {
    let folder = Folder::new(&[
        ("themes/faint.json", FAINT),
        ("themes/mine.yaml", "base: faint\ncolors: {--border: '#102030'}"),
        ("themes/pale.yaml", "base: faint\ncolors: {--bg-primary: '#fafafa', --text-primary: '#111111'}"),
    ]);
    let mine = folder.library().load("mine").unwrap().resolve(None, None);
    assert_eq!((mine.vars["--border"].as_str(), mine.origins["--border"]), ("#102030", Origin::Stated));
    assert_eq!(mine.adjusted.keys().collect::<Vec<_>>(), ["--bg-selected"]);

    // An adjusted colour still follows the background that it was made for.
    let pale = folder.library().load("pale").unwrap().resolve(None, None);
    assert_floors(&pale);
    assert!(!pale.color("--border").unwrap().is_dark() && !pale.color("--bg-selected").unwrap().is_dark());
}

#[test]
fn duplicates_and_exports_carry_the_adjusted_colours() {
    let folder = Folder::new(&[("themes/faint.json", FAINT)]);
    let original = folder.library().load("faint").unwrap();
    let vars = original.resolve(None, None).vars;
    duplicate_theme(&folder.dir(), &folder.library(), "faint").unwrap();
    assert_eq!(folder.library().load("faint-copy").unwrap().resolve(None, None).vars, vars);
    assert_eq!(resolve(&original.export(ExportFormat::Yaml)).vars, vars);
}

#[test]
fn stated_text_stays_readable_on_a_row_that_has_moved() {
    let css = ":root { --background: #000; --bg-selected: #000; --text-selected: #777777 }";
    let theme = load("a.css", css).resolve(None, None);
    assert!(contrast(&theme, "--text-selected", "--bg-selected") >= READABLE);
    assert_eq!(theme.adjusted["--text-selected"].source.as_deref(), Some("#777777"));
}

#[test]
fn a_surface_that_refers_to_the_selected_row_is_no_cycle() {
    let theme = load("a.css", ":root { --background: #000; --bg-selected: #000; --sidebar-bg: var(--bg-selected) }");
    assert_eq!(theme.checked().unwrap().len(), 0);
    assert!(contrast(&theme.resolve(None, None), "--bg-selected", "--bg-primary") >= 1.1);
}

fn surface() -> impl Strategy<Value = Color> {
    let extremes = [0x000000, 0xffffff, 0x808080, 0x757575, 0x0a0a0a, 0xf5f5f5, 0x0000ff, 0xffff00];
    prop_oneof![prop::sample::select(extremes.to_vec()).prop_map(Color::rgb), color()]
}

fn tint() -> impl Strategy<Value = Color> {
    (surface(), prop_oneof![Just(255u8), Just(0u8), any::<u8>()]).prop_map(|(color, a)| Color { a, ..color })
}

proptest! {
    #![proptest_config(config(600))]

    #[test]
    fn the_floors_hold_on_any_surfaces_and_with_any_accent(
        background in surface(),
        stated in prop::array::uniform4(prop::option::of(tint())),
        accent in prop::option::of(surface()),
    ) {
        let mut css = format!(":root {{ --background: {background};");
        for (token, color) in ["--sidebar-bg", "--bg-selected", "--border", "--text-primary"].iter().zip(stated) {
            if let Some(color) = color {
                css += &format!("{token}: {color};");
            }
        }
        let theme = load("a.css", css + "}").resolve(None, accent);
        assert_floors(&theme);
        prop_assert!(contrast(&theme, "--text-selected", "--bg-selected") >= READABLE);
        if let Some(border) = stated[2] && border.contrast_on(background) > 1.151 {
            prop_assert_eq!(theme.color("--border"), Some(border));
        }
    }
}
