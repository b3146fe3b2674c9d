//! Stylesheets as a browser reads them, and the formats that are written in CSS.

use redye_core::{Code, Library, Mode};

use crate::{Folder, live, load, resolve};

const NAVY: &str = "#000080";

#[track_caller]
fn value(css: &str, mode: Option<Mode>, name: &str) -> String {
    let theme = load("a.css", css);
    theme.checked().unwrap();
    theme.resolve(mode, None).vars[name].clone()
}

#[track_caller]
fn main_colors(css: &str, mode: Option<Mode>) -> [String; 3] {
    ["--bg-primary", "--text-primary", "--accent"].map(|name| value(css, mode, name))
}

#[test]
fn the_cascade_picks_the_winner() {
    for css in [
        ":root { --bg: red } :root { --bg: navy }",
        ":root { --bg: navy } html { --bg: red }",
        "html { --bg: navy } :where(:root) { --bg: red }",
        ":is(html, #app) { --bg: navy } :root:root { --bg: red }",
        "html { --bg: navy ! IMPORTANT } :root { --bg: red }",
        "html { --bg: navy } @layer a { :root { --bg: red } }",
        "@layer a, b; @layer b { html { --bg: navy } } @layer a { :root { --bg: red } }",
        "@layer a { :root { --bg: navy } @layer b { :root { --bg: red } } }",
        "@layer a { :root { --bg: navy !important } } :root { --bg: red !important }",
        "@layer base { :root { --bg: navy } } @theme { --bg: red }",
        "body { --bg: navy } :root { --bg: red !important }",
        ":root { --bg: navy } @media print and (prefers-color-scheme: dark) { :root { --bg: red } }",
        ":root { --bg: navy } :is(.card, .menu) { --bg: red } * { --bg: red }",
        ":root { --paper: navy } body { background: var(--paper) }",
        "@theme { --color-bg-primary: navy }",
    ] {
        assert_eq!(value(css, None, "--bg-primary"), NAVY, "{css}");
    }
}

#[test]
fn each_usual_selector_gives_the_dark_mode() {
    for dark in [
        ":root:where(.dark, .dark *) { % }",
        ":is(.dark, [data-theme=dark]) { % }",
        "html.dark body { % }",
        "body.dark-mode { % }",
        "[data-bs-theme='dark' i] { % }",
        "html[class~=dark] { % }",
        ":host(.dark) { % }",
        ":root:not(.light) { % }",
        ":root { .dark & { % } }",
        "@media not all and (prefers-color-scheme: light) { :root { % } }",
        "@media screen and (prefers-color-scheme: dark) { :root:not([data-theme]) { % } }",
    ] {
        let css = format!(":root {{ --bg: white }} {}", dark.replace('%', "--bg: navy"));
        assert_eq!(value(&css, Some(Mode::Light), "--bg-primary"), "#ffffff", "{css}");
        assert_eq!(value(&css, Some(Mode::Dark), "--bg-primary"), NAVY, "{css}");
    }
    assert_eq!(value(".dark { --bg: navy } :root { --bg: white }", Some(Mode::Dark), "--bg-primary"), NAVY);
}

#[test]
fn the_background_and_color_scheme_decide_the_modes() {
    let both = "--background: light-dark(white, navy); --foreground: light-dark(black, white); --primary: red";
    for (css, expected) in [
        (":root { --bg: navy } .dark { --bg: black }".into(), vec![Mode::Dark]),
        (format!(":root {{ {both} }}"), vec![Mode::Light, Mode::Dark]),
        (format!(":root {{ color-scheme: dark; {both} }}"), vec![Mode::Dark]),
        (
            format!(":root {{ color-scheme: light; {both} }} .dark {{ color-scheme: dark }}"),
            vec![Mode::Light, Mode::Dark],
        ),
    ] {
        assert_eq!(load("a.css", &css).modes(), expected, "{css}");
        assert!(load("a.css", &css).resolve(Some(Mode::Dark), None).background().is_dark(), "{css}");
    }
}

#[test]
fn a_named_theme_builds_on_the_modes_of_the_page() {
    let css = ":root { --bg: white; --accent: gray } .dark { --bg: navy; --accent: silver }
        .theme-rose { --accent: red } [data-theme=sand] { --bg: wheat }";
    let themes = Library::bundled().load_bytes("a.css", css.as_bytes());
    let rose = themes[1].resolve(Some(Mode::Dark), None).vars;
    assert_eq!([&rose["--bg-primary"], &rose["--accent"]], [NAVY, "#ff0000"]);
    assert_eq!(themes[2].modes(), [Mode::Light]);
}

#[test]
fn channels_and_tailwinds_palette_are_colours() {
    for (css, expected) in [
        (":root { --bg: 0 0 128 }", NAVY),
        (":root { --bg: 1 0 0 }", "#ffffff"),
        (":root { --deep: 0 0 128; --bg: var(--deep) }", NAVY),
        (":root { --bg: 240 100 25 } a { color: hsl(var(--bg)) }", NAVY),
        (":root { --bg: var(--color-slate-900) }", "#0f172b"),
        (":root { --bg: var(--color-slate-900); --color-slate-900: navy }", NAVY),
    ] {
        assert_eq!(value(css, None, "--bg-primary"), expected, "{css}");
    }
}

#[test]
fn contrast_color_is_black_or_white() {
    for (surface, expected) in [("navy", "#ffffff"), ("wheat", "#000000")] {
        assert_eq!(resolve(&format!("colors:\n  --link: contrast-color({surface})")).vars["--link"], expected);
    }
}

#[test]
fn each_format_is_told_by_its_names() {
    for (format, css) in [
        ("css", ":root { --background: navy; --foreground: white; --accent: yellow; --muted: gray }"),
        (
            "shadcn",
            "@theme { --color-background: navy; --color-foreground: white; --color-primary: yellow; --color-accent: blue; --color-card: navy }",
        ),
        (
            "daisyui",
            "@plugin \"daisyui/theme\" { name: \"sea\"; --color-base-100: navy; --color-base-content: white; --color-primary: yellow }",
        ),
        ("daisyui", "[data-theme=sea] { --b1: 240 100% 25%; --bc: 100% 0 0; --p: 96.8% 0.211 109.77 }"),
        ("daisyui", r#"{"themes": [{"sea": {"base-100": "navy", "base-content": "white", "primary": "yellow"}}]}"#),
        (
            "obsidian",
            "body { --accent-h: 60; --accent-s: 100%; --accent-l: 50% } .theme-dark { --color-base-00: navy; --color-base-100: white }",
        ),
        (
            "obsidian",
            ":root { --sea: navy } .theme-dark { --background-primary: var(--sea); --text-normal: white; --interactive-accent: yellow }",
        ),
    ] {
        let theme = load("a.css", css);
        assert_eq!((theme.format(), theme.modes()), (format, vec![Mode::Dark]), "{css}");
        assert_eq!(main_colors(css, None), [NAVY, "#ffffff", "#ffff00"], "{css}");
    }
}

#[test]
fn valid_typographic_quotes_are_left_alone() {
    let css = "p[title=“], p[title=”] { font-family: O’Neil }\n:root { --bg: navy; --open: “; --pair: “a”; --dash: —; --text-mark: \"”\" }";
    assert!(load("a.css", css).diagnostics().iter().all(|found| found.code != Code::Repaired));
    assert_eq!(value(css, None, "--text-mark"), "\"”\"");
    assert_eq!(live::start(&Folder::new(&[("custom.css", css)])).paint().css.trim(), css);
}
