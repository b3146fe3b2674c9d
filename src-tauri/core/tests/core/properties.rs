//! Properties that hold for any input. The seed is fixed; `PROPTEST_CASES` makes a longer run.

use proptest::{
    prelude::*,
    test_runner::{Config, RngSeed},
};
use redye_core::{Color, CustomCss, SettingsFile, TOKENS};

use crate::{Folder, HARBOUR, load, resolve};

const SAMPLES: &[&str] = &[
    HARBOUR,
    crate::desktop_schemes::OMARCHY,
    crate::desktop_schemes::FOOT,
    crate::desktop_schemes::KONSOLE,
    crate::desktop_schemes::XRESOURCES,
    crate::desktop_schemes::WEZTERM,
    crate::desktop_schemes::PYWAL,
    crate::desktop_schemes::TINTED8,
    "inherits = 'default'\n\"ui.text\" = { fg = 'a', modifiers = ['reversed'] }\nstring = '255'\n[palette]\na = '#123'\nred = '17'\n",
    "{\"workbench.colorTheme\": \"a\", \"editor.tokenColorCustomizations\": {\"[*a][b]\": {\"textMateRules\": [{\"scope\": \"source > string, > a\", \"settings\": {\"foreground\": \"#123\"}}]}}}",
    "[colors.primary]\nbackground = '0x102030'\n[colors.normal]\nred = \"#f00\" # c\n",
    "## name: a\nbackground rgb:1/22/333\ncolor1 #111222333\n",
    "palette = 0x1=#f00\nbackground = \"navy\"\n",
    "font_size 9\n[a]\ninclude ${A}/../b.conf\nglobinclude a/**/[b]*.conf\nforeground gray50\ncolor2 red3\n",
    "theme = light:a,dark:\"b\"\nconfig-file = ?a\npalette = 0:#000\ncursor-color = cell-foreground\n",
    "general.import = ['a.toml', 1]\ncolors = { cursor = { cursor = 'CellForeground' } }\n",
    "<plist><dict><key>Ansi 1 Color</key><dict><key>Red Component</key><real>1</real></dict></dict></plist>",
    "{\"include\": \"a.json\", \"colors\": {\"editor.background\": \"#1238\"}, \"tokenColors\": [{\"scope\": [\"string\"], \"settings\": {\"foreground\": \"red\"}}]}",
    ":root { --background: 1 2% 3%; --foreground: var(--a, red); --primary: oklch(1 0 0) } html.dark, [data-theme='a']:not(.b) { --a: 1 2 3 }",
    "dark:\n  colors: &c\n    --hue: 9\n    --accent: hsl(from hsl(var(--hue) 5% 5%) calc(h + 1) s l)\nlight:\n  colors: { <<: *c, --a: [b, c] }\n",
    "// c\n{ \"theme\": { \"dark\": \"a\" }, \"colors\": { \"--link\": \"color-mix(in oklch, red 1%, #fff)\" }, }",
    "@layer a, b.c; @layer b { :is(html, .theme-a):where(.dark, .dark *) { --bg: light-dark(red, var(--color-sky-50)) !important } } a[b=“] { --c: ’ }",
    "@plugin \"daisyui/theme\" { name: \"a\"; --color-base-100: #123; --color-primary: red } [data-theme=b] { --b1: 9% 0 0; --p: 1 0 0 }",
    "body { --accent-h: 9 } .theme-dark { --color-base-00: #123; --text-normal: contrast-color(var(--background-primary)) }",
    "@media (a: b) { :root { --accent: #fff; a: url(b) } } /* c */ --d: \"e\";",
];

pub const PIECES: &[&str] = &[
    "\n", " ", "\t", "\r", ":", "：", "#", "\"", "'", "“", "”", "{", "}", "[", "]", "(", ")", ",", ";", "-", "--", "—",
    "\\", "/*", "//", "&", "*", "|", "=", "<", "```", "é", "\u{a0}", "\u{200b}", "\u{feff}", "\0", "1e99", "var(",
    "\u{85}", "🎨",
];

pub fn config(cases: u32) -> Config {
    let cases = if std::env::var_os("PROPTEST_CASES").is_some() { Config::default().cases } else { cases };
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// A sample with pieces of syntax put in and parts cut out, or bytes of no form at all.
pub fn damaged() -> impl Strategy<Value = Vec<u8>> {
    let edits = prop::collection::vec((any::<prop::sample::Index>(), 0..4usize, prop::sample::select(PIECES)), 1..6);
    let edited = (prop::sample::select(SAMPLES), edits).prop_map(|(sample, edits)| {
        let mut bytes = sample.as_bytes().to_vec();
        for (at, cut, piece) in edits {
            let at = at.index(bytes.len());
            bytes.splice(at..(at + cut).min(bytes.len()), piece.bytes());
        }
        bytes
    });
    let soup = prop::collection::vec(prop::sample::select(PIECES), 0..24)
        .prop_map(|pieces| format!("a: {}", pieces.concat()).into_bytes());
    prop_oneof![8 => edited, 2 => soup, 1 => prop::collection::vec(any::<u8>(), 0..64)]
}

pub fn color() -> impl Strategy<Value = Color> {
    prop_oneof![4 => 0..=0xffffffu32, 1 => (0..=255u32).prop_map(|grey| grey * 0x010101)].prop_map(Color::rgb)
}

proptest! {
    #![proptest_config(config(1500))]

    #[test]
    fn no_bytes_panic_a_reader_and_every_error_has_a_place(bytes in damaged()) {
        let folder = Folder::new(&[]);
        folder.write("file", &bytes);
        let theme = load("a.yaml", &bytes);
        let all = [theme.diagnostics(), SettingsFile::read_path(&folder.path("file")).diagnostics, CustomCss::read(&folder.path("file")).diagnostics];
        prop_assert!(all.iter().flatten().all(|d| d.line > 0 && d.column > 0 && !d.message.is_empty()));
    }
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn a_valid_theme_has_every_token_and_keeps_what_it_states(
        stated in prop::collection::btree_map(0..TOKENS.len(), color(), 0..12),
        base in prop::sample::select(&["", "base: dark", "base: light", "base: nord"][..]),
    ) {
        let lines: String = stated.iter().map(|(token, color)| format!("  {}: '{color}'\n", TOKENS[*token].name)).collect();
        let theme = resolve(&format!("{base}\ncolors:\n{lines}"));
        prop_assert!(TOKENS.iter().all(|token| theme.color(token.name).is_some()));
        prop_assert!(stated.iter().all(|(token, color)| theme.color(TOKENS[*token].name) == Some(*color)));
    }

    #[test]
    fn derived_text_is_readable_for_any_background_and_accent(background in color(), accent in color()) {
        let theme = resolve(&format!("colors:\n  --bg-primary: '{background}'\n  --accent: '{accent}'\n"));
        for token in TOKENS {
            // Lesser surfaces can lie on both sides of a mid tone, where no colour reads on all.
            let surfaces = if token.name.starts_with("--text") { token.readable_on } else { &token.readable_on[..token.readable_on.len().min(1)] };
            for surface in surfaces {
                let ratio = theme.color(token.name).unwrap().contrast_on(theme.color(surface).unwrap());
                prop_assert!(ratio >= token.ratio, "{} on {surface} is {ratio}", token.name);
            }
        }
    }
}
