//! The mapping of an app's shades, for any theme.

use proptest::prelude::*;
use redye_core::{
    Color, Dye, Library, Mode, Pins, Query, READABLE, Resolved,
    dye::{Family, Palette, Shade},
};
use serde_json::json;

use crate::{properties::config, resolve};

const FAMILIES: &[Family] =
    &[Family::Brand, Family::Red, Family::Amber, Family::Green, Family::Cyan, Family::Blue, Family::Magenta];

fn bundled(id: &str) -> Resolved {
    Library::bundled().load(id).unwrap().resolve(None, None)
}

/// A bundled theme, or one that is derived from any background and accent.
fn any_theme() -> impl Strategy<Value = Resolved> {
    let library = Library::bundled();
    library.scan(|_, _| true);
    let all: Vec<Resolved> = library.list(&Query::default()).themes.iter().map(|theme| bundled(&theme.id)).collect();
    let derived = (0..=0xff_ffff_u32, 0..=0xff_ffff_u32).prop_map(|(background, accent)| {
        resolve(&format!("colors:\n  --bg-primary: '#{background:06x}'\n  --accent: '#{accent:06x}'\n"))
    });
    prop_oneof![prop::sample::select(all), derived]
}

fn any_family() -> impl Strategy<Value = Family> {
    prop::sample::select(FAMILIES)
}

fn text_of(theme: &Resolved) -> Color {
    theme.color("--text-primary").unwrap()
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn the_page_and_body_text_are_the_themes_own(theme in any_theme(), contrast in 12.0..21.0_f32) {
        let palette = Palette::new(&theme);
        prop_assert_eq!(palette.dye(Shade::Surface { contrast: 1.0 }), theme.background());
        prop_assert_eq!(palette.dye(Shade::Text { contrast }), text_of(&theme));
    }

    #[test]
    fn greys_keep_their_order(theme in any_theme(), nearer in 1.0..12.0_f32, more in 1.0..3.0_f32) {
        let palette = Palette::new(&theme);
        let seen = |shade| palette.dye(shade).contrast_on(theme.background());
        let further = nearer * more;
        let surfaces = [nearer, further].map(|contrast| seen(Shade::Surface { contrast }));
        let texts = [nearer, further].map(|contrast| seen(Shade::Text { contrast }));
        prop_assert!(surfaces[0] <= surfaces[1] && texts[0] <= texts[1]);
    }

    #[test]
    fn a_layer_on_either_side_stays_apart_from_the_page(theme in any_theme(), distance in 1.03..1.5_f32) {
        for contrast in [distance, 1.0 / distance] {
            let layer = Palette::new(&theme).dye(Shade::Surface { contrast });
            prop_assert!(layer.contrast_on(theme.background()) > 1.015, "{layer} at {contrast}");
        }
    }

    #[test]
    fn text_is_as_readable_as_it_was(theme in any_theme(), family in any_family(), contrast in 2.2..21.0_f32) {
        let palette = Palette::new(&theme);
        for shade in [Shade::Text { contrast }, Shade::ColoredText { family, contrast }] {
            let dyed = palette.dye(shade).contrast_on(theme.background());
            prop_assert!(dyed >= contrast.min(READABLE) - 0.01, "{shade:?} has {dyed}");
        }
    }

    #[test]
    fn a_fill_stands_out_and_its_label_is_readable(theme in any_theme(), family in any_family(), step in -3..=3_i8) {
        let palette = Palette::new(&theme);
        let shade = Shade::Fill { family, step };
        let fill = palette.dye(shade);
        prop_assert!(fill.contrast_on(theme.background()) >= 1.7);
        prop_assert!(palette.label_on(shade).unwrap().contrast_on(fill) >= READABLE);
    }

    #[test]
    fn text_on_a_mid_grey_is_readable(theme in any_theme(), contrast in 1.5..8.0_f32) {
        let palette = Palette::new(&theme);
        let shade = Shade::Surface { contrast };
        let label = palette.label_on(shade).unwrap_or(text_of(&theme));
        prop_assert!(label.contrast_on(palette.dye(shade)) >= READABLE);
    }

    #[test]
    fn a_shadow_is_never_lighter_than_the_page(theme in any_theme(), darkness in 0.0..=1.0_f32) {
        let palette = Palette::new(&theme);
        let shadow = palette.dye(Shade::Shadow { darkness });
        prop_assert!(shadow.oklch().l <= theme.background().oklch().l + 0.005);
        let scrim = Shade::Shadow { darkness: 1.0 };
        prop_assert!(palette.dye(scrim).is_dark() && !palette.label_on(scrim).unwrap().is_dark());
    }

    #[test]
    fn any_number_gives_an_opaque_colour(theme in any_theme(), family in any_family(), number in prop::num::f32::ANY, step: i8) {
        let palette = Palette::new(&theme);
        for shade in [
            Shade::Surface { contrast: number },
            Shade::Text { contrast: number },
            Shade::Tint { family, contrast: number },
            Shade::ColoredText { family, contrast: number },
            Shade::Fill { family, step },
            Shade::Shadow { darkness: number },
        ] {
            prop_assert_eq!(palette.dye(shade).a, 255);
        }
    }
}

#[test]
fn the_brand_becomes_the_accent_and_a_status_keeps_its_meaning() {
    let theme = bundled("dracula");
    let fill = |family| Palette::new(&theme).dye(Shade::Fill { family, step: 0 }).to_string();
    let fills = [Family::Brand, Family::Red, Family::Amber, Family::Green].map(fill);
    assert_eq!(fills, ["#bd93f9", "#ff5555", "#ffb86c", "#50fa7b"]);
}

#[test]
fn only_a_soft_theme_makes_faded_text_more_opaque() {
    assert_eq!(Palette::new(&bundled("dracula")).affordable_transparency(Mode::Light), 1.0);
    let soft = resolve("colors:\n  --bg-primary: '#fdf6e3'\n  --text-primary: '#586e75'\n");
    assert!(Palette::new(&soft).affordable_transparency(Mode::Light) < 0.6);
}

fn pins(mapping: &[(&str, &str)]) -> Result<Pins, redye_core::Error> {
    Pins::new(&mapping.iter().map(|&(name, value)| (name.into(), value.into())).collect::<Vec<_>>())
}

#[test]
fn a_pin_is_worked_out_in_each_theme() {
    let pins = pins(&[
        ("--accent", "var(--accent)"),
        ("--panel", "color-mix(in srgb, var(--redye-bg-primary), black)"),
        ("--outline", "1px solid var(--border)"),
    ]);
    let dye = json!(Dye::new(&bundled("dracula"), &pins.unwrap()));
    let expected = json!({
        "--accent": { "value": "#bd93f9", "label": "#282a36" },
        "--panel": { "value": "#14151b" },
        "--outline": { "value": "1px solid #44475a" },
    });
    assert_eq!(dye["pins"], expected);
}

#[test]
fn a_wrong_pin_is_explained() {
    for (name, value, expected) in [
        ("brand", "var(--accent)", "no variable's name"),
        ("--brand", "var(--acent)", "did you mean `--accent`?"),
        ("--brand", "#12345", "5 hex digits"),
        ("--brand", "", "empty"),
        ("--brand", "url(a.png)", "url"),
        ("--brand", "red; color: blue", ";"),
    ] {
        let error = pins(&[(name, value)]).unwrap_err();
        let words = format!("{} {}", error.message, error.help.unwrap_or_default());
        assert!(words.contains(name) && words.to_lowercase().contains(expected), "{words}");
    }
}
