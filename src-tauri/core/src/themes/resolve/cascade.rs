//! The value of each variable, given a stack of themes.
//!
//! Values are worked out on demand and at a *level*: with only the layers up to that one in force. Comparing a
//! token's sources at two levels shows whether a child changed them.

use std::{
    cell::OnceCell,
    collections::{HashMap, HashSet},
    rc::Rc,
};

use super::floors::{Floor, SELECTED_TEXT, Shortfall};
use crate::{
    Color, Mode,
    base::{
        diagnostic::{Code, Problem, Report, quote},
        limits, names,
    },
    model::{
        app_variables::{Notation, Variables},
        css,
        theme::Declaration,
        tokens::{BACKGROUND, Palette, SELECTED, TOKENS, Token},
    },
};

pub(super) struct Layer<'a> {
    pub declarations: HashMap<&'a str, &'a Declaration>,
    pub lenient: bool,
    pub is_imported: bool,
}

#[derive(Clone)]
pub(super) struct Value {
    /// With `var()` expanded but colours unrounded, so that a colour built on this one loses no precision.
    pub text: Rc<str>,
    pub color: Option<Color>,
    /// The layer that states it. Nothing, if it is derived.
    pub layer: Option<usize>,
    /// Set if it stands in for a colour that was below its floor.
    pub shortfall: Option<Shortfall>,
}

impl Value {
    fn unadjusted_color(&self) -> Option<Color> {
        match self.shortfall {
            Some(shortfall) => Some(shortfall.color),
            None => self.color,
        }
    }
}

pub(super) enum Failure<'a> {
    Invalid(Problem),
    /// It refers to a variable whose failure is reported already.
    Reported,
    /// It needs a variable that is still being worked out. Holds the names from that one to here, last first.
    Cycle(Vec<&'a str>),
}

pub(super) struct Cascade<'a> {
    pub layers: Vec<Layer<'a>>,
    /// The problems found in each layer.
    pub reports: Vec<Report>,
    mode: Mode,
    host: &'a Variables,
    known: HashMap<(usize, &'a str), Slot>,
    references_open: usize,
    expanded_bytes: usize,
    /// The names that an undefined one may be a misspelling of.
    suggestible: OnceCell<Vec<&'a str>>,
    suggestions_made: usize,
    /// The messages of the colour slips that have been reported.
    slips: HashSet<String>,
}

enum Slot {
    Pending,
    Failed,
    Done(Value),
}

impl<'a> Cascade<'a> {
    pub fn new(layers: Vec<Layer<'a>>, mode: Mode, host: &'a Variables) -> Self {
        let reports = vec![Report::default(); layers.len()];
        Cascade {
            layers,
            reports,
            mode,
            host,
            known: HashMap::new(),
            references_open: 0,
            expanded_bytes: 0,
            suggestible: OnceCell::new(),
            suggestions_made: 0,
            slips: HashSet::new(),
        }
    }

    fn top(&self) -> usize {
        self.layers.len().saturating_sub(1)
    }

    /// The final value. Where there is none, the reason is in `reports`.
    pub fn get(&mut self, name: &'a str) -> Option<Value> {
        self.value(name, self.top()).ok()
    }

    pub fn palette(&mut self) -> impl Palette<Error = Failure<'a>> {
        Level { level: self.top(), cascade: self }
    }

    fn declaration(&self, name: &str, level: usize) -> Option<(usize, &'a Declaration)> {
        let layers = self.layers.iter().enumerate().take(level + 1).rev();
        layers.filter_map(|(index, layer)| Some((index, *layer.declarations.get(name)?))).next()
    }

    fn value(&mut self, name: &'a str, level: usize) -> Result<Value, Failure<'a>> {
        match self.known.get(&(level, name)) {
            Some(Slot::Done(value)) => return Ok(value.clone()),
            Some(Slot::Failed) => return Err(Failure::Reported),
            Some(Slot::Pending) => return Err(Failure::Cycle(vec![name])),
            None => {}
        }
        self.known.insert((level, name), Slot::Pending);
        let result = match self.compute(name, level) {
            Err(Failure::Cycle(mut trail)) if trail.first() != Some(&name) => {
                // Whoever asked may do without this value, so it is not a failure yet.
                self.known.remove(&(level, name));
                trail.push(name);
                return Err(Failure::Cycle(trail));
            }
            Err(failure) => self.recover(name, level, failure),
            Ok(value) => Some(value),
        };
        let result = result.map(|value| self.adjusted(name, &value, level).unwrap_or(value));
        self.known.insert((level, name), result.clone().map_or(Slot::Failed, Slot::Done));
        result.ok_or(Failure::Reported)
    }

    /// What replaces a value that is below its floor, if an imported theme states it or it is derived for one.
    fn adjusted(&mut self, name: &str, value: &Value, level: usize) -> Option<Value> {
        let floor = Floor::of(name)?;
        let is_imported = match value.layer {
            Some(layer) => self.layers[layer].is_imported,
            None => self.layers[..=level].iter().any(|layer| layer.is_imported),
        };
        if !is_imported {
            return None;
        }
        // Text is the source's own choice, unless the row behind it was moved.
        if name == SELECTED_TEXT && self.value(SELECTED, level).ok()?.shortfall.is_none() {
            return None;
        }
        let is_stated = value.layer.is_some();
        let shortfall = floor.shortfall(value.color?, is_stated, &mut Level { cascade: self, level })?;
        Some(Value { shortfall: Some(shortfall), ..derived(shortfall.replacement) })
    }

    /// Reports a failure. A token is then derived, so that one fault hides no other.
    fn recover(&mut self, name: &'a str, level: usize, failure: Failure<'a>) -> Option<Value> {
        // A fault at a lower level may be overridden above it.
        if level == self.top() {
            self.report_failure(name, level, failure);
        }
        let token = Token::named(name)?;
        Some(self.derive(token, level).unwrap_or_else(|_| derived(Color::rgb(0x808080))))
    }

    fn report_failure(&mut self, name: &str, level: usize, failure: Failure<'a>) {
        let (culprit, problem) = match failure {
            Failure::Invalid(problem) => (self.declaration(name, level), problem),
            Failure::Cycle(trail) => {
                let stated = trail.iter().rev().filter_map(|name| self.declaration(name, level));
                (stated.max_by_key(|(layer, _)| *layer), cycle(name, &trail))
            }
            Failure::Reported => return,
        };
        let Some((layer, declaration)) = culprit else { return };
        let is_forgiven = self.layers[layer].lenient && problem.code != Code::Limit;
        let problem = if is_forgiven { problem.into_warning() } else { problem };
        self.reports[layer].push(problem.at(declaration.value_span));
    }

    fn compute(&mut self, name: &'a str, level: usize) -> Result<Value, Failure<'a>> {
        match (self.declaration(name, level), Token::named(name)) {
            (Some((layer, declaration)), token) => {
                let value = self.evaluate(declaration, layer, level)?;
                match token {
                    Some(token) if layer < level && self.is_stale(token, &value, layer, level) => {
                        self.derive(token, level)
                    }
                    Some(_) => Ok(value),
                    // An app's variable follows the tokens that it is mapped to, as a token follows its sources.
                    None => match self.host.mapping(name).filter(|_| (1..level).contains(&layer)) {
                        Some((mapped, tokens)) if tokens.iter().any(|token| self.has_changed(token, layer, level)) => {
                            self.evaluate(mapped, 0, level)
                        }
                        _ => Ok(value),
                    },
                }
            }
            (None, Some(token)) => self.derive(token, level),
            (None, None) => Err(Failure::Reported),
        }
    }

    fn derive(&mut self, token: &Token, level: usize) -> Result<Value, Failure<'a>> {
        Level { cascade: self, level }.derive(token).map(derived)
    }

    fn has_changed(&mut self, token: &'static str, since: usize, level: usize) -> bool {
        matches!((self.value(token, level), self.value(token, since)), (Ok(now), Ok(then)) if now.color != then.color)
    }

    /// Whether an inherited token must be derived again: its source changed, or its surface left it unreadable.
    fn is_stale(&mut self, token: &'static Token, value: &Value, layer: usize, level: usize) -> bool {
        // A base's own formula may have followed the change already.
        let is_fixed = self.value(token.name, layer).is_ok_and(|then| then.unadjusted_color() == value.color);
        if is_fixed && token.follows.iter().any(|source| self.has_changed(source, layer, level)) {
            return true;
        }
        if !token.is_text() {
            return false;
        }
        let (Some(color), Some(&surface)) = (value.color, token.readable_on.first()) else { return false };
        is_fixed
            && self.has_changed(surface, layer, level)
            && Level { cascade: self, level }
                .flat(surface)
                .is_ok_and(|surface| color.contrast_on(surface) < token.ratio)
    }

    fn evaluate(&mut self, declaration: &Declaration, layer: usize, level: usize) -> Result<Value, Failure<'a>> {
        let must_be_color = Token::named(&declaration.name).is_some() || self.host.is_color(&declaration.name);
        let text = self.expand(&declaration.value, level, must_be_color)?;
        self.expanded_bytes += if level == self.top() { text.len() } else { text.len().saturating_sub(64) };
        if self.expanded_bytes > limits::FILE_BYTES {
            let message = format!("the values together are past the limit of {} MiB", limits::FILE_BYTES >> 20);
            return Err(Failure::Invalid(Problem::error(Code::Limit, message).help("use fewer or shorter variables")));
        }
        // Every value passes here after expansion, so nothing unsafe can be put together from safe parts.
        let color = match css::parse_color(&text, self.mode) {
            Ok(color) => Some(color),
            Err(problem) if problem.code == Code::InvalidColor && !must_be_color => None,
            Err(problem) => return Err(Failure::Invalid(problem)),
        };
        if color.is_some() && level == self.top() {
            self.report_slip(&text, declaration, layer);
        }
        let value = Value { text: text.into(), color, layer: Some(layer), shortfall: None };
        match self.host.notation(&declaration.name) {
            Some(notation) => self.as_channels(&declaration.name, value, notation, level),
            None => Ok(value),
        }
    }

    /// The value of a variable in which the app keeps bare channels. It has no `color`, as the page takes its text.
    fn as_channels(
        &mut self,
        name: &str,
        value: Value,
        notation: Notation,
        level: usize,
    ) -> Result<Value, Failure<'a>> {
        let Some(mut color) = value.color else {
            // Three numbers need not be a colour, unless the app has mapped them to one.
            let is_mapped = self.host.mapping(name).is_some_and(|(_, tokens)| !tokens.is_empty());
            if is_mapped {
                css::parse_color(&notation.wrap(&value.text), self.mode).map_err(Failure::Invalid)?;
            }
            return Ok(value);
        };
        // With no room for an alpha, a tint is given as it looks on the page. A shadow gets its alpha from the app.
        let is_tint = color.a < 255 && !notation.has_alpha && !self.host.is_mapped_to(name, "--shadow");
        if is_tint {
            let page = self.value(BACKGROUND, level).ok().and_then(|page| page.color);
            color = color.over(page.unwrap_or(color).opaque());
        }
        Ok(Value { text: notation.write(color).into(), color: None, ..value })
    }

    fn expand(&mut self, text: &str, level: usize, must_resolve: bool) -> Result<String, Failure<'a>> {
        if self.expanded_bytes > limits::FILE_BYTES {
            return Err(Failure::Reported);
        }
        let (mut expanded, mut copied) = (String::new(), 0);
        for reference in css::references(text).map_err(Failure::Invalid)? {
            if self.references_open >= limits::NESTING {
                return Err(Failure::Invalid(Problem::too_deep()));
            }
            self.references_open += 1;
            let replacement = self.follow(&reference, text, level, must_resolve);
            self.references_open -= 1;
            expanded.push_str(&text[copied..reference.range.start]);
            expanded.push_str(&replacement?);
            copied = reference.range.end;
            if expanded.len() > limits::VALUE_BYTES {
                return Err(Failure::Invalid(Problem::value_too_long()));
            }
        }
        Ok(expanded + &text[copied..])
    }

    fn follow(
        &mut self,
        to: &css::Reference,
        text: &str,
        level: usize,
        must_resolve: bool,
    ) -> Result<Rc<str>, Failure<'a>> {
        let stated = self.declaration(&to.name, level).map(|(_, declaration)| declaration.name.as_str());
        match (stated.or(Token::named(&to.name).map(|token| token.name)), &to.fallback) {
            (Some(name), _) => Ok(self.value(name, level)?.text),
            (None, Some(fallback)) => Ok(self.expand(text[fallback.clone()].trim(), level, must_resolve)?.into()),
            (None, None) if must_resolve => Err(Failure::Invalid(self.undefined(&to.name, level))),
            // The page may define it.
            (None, None) => Ok(text[to.range.clone()].into()),
        }
    }

    fn undefined(&mut self, name: &str, level: usize) -> Problem {
        let problem = Problem::error(Code::UndefinedVariable, format!("{} is not defined", quote(name)))
            .help("define it under `colors`, or give `var()` a fallback");
        // A suggestion is costly, so a problem that will not be shown gets none.
        if level != self.top() || self.suggestions_made >= limits::DIAGNOSTICS {
            return problem;
        }
        self.suggestions_made += 1;
        let candidates = self.suggestible.get_or_init(|| suggestible_names(&self.layers));
        problem.suggest(names::closest(name, candidates.iter().copied()))
    }

    /// A slip is reported where it is written, and not again for each variable that refers to it.
    fn report_slip(&mut self, expanded: &str, declaration: &Declaration, layer: usize) {
        let Some(slip) = css::color_slip(expanded) else { return };
        let is_new = self.slips.insert(slip.message.clone());
        if is_new || expanded == declaration.value {
            self.reports[layer].push(slip.at(declaration.value_span));
        }
    }
}

fn suggestible_names<'a>(layers: &[Layer<'a>]) -> Vec<&'a str> {
    const MOST_COMPARED: usize = 1000;
    let mut stated: Vec<&str> = layers.iter().flat_map(|layer| layer.declarations.keys().copied()).collect();
    stated.sort_unstable();
    stated.truncate(MOST_COMPARED);
    TOKENS.iter().map(|token| token.name).chain(stated).collect()
}

fn derived(color: Color) -> Value {
    Value { text: color.to_string().into(), color: Some(color), layer: None, shortfall: None }
}

fn cycle(name: &str, trail: &[&str]) -> Problem {
    let path: Vec<&str> = std::iter::once(name).chain(trail.iter().rev().copied()).collect();
    Problem::error(Code::VariableCycle, format!("{} depends on itself: {}", quote(name), path.join(" → ")))
        .help("give one of these a value of its own; a token that no file states is derived from others")
}

struct Level<'c, 'a> {
    cascade: &'c mut Cascade<'a>,
    level: usize,
}

impl<'a> Palette for Level<'_, 'a> {
    type Error = Failure<'a>;

    fn mode(&self) -> Mode {
        self.cascade.mode
    }

    fn color(&mut self, token: &'static str) -> Result<Color, Failure<'a>> {
        self.cascade.value(token, self.level)?.color.ok_or(Failure::Reported)
    }

    fn stated(&mut self, token: &'static str) -> Option<Color> {
        self.cascade.declaration(token, self.level)?;
        self.color(token).ok()
    }
}
