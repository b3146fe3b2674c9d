//! The one table of tokens. The JSON Schema, the TypeScript types and the reference are generated from it.

use super::{
    ACCENT, BACKGROUND as BG,
    Recipe::{self, *},
    TEXT, Token,
};
use crate::model::color::READABLE;

type Names = &'static [&'static str];

const PANEL: &str = "--bg-secondary";
const RAISED: &str = "--bg-tertiary";
const SURFACES: Names = &[BG, PANEL, RAISED, "--bg-hover"];

const CODE: Names = &[BG, "--diff-added", "--diff-removed"];

const fn token(group: &'static str, name: &'static str, purpose: &'static str, recipe: Recipe) -> Token {
    Token { name, group, purpose, recipe, follows: &[], readable_on: &[], ratio: 1.0, is_text: false }
}

impl Token {
    const fn follows(self, follows: Names) -> Token {
        Token { follows, ..self }
    }

    const fn text_on(self, readable_on: Names) -> Token {
        Token { is_text: true, ..self.legible_on(readable_on) }
    }

    /// Derived like text, but never warned of: a terminal's palette also serves for fills.
    const fn legible_on(self, readable_on: Names) -> Token {
        Token { readable_on, ratio: READABLE, ..self }
    }

    /// WCAG's 3:1 for graphics and the outlines of controls.
    const fn seen_on(self, readable_on: Names) -> Token {
        Token { readable_on, ratio: 3.0, ..self }
    }
}

/// Every token, in the order of the reference.
#[rustfmt::skip]
pub static TOKENS: &[Token] = &[
    token("Surfaces", BG, "The page and the editor", Background),
    token("Surfaces", PANEL, "Panels, cards and bars", Raised(&[BG], 0.04)).follows(&[BG]),
    token("Surfaces", RAISED, "Buttons, chips and raised areas", Raised(&[BG, PANEL], 0.045)).follows(&[BG, PANEL]),
    token("Surfaces", "--bg-hover", "A row or control under the pointer", Raised(&[BG, PANEL], 0.03)).follows(&[BG, PANEL]),
    token("Surfaces", "--bg-selected", "A selected row or tab", Mix(BG, ACCENT, 0.24)).follows(&[BG, ACCENT]),
    token("Surfaces", "--shadow", "Shadows, and the veil behind a dialog", Shadow),

    token("Text", TEXT, "Body text and code", Text).text_on(SURFACES),
    token("Text", "--text-secondary", "Labels and descriptions", Mix(TEXT, BG, 0.22)).follows(&[TEXT, BG]).text_on(SURFACES),
    token("Text", "--text-muted", "Hints and placeholders", Mix(TEXT, BG, 0.42)).follows(&[TEXT, BG]).text_on(SURFACES),
    token("Text", "--text-selected", "Text in a selected row", Same(TEXT)).follows(&[TEXT, "--bg-selected"]).text_on(&["--bg-selected"]),
    token("Text", "--link", "Links, and the accent as text", Same(ACCENT)).follows(&[ACCENT]).text_on(SURFACES),
    token("Text", "--selection", "The highlight behind selected text", Mix(BG, ACCENT, 0.35)).follows(&[BG, ACCENT]),
    token("Text", "--selection-text", "Selected text", Same(TEXT)).follows(&[TEXT, "--selection"]).text_on(&["--selection"]),

    token("Accent", ACCENT, "Primary buttons and active controls", Accent),
    token("Accent", "--accent-hover", "The accent under the pointer", Hover(ACCENT)).follows(&[ACCENT]),
    token("Accent", "--accent-text", "Text on the accent", Ink(ACCENT)).follows(&[ACCENT]).text_on(&[ACCENT, "--accent-hover"]),
    token("Accent", "--focus-ring", "The outline of the focused control", Same(ACCENT)).follows(&[ACCENT]).seen_on(&[BG, PANEL]),

    token("Status", "--success", "Success, as a fill", Hue(Some("--ansi-2"), 150.0)),
    token("Status", "--warning", "A warning, as a fill", Hue(Some("--ansi-3"), 80.0)),
    token("Status", "--error", "An error, as a fill", Hue(Some("--ansi-1"), 25.0)),
    token("Status", "--success-text", "Success, as text", Same("--success")).follows(&["--success"]).text_on(&[BG, PANEL, "--diff-added"]),
    token("Status", "--warning-text", "A warning, as text", Same("--warning")).follows(&["--warning"]).text_on(&[BG, PANEL]),
    token("Status", "--error-text", "An error, as text", Same("--error")).follows(&["--error"]).text_on(&[BG, PANEL, "--diff-removed"]),

    token("Lines and fields", "--border", "Outlines and dividers", Mix(BG, TEXT, 0.19)).follows(&[BG]),
    token("Lines and fields", "--border-light", "Faint dividers", Mix(BG, "--border", 0.6)).follows(&[BG, "--border"]),
    token("Lines and fields", "--field-bg", "The inside of a text field", Same(BG)).follows(&[BG]),
    token("Lines and fields", "--field-border", "The outline of a text field", Mix("--border", TEXT, 0.15)).follows(&[BG, "--border"]),
    token("Lines and fields", "--scrollbar", "A scrollbar's thumb", Mix(BG, TEXT, 0.28)).follows(&[BG]),

    token("Sidebar and icons", "--sidebar-bg", "The sidebar", Same(PANEL)).follows(&[BG, PANEL]),
    token("Sidebar and icons", "--sidebar-text", "Text in the sidebar", Same("--text-secondary")).follows(&[TEXT, "--sidebar-bg"]).text_on(&["--sidebar-bg"]),
    token("Sidebar and icons", "--icon", "Icons", Same("--text-muted")).follows(&[TEXT]).seen_on(&[BG, PANEL]),
    token("Sidebar and icons", "--icon-accent", "Folders and active icons", Same(ACCENT)).follows(&[ACCENT]).seen_on(&[BG, PANEL]),

    token("Code", "--cursor", "The caret", Same(ACCENT)).follows(&[ACCENT]).seen_on(&[BG]),
    token("Code", "--line-number", "Line numbers", Mix(TEXT, BG, 0.55)).follows(&[BG]).text_on(&[BG]),
    token("Code", "--syntax-keyword", "Keywords", Same("--ansi-5")).text_on(CODE),
    token("Code", "--syntax-string", "Strings", Same("--ansi-2")).text_on(CODE),
    token("Code", "--syntax-number", "Numbers and constants", Mix("--ansi-3", "--ansi-1", 0.45)).text_on(CODE),
    token("Code", "--syntax-comment", "Comments", Mix(TEXT, BG, 0.48)).text_on(CODE),
    token("Code", "--syntax-function", "Functions", Same("--ansi-4")).text_on(CODE),
    token("Code", "--syntax-type", "Types", Same("--ansi-3")).text_on(CODE),
    token("Code", "--syntax-property", "Properties, keys and tags", Same("--ansi-6")).text_on(CODE),
    token("Code", "--syntax-punctuation", "Operators and punctuation", Same("--text-secondary")).text_on(CODE),
    token("Code", "--diff-added", "Behind an added line", Mix(BG, "--success", 0.15)).follows(&[BG, "--success"]),
    token("Code", "--diff-removed", "Behind a removed line", Mix(BG, "--error", 0.15)).follows(&[BG, "--error"]),

    token("Terminal", "--ansi-0", "Black", Either(RAISED, TEXT)),
    token("Terminal", "--ansi-1", "Red", Hue(Some("--error"), 25.0)).legible_on(&[BG]),
    token("Terminal", "--ansi-2", "Green", Hue(Some("--success"), 150.0)).legible_on(&[BG]),
    token("Terminal", "--ansi-3", "Yellow", Hue(Some("--warning"), 80.0)).legible_on(&[BG]),
    token("Terminal", "--ansi-4", "Blue", Hue(None, 255.0)).legible_on(&[BG]),
    token("Terminal", "--ansi-5", "Magenta", Hue(None, 315.0)).legible_on(&[BG]),
    token("Terminal", "--ansi-6", "Cyan", Hue(None, 205.0)).legible_on(&[BG]),
    token("Terminal", "--ansi-7", "White", Either("--text-secondary", "--border")),
    token("Terminal", "--ansi-8", "Bright black", Mix(TEXT, BG, 0.52)).legible_on(&[BG]),
    token("Terminal", "--ansi-9", "Bright red", Bright("--ansi-1")).follows(&["--ansi-1"]).legible_on(&[BG]),
    token("Terminal", "--ansi-10", "Bright green", Bright("--ansi-2")).follows(&["--ansi-2"]).legible_on(&[BG]),
    token("Terminal", "--ansi-11", "Bright yellow", Bright("--ansi-3")).follows(&["--ansi-3"]).legible_on(&[BG]),
    token("Terminal", "--ansi-12", "Bright blue", Bright("--ansi-4")).follows(&["--ansi-4"]).legible_on(&[BG]),
    token("Terminal", "--ansi-13", "Bright magenta", Bright("--ansi-5")).follows(&["--ansi-5"]).legible_on(&[BG]),
    token("Terminal", "--ansi-14", "Bright cyan", Bright("--ansi-6")).follows(&["--ansi-6"]).legible_on(&[BG]),
    token("Terminal", "--ansi-15", "Bright white", Either(TEXT, RAISED)),

    token("Charts", "--chart-1", "Series 1", Same(ACCENT)).seen_on(&[BG]),
    token("Charts", "--chart-2", "Series 2", Turned(150.0, 0.0)).seen_on(&[BG]),
    token("Charts", "--chart-3", "Series 3", Turned(290.0, 0.04)).seen_on(&[BG]),
    token("Charts", "--chart-4", "Series 4", Turned(70.0, -0.03)).seen_on(&[BG]),
    token("Charts", "--chart-5", "Series 5", Turned(215.0, 0.05)).seen_on(&[BG]),
    token("Charts", "--chart-6", "Series 6", Turned(35.0, -0.12)).seen_on(&[BG]),
    token("Charts", "--chart-7", "Series 7", Turned(180.0, -0.1)).seen_on(&[BG]),
    token("Charts", "--chart-8", "Series 8", Turned(325.0, -0.12)).seen_on(&[BG]),
    token("Charts", "--chart-9", "Series 9", Turned(110.0, -0.13)).seen_on(&[BG]),
    token("Charts", "--chart-10", "Series 10", Turned(255.0, -0.12)).seen_on(&[BG]),
];
