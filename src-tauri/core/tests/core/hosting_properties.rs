//! Properties that hold for any app. The seed is fixed; `PROPTEST_CASES` makes a longer run.

use proptest::{prelude::*, sample::select};
use redye_core::{Color, ExportFormat, Host, Library, TOKENS};

use crate::{
    hosting::{app, broken_themes},
    properties::{PIECES, color, config},
};

#[rustfmt::skip]
const NAMES: &[&str] = &[
    "--base", "--name", "--mode", "--dark", "--light", "--colors", "--author", "--accent", "--border", "--shadow",
    "--bg-primary", "--bgPrimary", "--text", "--text-primary", "--background", "--palette-base", "--palette-text",
    "--palettered", "--redye-accent", "--redye-app-accent", "--page", "--", "--é",
];

#[rustfmt::skip]
const VALUES: &[&str] = &[
    "#123456", "white", "210 40% 96%", "1, 2, 3", "0.5 0.1 20 / 50%", "inf nan 1e99", "4px", "0 1px 2px #000", "initial",
    "url(a.png)", "light-dark(#fff, #000)", "var(--elsewhere)",
];

const SELECTORS: &[&str] = &[":root", ".dark", "[data-theme=light]", "[data-theme=sand]", "[data-theme='']", "a"];

fn name() -> impl Strategy<Value = String> {
    prop_oneof![
        6 => select(NAMES).prop_map(String::from),
        1 => select(TOKENS.iter().map(|token| token.name.to_owned()).collect::<Vec<_>>()),
        1 => "--[a-zA-Z_-]{1,6}",
    ]
}

fn value() -> impl Strategy<Value = String> {
    prop_oneof![
        4 => select(VALUES).prop_map(String::from),
        1 => name().prop_map(|name| format!("var({name})")),
        1 => name().prop_map(|name| format!("hsl(var({name}, var(--accent)))")),
    ]
}

fn stylesheet() -> impl Strategy<Value = String> {
    let declaration = (name(), value()).prop_map(|(name, value)| format!("{name}: {value};"));
    let rule = (select(SELECTORS), prop::collection::vec(declaration, 0..8))
        .prop_map(|(selector, declarations)| format!("{selector} {{ {} }}", declarations.concat()));
    prop::collection::vec(rule, 0..4).prop_map(|rules| rules.concat())
}

fn damaged(text: impl Strategy<Value = String>) -> impl Strategy<Value = String> {
    let edits = prop::collection::vec((any::<prop::sample::Index>(), select(PIECES)), 0..3);
    (text, edits).prop_map(|(text, edits)| {
        let mut characters: Vec<char> = text.chars().collect();
        for (at, piece) in edits {
            let at = at.index(characters.len() + 1);
            characters.splice(at..at, piece.chars());
        }
        characters.into_iter().collect()
    })
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn no_stylesheet_or_mapping_panics_or_costs_a_token(
        stylesheet in damaged(stylesheet()),
        mapping in prop::collection::vec((name(), prop_oneof![4 => value(), 1 => damaged(value())]), 0..3),
    ) {
        match Library::for_host(&Host::default().stylesheet(stylesheet).map(mapping)) {
            Err(error) => prop_assert!(!error.message.is_empty()),
            Ok(library) => for id in ["default", "light", "catppuccin-mocha"] {
                let theme = library.load(id).unwrap();
                let resolved = theme.resolve(None, None);
                prop_assert!(TOKENS.iter().all(|token| resolved.color(token.name).is_some()));
                prop_assert!(theme.export(ExportFormat::Css).contains("--accent: #"));
            },
        }
    }

    #[test]
    fn channels_give_back_the_colour_that_they_were_written_from(
        background in color(),
        function in select(&["rgb", "hsl", "hwb", "oklch", "oklab", "lab", "lch"][..]),
    ) {
        let stylesheet = format!(":root {{ --x: 1 2 3; --whole: {function}(var(--x)) }}");
        let library = app(&stylesheet, &[("--x", "var(--bg-primary)")]);
        let theme = library.load_bytes("a.yaml", format!("colors:\n  --bg-primary: '{background}'").as_bytes());
        let channels = &theme[0].resolve(None, None).vars["--x"];
        prop_assert_eq!(format!("{function}({channels})").parse::<Color>().unwrap(), background);
    }
}

proptest! {
    #![proptest_config(config(40))]

    #[test]
    fn every_bundled_theme_loads_with_its_own_colours_whatever_the_apps_variables_are_called(
        stylesheet in stylesheet(),
        mapping in prop::collection::vec((name(), 0..TOKENS.len()), 0..5),
    ) {
        let mapping = mapping.into_iter().map(|(name, token)| (name, format!("var({})", TOKENS[token].name)));
        let library = Library::for_host(&Host::default().stylesheet(stylesheet).map(mapping)).unwrap();
        prop_assert_eq!(broken_themes(&library), [""; 0]);
        for id in ["catppuccin-latte", "nord-dark"] {
            let [hosted, plain] = [&library, &Library::bundled()].map(|from| from.load(id).unwrap().resolve(None, None));
            prop_assert!(TOKENS.iter().all(|token| hosted.color(token.name) == plain.color(token.name)));
        }
    }
}
