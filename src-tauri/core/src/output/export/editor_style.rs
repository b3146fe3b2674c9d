//! What the editors' exports share: the jobs that a colour can have, and a theme's colour for each.

use super::{Sheet, token_colors::TokenColors};
use crate::{Color, Mode, READABLE};

/// A colour's job in an editor. Most are one token; the others are worked out from tokens.
#[derive(Clone, Copy)]
#[rustfmt::skip]
pub(super) enum Role {
    Background, Panel, Raised, Hover, CurrentLine, Sidebar, Field,
    Text, SecondaryText, MutedText, SidebarText, Link, LineNumber, Whitespace, Icon, AccentIcon,
    Border, FaintBorder, FieldBorder, FocusRing, Scrollbar,
    Accent, AccentHover, AccentText, Cursor, CursorText,
    Selected, SelectedText,
    /// Like `Selected`, for a row whose text keeps its own colours.
    SelectedTint,
    /// Behind selected code, which keeps its syntax colours.
    Selection,
    SearchMatch, CurrentMatch, Occurrence,
    Success, Warning, Error, Info, Hint,
    AddedLine, AddedWord, RemovedLine, ChangedLine, ChangedWord,
    Keyword, StringLiteral, Number, Comment, Function, Type, Property, Punctuation,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Font {
    Regular,
    Bold,
    Italic,
    Underline,
    Strikethrough,
}

/// How a piece of text looks. What is left out shows through from below.
#[derive(Clone, Copy)]
pub(super) struct Style {
    pub foreground: Option<Role>,
    pub background: Option<Role>,
    /// The colour of a wavy underline.
    pub squiggle: Option<Role>,
    pub font: Font,
}

pub(super) const PLAIN: Style = Style { foreground: None, background: None, squiggle: None, font: Font::Regular };

pub(super) const fn ink(role: Role) -> Style {
    Style { foreground: Some(role), ..PLAIN }
}

pub(super) const fn fill(role: Role) -> Style {
    PLAIN.on(role)
}

pub(super) const fn squiggle(role: Role) -> Style {
    Style { squiggle: Some(role), ..PLAIN }
}

impl Style {
    pub const fn on(self, background: Role) -> Style {
        Style { background: Some(background), ..self }
    }

    pub const fn bold(self) -> Style {
        Style { font: Font::Bold, ..self }
    }

    pub const fn italic(self) -> Style {
        Style { font: Font::Italic, ..self }
    }

    pub const fn underlined(self) -> Style {
        Style { font: Font::Underline, ..self }
    }

    pub const fn struck(self) -> Style {
        Style { font: Font::Strikethrough, ..self }
    }
}

/// The eight terminal colours as VS Code's keys spell them.
const HUES: [&str; 8] = ["Black", "Red", "Green", "Yellow", "Blue", "Magenta", "Cyan", "White"];

/// From `ansiBlack` to `ansiBrightWhite`.
pub(super) fn ansi_key(number: usize) -> String {
    let brightness = if number < 8 { "" } else { "Bright" };
    format!("ansi{brightness}{}", HUES[number % 8])
}

/// A theme in one mode. Its colours are opaque unless a method says otherwise.
pub(super) struct Colors<'a> {
    pub mode: Mode,
    tokens: TokenColors<'a>,
}

impl<'a> Colors<'a> {
    /// For a format that has one mode.
    pub fn of_first_mode(sheet: &'a Sheet<'_>) -> Colors<'a> {
        Colors::of_each_mode(sheet).remove(0)
    }

    pub fn of_each_mode(sheet: &'a Sheet<'_>) -> Vec<Colors<'a>> {
        sheet.modes.iter().map(|(mode, variables)| Colors { mode: *mode, tokens: TokenColors(variables) }).collect()
    }

    pub fn get(&self, role: Role) -> Color {
        match role {
            Role::Background => self.tokens.background(),
            Role::Panel => self.token("--bg-secondary"),
            Role::Raised => self.token("--bg-tertiary"),
            Role::Hover => self.token("--bg-hover"),
            Role::CurrentLine => self.tint(Role::Text, 0.07),
            Role::Sidebar => self.token("--sidebar-bg"),
            Role::Field => self.token("--field-bg"),
            Role::Text => self.token("--text-primary"),
            Role::SecondaryText => self.token("--text-secondary"),
            Role::MutedText => self.token("--text-muted"),
            Role::SidebarText => self.token("--sidebar-text"),
            Role::Link => self.token("--link"),
            Role::LineNumber => self.token("--line-number"),
            Role::Whitespace => self.tint(Role::Text, 0.3),
            Role::Icon => self.token("--icon"),
            Role::AccentIcon => self.token("--icon-accent"),
            Role::Border => self.token("--border"),
            Role::FaintBorder => self.token("--border-light"),
            Role::FieldBorder => self.token("--field-border"),
            Role::FocusRing => self.token("--focus-ring"),
            Role::Scrollbar => self.token("--scrollbar"),
            Role::Accent => self.token("--accent"),
            Role::AccentHover => self.token("--accent-hover"),
            Role::AccentText => self.token("--accent-text"),
            Role::Cursor => self.token("--cursor"),
            Role::CursorText => self.get(Role::Background).readable_on(&[self.get(Role::Cursor)], READABLE),
            Role::Selected => self.token("--bg-selected"),
            Role::SelectedText => self.token("--text-selected"),
            Role::SelectedTint => self.behind_text(self.get(Role::Selected)),
            Role::Selection => self.behind_text(self.token("--selection")),
            Role::SearchMatch => self.behind_text(self.tint(Role::Warning, 0.25)),
            Role::CurrentMatch => self.behind_text(self.tint(Role::Warning, 0.42)),
            Role::Occurrence => self.tint(Role::Text, 0.15),
            Role::Success => self.token("--success-text"),
            Role::Warning => self.token("--warning-text"),
            Role::Error => self.token("--error-text"),
            Role::Info => self.as_text(self.terminal(4)),
            Role::Hint => self.as_text(self.terminal(6)),
            Role::AddedLine => self.token("--diff-added"),
            Role::AddedWord => self.behind_text(self.tint(Role::Success, 0.3)),
            Role::RemovedLine => self.token("--diff-removed"),
            Role::ChangedLine => self.tint(Role::Info, 0.12),
            Role::ChangedWord => self.behind_text(self.tint(Role::Info, 0.32)),
            Role::Keyword => self.token("--syntax-keyword"),
            Role::StringLiteral => self.token("--syntax-string"),
            Role::Number => self.token("--syntax-number"),
            Role::Comment => self.token("--syntax-comment"),
            Role::Function => self.token("--syntax-function"),
            Role::Type => self.token("--syntax-type"),
            Role::Property => self.token("--syntax-property"),
            Role::Punctuation => self.token("--syntax-punctuation"),
        }
    }

    /// One of the 16 terminal colours.
    pub fn terminal(&self, number: usize) -> Color {
        self.token(&format!("--ansi-{number}"))
    }

    /// With the theme's own transparency.
    pub fn shadow(&self) -> Color {
        self.tokens.stated("--shadow")
    }

    /// The background with a little of a role's colour.
    pub fn tint(&self, role: Role, amount: f32) -> Color {
        self.get(Role::Background).mix(self.get(role), amount)
    }

    /// A translucent colour that looks like the role's on the background, for a highlight that lies over others.
    pub fn overlay(&self, role: Role) -> Color {
        const LEAST_OPACITY: f32 = 0.25;
        let channels = |color: Color| [color.r, color.g, color.b].map(|channel| f32::from(channel) / 255.0);
        let wanted = channels(self.get(role));
        let below = channels(self.get(Role::Background));

        let mut opacity = LEAST_OPACITY;
        for (wanted, below) in wanted.into_iter().zip(below) {
            let room = if wanted > below { 1.0 - below } else { below };
            if room > 0.0 {
                opacity = opacity.max((wanted - below).abs() / room);
            }
        }
        let opacity = (opacity * 255.0).ceil() / 255.0;
        let [r, g, b] = [0, 1, 2].map(|n| below[n] + (wanted[n] - below[n]) / opacity);
        Color::from_unit([r, g, b, opacity])
    }

    fn token(&self, token: &str) -> Color {
        self.tokens.on_background(token)
    }

    fn as_text(&self, color: Color) -> Color {
        color.readable_on(&[self.get(Role::Background)], READABLE)
    }

    /// A highlight that was made for text of another colour fades toward the background until body text shows on it.
    fn behind_text(&self, highlight: Color) -> Color {
        let background = self.get(Role::Background);
        let text = self.get(Role::Text);
        let needed = (text.contrast_on(background) * 0.65).min(READABLE);
        let mut faded = highlight;
        for strength in [0.8, 0.6, 0.45, 0.3, 0.2, 0.1] {
            if text.contrast_on(faded) >= needed {
                break;
            }
            faded = background.mix(highlight, strength);
        }
        faded
    }
}

/// A name that can end no comment, and holds nothing that TOML or XML forbids.
pub(super) fn on_one_line(name: &str) -> String {
    name.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ")
}
