//! Chooses, for each token, the first of another program's colours that can do the token's job here.
//!
//! A colour was chosen for its own program's layout. Background, text, status, terminal and syntax colours carry over as
//! they are. The others are passed over where they would be invisible or leave text unreadable, and are derived instead.
//! A selected row or a border that is only too faint is kept, for the resolver to adjust.

use std::fmt;

use super::Stated;
use crate::{
    Color, READABLE, TOKENS, Token,
    base::diagnostic::Span,
    model::{
        theme::Declaration,
        tokens::{ACCENT, BACKGROUND, BORDER, SELECTED, TEXT},
    },
};

/// Each token with the keys that can give it, best first. A surface comes before the text on it.
pub(crate) type Mapping = &'static [(&'static str, &'static [&'static str])];

/// What the program itself uses for a key that is left out.
#[derive(Clone, Copy)]
pub(super) struct Defaults {
    pub background: u32,
    pub text: Option<u32>,
    pub ansi: Option<[u32; 16]>,
}

impl Defaults {
    /// For a program that has none.
    pub const NONE: Defaults = Defaults { background: 0x09090b, text: None, ansi: None };
}

/// The terminal colours that can serve as an accent, best first.
const ACCENT_STAND_INS: [usize; 10] = [4, 12, 6, 14, 5, 13, 2, 10, 3, 1];

const FAINTEST_LINE: f32 = 1.12;

struct Draft {
    background: Color,
    chosen: Vec<(&'static str, Stated)>,
}

/// The variables of one theme in one mode.
pub(super) fn declarations(
    mapping: Mapping,
    defaults: Defaults,
    mut look_up: impl FnMut(Key) -> Option<Stated>,
) -> Vec<Declaration> {
    let default = |hex| Stated { color: Color::rgb(hex), span: Span::default() };
    let keys_of = |token| mapping.iter().filter(move |(own, _)| *own == token).flat_map(|(_, keys)| *keys);
    // What shows through a translucent background is the next one down.
    let layers: Vec<Stated> = keys_of(BACKGROUND).filter_map(|key| look_up(Key::Named(key))).collect();
    let flatten = |below: Stated, top: &Stated| Stated { color: top.color.over(below.color), ..*top };
    let background = layers.iter().rev().fold(default(defaults.background), flatten);
    let mut draft = Draft { background: background.color, chosen: vec![(BACKGROUND, background)] };
    let text = keys_of(TEXT).find_map(|key| look_up(Key::Named(key))).or(defaults.text.map(default));
    draft.chosen.extend(text.map(|text| (TEXT, text)));

    let terminal = TOKENS.iter().filter(|token| token.name.starts_with("--ansi-"));
    let ansi: Vec<Option<Stated>> = (0..16)
        .map(|n| look_up(Key::Ansi(n)).or(defaults.ansi.map(|all| default(all[n]))).map(|stated| draft.flat(stated)))
        .collect();
    draft.chosen.extend(terminal.zip(&ansi).filter_map(|(token, stated)| Some((token.name, (*stated)?))));

    for &(name, keys) in mapping.iter().filter(|(name, _)| ![BACKGROUND, TEXT].contains(name)) {
        let found = keys.iter().filter_map(|key| look_up(Key::Named(key))).filter(|stated| stated.color.a > 0);
        let candidates: Vec<Stated> = found.map(|stated| draft.flat(stated)).collect();
        // A lone key means just what the token does, so it gets the benefit of the doubt.
        draft.choose(name, &candidates, keys.len() == 1);
    }
    if draft.color(ACCENT).is_none() {
        draft.choose(ACCENT, &ACCENT_STAND_INS.iter().filter_map(|&n| ansi[n]).collect::<Vec<_>>(), true);
    }
    draft.chosen.into_iter().map(|(name, Stated { color, span })| Declaration::new(name, color, span)).collect()
}

/// What a format is asked for.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Key {
    Named(&'static str),
    /// One of the 16 terminal colours.
    Ansi(usize),
}

impl Key {
    /// Nothing, for the terminal colours past the first 16.
    pub fn ansi(number: usize) -> Option<Key> {
        if number < 16 { Some(Key::Ansi(number)) } else { None }
    }
}

impl fmt::Display for Key {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Key::Named(name) => write!(formatter, "`{name}`"),
            Key::Ansi(number) => write!(formatter, "palette entry {number}"),
        }
    }
}

impl Draft {
    fn flat(&self, stated: Stated) -> Stated {
        Stated { color: stated.color.over(self.background), ..stated }
    }

    fn color(&self, name: &str) -> Option<Color> {
        self.chosen.iter().find(|(own, _)| *own == name).map(|(_, stated)| stated.color)
    }

    fn choose(&mut self, name: &'static str, candidates: &[Stated], forgiving: bool) {
        let first = |strict| candidates.iter().copied().find(|stated| self.suits(name, stated.color, strict));
        let best = first(true).or_else(|| first(false).filter(|_| forgiving));
        let best = best.or_else(|| candidates.iter().copied().find(|stated| self.is_only_faint(name, stated.color)));
        self.chosen.extend(best.map(|stated| (name, stated)));
    }

    /// Whether a colour that does not suit can be adjusted until it does.
    fn is_only_faint(&self, name: &str, color: Color) -> bool {
        match name {
            SELECTED => true,
            BORDER => color.contrast_on(self.background) <= FAINTEST_LINE,
            _ => false,
        }
    }

    fn suits(&self, name: &str, color: Color, strict: bool) -> bool {
        let contrast = color.contrast_on(self.background);
        match name {
            "--bg-secondary" | "--field-bg" => self.carries_text(color, strict),
            "--bg-tertiary" | "--bg-hover" | "--diff-added" | "--diff-removed" => {
                contrast > 1.04 && self.carries_text(color, strict)
            }
            "--bg-selected" => [BACKGROUND, "--sidebar-bg"]
                .iter()
                .filter_map(|below| self.color(below))
                .all(|below| color.contrast_on(below) > 1.1),
            "--selection" => contrast > 1.03,
            "--border" | "--field-border" | "--scrollbar" => contrast > FAINTEST_LINE && (contrast < 3.2 || !strict),
            "--border-light" => (1.05..2.0).contains(&contrast),
            ACCENT if strict => contrast > 2.2 && color.oklch().c > 0.045,
            ACCENT => contrast > 1.25,
            "--cursor" => contrast > 1.5,
            "--focus-ring" | "--icon" | "--icon-accent" => contrast >= 3.0,
            _ if name.starts_with("--syntax-") => contrast > 1.1,
            _ => Token::named(name).filter(|token| token.is_text()).is_none_or(|token| self.is_readable(token, color)),
        }
    }

    /// Body text goes on every surface, so one that would cost it much of its contrast cannot serve.
    fn carries_text(&self, surface: Color, strict: bool) -> bool {
        let text = self.color(TEXT).unwrap_or(self.background.opposite());
        let needed = (text.contrast_on(self.background) * 0.8).min(if strict { READABLE } else { 3.5 });
        surface.is_dark() == self.background.is_dark()
            && text.contrast_on(surface) >= needed
            && surface.contrast_on(self.background) < 2.2
    }

    /// A surface that will be derived is close to the background, which stands in for it with a margin.
    fn is_readable(&self, token: &Token, text: Color) -> bool {
        const MARGIN: f32 = 1.25;
        token.readable_on.iter().enumerate().all(|(n, surface)| match self.color(surface) {
            Some(surface) => text.contrast_on(surface) >= READABLE,
            None if *surface == "--accent-hover" => true,
            None => n > 0 && text.contrast_on(self.background) >= READABLE * MARGIN,
        })
    }
}
