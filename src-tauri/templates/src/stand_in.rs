//! A theme in a flavour's place. A dark one answers to Mocha's name in a template, and a light one to Latte's.

use catppuccin::{Flavor, PALETTE};
use redye_core::{Library, Loaded, Mode, Resolved, TOKENS, slug};
use tera::{Map, Value};

use crate::{
    ColorOverrides, FLAVORS,
    color::{Color, HexFormat},
    flavor, tags,
};

/// Variables that only the adapted template knows of.
const BY_NAME: &str = "redye_flavors";
const LIKE: &str = "redye_like";

pub(crate) struct StandIn {
    pub identifier: String,
    name: String,
    shown: Resolved,
    /// The theme in its other mode, or the same again if it has one.
    other: Resolved,
}

fn like(mode: Mode) -> &'static Flavor {
    if mode == Mode::Dark { &PALETTE.mocha } else { &PALETTE.latte }
}

/// Only what can stand in a comment, a quoted string or a file name of any format.
fn harmless(name: &str) -> String {
    let words = name.split(|c: char| !c.is_alphanumeric() && !"-_+".contains(c)).filter(|word| !word.is_empty());
    let words = words.map(|word| word.split('-').filter(|part| !part.is_empty()).collect::<Vec<_>>().join("-"));
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

fn terminal_colors(theme: &Resolved) -> [redye_core::Color; 16] {
    let background = theme.background();
    std::array::from_fn(|number| theme.color(&format!("--ansi-{number}")).unwrap_or(background).over(background))
}

/// Whether the theme is one of the flavours, which each port has already given the terminal colours that it wants.
fn is_catppuccin(theme: &Resolved) -> bool {
    let library = Library::bundled();
    FLAVORS.iter().filter_map(|name| library.load(&format!("catppuccin-{name}")).ok()).any(|flavor| {
        let flavor = flavor.resolve(None, None);
        terminal_colors(&flavor) == terminal_colors(theme) && flavor.palette() == theme.palette()
    })
}

impl StandIn {
    pub fn new(theme: &Loaded, mode: Option<Mode>, accent: Option<redye_core::Color>) -> StandIn {
        let shown = theme.resolve(mode, accent);
        let identifier = slug(theme.id().rsplit('/').next().unwrap_or_default());
        let name = Some(harmless(theme.name())).filter(|name| !name.is_empty()).unwrap_or_else(|| identifier.clone());
        StandIn { other: theme.resolve(Some(shown.mode.other()), accent), identifier, name, shown }
    }

    pub fn take_flavors_identifier(&mut self) {
        self.identifier = like(self.shown.mode).identifier().into();
    }

    /// The 16 colours to put into the template's outputs. Nothing, if it picks tokens or modes for itself.
    pub fn terminal_colors_for(&self, template: &str) -> Option<[redye_core::Color; 16]> {
        let picks_for_itself = tags::find(template).into_iter().any(|tag| {
            ["tokens.", "tokens[", "flavors.", "flavors["].iter().any(|word| template[tag.clone()].contains(word))
        });
        if picks_for_itself || is_catppuccin(&self.shown) {
            return None;
        }
        Some(terminal_colors(&self.shown))
    }

    fn flavor(&self, theme: &Resolved, overrides: &ColorOverrides, hex: &HexFormat) -> tera::Result<Value> {
        let mut value = flavor::value(like(theme.mode), &theme.palette(), overrides, hex)?;
        for (key, own) in [("name", &*self.name), ("identifier", &self.identifier), ("emoji", "🎨")] {
            value[key] = own.into();
        }
        Ok(value)
    }

    /// `flavors`, `tokens`, and what the adapted template needs.
    pub fn variables(&self, overrides: &ColorOverrides, hex: &HexFormat) -> tera::Result<Map<String, Value>> {
        let (shown, other) = (self.flavor(&self.shown, overrides, hex)?, self.flavor(&self.other, overrides, hex)?);
        let of_its_mode =
            |flavor: &Flavor| if flavor.dark == (self.shown.mode == Mode::Dark) { &shown } else { &other };
        let mut by_name: Map<_, _> =
            PALETTE.iter().map(|flavor| (flavor.identifier().into(), of_its_mode(flavor).clone())).collect();
        by_name.insert(self.identifier.clone(), shown.clone());
        let mut tokens = Map::new();
        for (token, order) in TOKENS.iter().zip(0..) {
            let mut label = Color::default();
            (label.name, label.identifier, label.order) = (token.name.into(), token.name[2..].replace('-', "_"), order);
            if let Some(color) = self.shown.color(token.name) {
                tokens.insert(label.identifier.clone(), flavor::plain(label, color).into_value(hex)?);
            }
        }
        let flavors = Map::from_iter([(self.identifier.clone(), shown)]);
        let variables = [
            ("flavors", flavors.into()),
            ("tokens", tokens.into()),
            (BY_NAME, by_name.into()),
            (LIKE, like(self.shown.mode).identifier().into()),
        ];
        Ok(variables.into_iter().map(|(name, value)| (name.into(), value)).collect())
    }

    /// A flavour that the template asks for by name, and whose mode the theme does not have.
    pub fn unmatched_flavor(&self, template: &str) -> Option<&'static str> {
        let lacking = PALETTE
            .iter()
            .filter(|flavor| self.other.mode == self.shown.mode && flavor.dark != (self.shown.mode == Mode::Dark));
        lacking.map(Flavor::identifier).find(|name| template.contains(&format!("flavors.{name}")))
    }

    /// The template with the same tags on the same lines, made to take the theme for the flavour that it is like.
    pub fn adapt(&self, template: &str) -> String {
        let (mut adapted, mut copied) = (String::new(), 0);
        for range in tags::find(template) {
            adapted += &template[copied..range.start];
            copied = range.end;
            self.adapt_tag(&template[range], &mut adapted);
        }
        adapted + &template[copied..]
    }

    fn adapt_tag(&self, tag: &str, out: &mut String) {
        let like = like(self.shown.mode);
        let compares = tags::parts(tag).any(|(part, is_string)| {
            !is_string && ["==", "!=", " in ", " is "].iter().any(|operator| part.contains(operator))
        });
        for (part, is_string) in tags::parts(tag) {
            if !is_string {
                out.push_str(&adapt_code(part));
                continue;
            }
            let before = out.trim_end();
            let is_assigned = before.ends_with('=') && !before.ends_with("==") && !before.ends_with("!=");
            let is_compared = (compares && !is_assigned) || before.ends_with("flavors | get(key=");
            match part.get(1..part.len() - 1).filter(|_| is_compared) {
                Some(text) if text == like.identifier() => out.push_str(&format!("\"{}\"", self.identifier)),
                Some(text) if text == like.name.to_string() => out.push_str(&format!("\"{}\"", self.name)),
                _ => out.push_str(part),
            }
        }
    }
}

/// Look-ups in `flavors` find the theme under any flavour's name, and those in the template's own tables the flavour.
fn adapt_code(code: &str) -> String {
    let mut adapted = String::new();
    let mut rest = code;
    while let Some((before, after)) = rest.split_once("flavors") {
        let is_whole_word = !before.ends_with(|c: char| c.is_alphanumeric() || c == '_' || c == '.');
        adapted += before;
        adapted += if is_whole_word && after.starts_with(['.', '[']) { BY_NAME } else { "flavors" };
        rest = after;
    }
    (adapted + rest)
        .replace("[flavor.identifier]", &format!("[{LIKE}]"))
        .replace("get(key=flavor.identifier)", &format!("get(key={LIKE})"))
}
