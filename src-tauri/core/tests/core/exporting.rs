//! Exports, and the palette of 26 roles.

use redye_core::{ExportFormat, Library, Loaded, Mode, Query};

use crate::load;

fn samples() -> Vec<Loaded> {
    let library = Library::bundled();
    let own = "name: \"a */ b </style> \\\"c\\\": #d\"\ncolors:\n  --bg-primary: '#808080'\n  --font: '\"A; B\", serif'\n  --n: 100000\n  --veil: '#0008'\n";
    let bundled = library.list(&Query::default()).themes.into_iter().map(|entry| library.load(&entry.id).unwrap());
    bundled.chain([load("own.yaml", own), load("kitty.conf", "background #000\nforeground #0f0")]).collect()
}

#[test]
fn reading_an_export_back_gives_the_same_variables() {
    for theme in samples() {
        for format in [ExportFormat::Json, ExportFormat::Yaml, ExportFormat::Css] {
            let copy = load(&format!("copy.{}", format.extension()), theme.export(format));
            copy.checked().unwrap();
            for mode in theme.modes() {
                assert_eq!(
                    copy.resolve(Some(mode), None).vars,
                    theme.resolve(Some(mode), None).vars,
                    "{} as {format}",
                    theme.id()
                );
            }
            if format != ExportFormat::Css {
                assert_eq!((copy.name(), copy.modes()), (theme.name(), theme.modes()));
            }
        }
    }
}

#[test]
fn a_name_ends_neither_its_comment_nor_a_style_element() {
    let theme = samples().into_iter().find(|theme| theme.id() == "own").unwrap();
    for format in [ExportFormat::Css, ExportFormat::Tailwind, ExportFormat::Shadcn] {
        let text = theme.export(format);
        assert_eq!((text.matches("*/").count(), text.contains('<'), text.lines().nth(1)), (1, false, Some(":root {")));
    }
}

#[test]
fn shadcn_reads_back_with_both_modes() {
    let copy = load("a.css", Library::bundled().load("nord").unwrap().export(ExportFormat::Shadcn));
    let colors = |mode| ["--bg-primary", "--accent"].map(|token| copy.resolve(Some(mode), None).vars[token].clone());
    assert_eq!(
        (copy.format(), colors(Mode::Dark), colors(Mode::Light)),
        ("shadcn", ["#2e3440", "#88c0d0"].map(String::from), ["#eceff4", "#5e81ac"].map(String::from))
    );
}

#[test]
fn the_neutral_ramp_is_in_order_for_every_theme() {
    for theme in
        samples().iter().flat_map(|theme| theme.modes().into_iter().map(|mode| theme.resolve(Some(mode), None)))
    {
        let palette = theme.palette();
        let lightness: Vec<f32> = palette[14..].iter().map(|(_, color)| color.oklch().l).collect();
        let (to_base, below) = (&lightness[..10], &lightness[9..]);
        let falls = |values: &[f32]| values.is_sorted_by(|a, b| a >= b);
        assert!(
            palette.len() == 26
                && falls(below)
                && if theme.mode == Mode::Dark { falls(to_base) } else { to_base.is_sorted() },
            "{}",
            theme.id
        );
    }
}

#[test]
fn inherited_roles_give_way_to_a_new_background() {
    let css = load("a.yaml", "base: catppuccin-mocha\ncolors:\n  --bg-primary: '#000000'\n  --palette-peach: red")
        .export_palette(ExportFormat::Css);
    assert!(
        css.contains("--color-base: #000000;")
            && css.contains("--color-peach: #ff0000;")
            && !css.contains("#313244")
            && !css.contains("--bg")
    );
}

#[test]
fn shadcn_has_a_radius_and_a_dark_rule_for_a_theme_that_is_only_dark() {
    let css = Library::bundled().load("dracula").unwrap().export(ExportFormat::Shadcn);
    assert!(css.contains("\n.dark {\n  color-scheme: dark;\n  --background: #282a36;"), "{css}");
    assert!(css.contains("  --radius: 0.625rem;"));
    assert_eq!(load("a.css", css).modes(), [Mode::Dark]);

    let css = load("a.yaml", "base: github-light\ncolors:\n  --radius: 2px").export(ExportFormat::Shadcn);
    assert!(css.contains("  --radius: 2px;") && !css.contains(".dark"));
}

#[test]
fn a_stylesheet_forces_either_mode_after_following_the_system() {
    let nord = Library::bundled().load("nord").unwrap();
    for format in [ExportFormat::Css, ExportFormat::Tailwind] {
        let css = nord.export(format);
        let (_, after) = css.split_once("@media").unwrap();
        for (mode, background) in [("light", "#eceff4"), ("dark", "#2e3440")] {
            let rule =
                format!(".{mode}, [data-mode=\"{mode}\"] {{\n  color-scheme: {mode};\n  --bg-primary: {background};");
            assert!(after.contains(&rule), "{format}");
        }
    }
}

#[test]
fn a_colour_takes_no_class_that_tailwind_already_has() {
    let css = Library::bundled().load("nord").unwrap().export_palette(ExportFormat::Tailwind);
    assert!(!css.contains(" --color-base:") && css.contains(" --color-theme-base: var(--palette-base);"));
    assert!(css.contains(" --background-color-base: var(--palette-base);") && css.contains(" --color-mantle:"));

    for name in ["sm", "2xl", "center", "cover", "dashed", "2", "b", "t-2", "transparent"] {
        let css = load("a.yaml", format!("base: dark\ncolors:\n  --{name}: '#123456'")).export(ExportFormat::Tailwind);
        assert!(!css.contains(&format!(" --color-{name}:")), "{name}");
        assert!(css.contains(&format!(" --color-theme-{name}: var(--{name});")), "{name}");
    }
}
