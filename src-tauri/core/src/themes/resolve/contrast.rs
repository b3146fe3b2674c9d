//! Warnings for stated text that is hard to read.

use super::cascade::Cascade;
use crate::{
    base::diagnostic::{Code, Problem},
    model::tokens::{Palette, TEXT, TOKENS, Token},
};

/// Checks the text that `layer` states.
pub(super) fn check(cascade: &mut Cascade<'_>, layer: usize) {
    for token in TOKENS.iter().filter(|token| token.is_text()) {
        if let Some(problem) = check_token(cascade, token, layer) {
            cascade.reports[layer].push(problem);
        }
    }
}

fn check_token(cascade: &mut Cascade<'_>, token: &'static Token, layer: usize) -> Option<Problem> {
    let text = cascade.get(token.name).filter(|value| value.layer == Some(layer))?.color?;
    let span = cascade.layers[layer].declarations.get(token.name)?.value_span;
    let mut surfaces = Vec::new();
    for (index, &name) in token.readable_on.iter().enumerate() {
        // Body text lands on every surface, so the others count too where the same file chose them.
        if index == 0 || (token.name == TEXT && cascade.get(name)?.layer == Some(layer)) {
            surfaces.push((name, cascade.palette().flat(name).ok()?));
        }
    }
    let &(name, surface) = surfaces.iter().find(|(_, surface)| text.contrast_on(*surface) < token.ratio)?;
    let ratio = (text.contrast_on(surface) * 100.0).floor() / 100.0;
    let nearest = text.readable_on(&surfaces.iter().map(|(_, color)| *color).collect::<Vec<_>>(), token.ratio);
    let message = format!(
        "`{}` ({text}) on `{name}` ({surface}) has a contrast of {ratio:.2}:1, below {}:1",
        token.name, token.ratio
    );
    let help = if nearest.contrast_on(surface) >= token.ratio {
        format!("the nearest colour that passes is {nearest}")
    } else {
        format!("no colour passes on every surface; bring `{name}` closer to `{}`", surfaces[0].0)
    };
    Some(Problem::warning(Code::LowContrast, message).at(span).help(help))
}
