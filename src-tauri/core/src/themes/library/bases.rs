//! Follows a theme's chain of bases.

use std::path::Path;

use super::{
    file_theme::FileTheme,
    installed,
    loaded::Loaded,
    lookup::{Order, Sources, unknown_theme},
};
use crate::{
    base::{
        diagnostic::{Code, Error, Problem},
        limits, names,
    },
    model::tokens::BACKGROUND,
};

/// How hard to look for a base that is not named by its id.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Effort {
    IdsOnly,
    Search,
    SearchAndSuggest,
}

/// Loads a theme's bases. If one cannot be used, the result carries that as an error.
pub(super) fn with_bases(sources: &Sources, theme: FileTheme, effort: Effort) -> Loaded {
    let nearest = with_bases_in_order(sources, theme.clone(), effort, Order::NearestFirst);
    let has_cycle = nearest.broken_link.as_ref().is_some_and(|problem| problem.code == Code::BaseCycle);
    if !has_cycle {
        return nearest;
    }
    // Siblings that seem to name each other must mean a theme at the top, where version 0.1 looked first.
    let mut from_top = with_bases_in_order(sources, theme, effort, Order::TopFirst);
    // A change to either chain can change the outcome.
    from_top.needed_search = true;
    if from_top.broken_link.is_none() { from_top } else { nearest }
}

fn with_bases_in_order(sources: &Sources, theme: FileTheme, effort: Effort, order: Order) -> Loaded {
    let mut builder = ChainBuilder { sources, effort, order, chain: vec![theme], needed_search: false };
    let broken_link = builder.follow_bases().err();
    let ChainBuilder { mut chain, needed_search, .. } = builder;
    if broken_link.is_none() && !chain.iter().any(states_background) {
        chain.push(sources.bundled.default_theme());
    }

    let themes: Vec<_> = chain.iter().map(|link| (sources.bundled.author_of(link), link.theme())).collect();
    let renamed = sources.variables.with_helpers_apart(&themes).map(Into::into);
    Loaded { chain, broken_link, needed_search, variables: sources.variables.clone(), renamed }
}

fn states_background(link: &FileTheme) -> bool {
    link.theme().declarations().any(|declaration| declaration.name == BACKGROUND)
}

struct ChainBuilder<'a> {
    sources: &'a Sources,
    effort: Effort,
    order: Order,
    /// The theme itself, then the bases found so far.
    chain: Vec<FileTheme>,
    needed_search: bool,
}

impl ChainBuilder<'_> {
    fn follow_bases(&mut self) -> Result<(), Problem> {
        while let Some(child) = self.chain.last().cloned() {
            let Some((written, span)) = &child.theme().base else { break };
            self.add_base(written, &child).map_err(|problem| problem.at(*span))?;
        }
        Ok(())
    }

    fn add_base(&mut self, written: &str, child: &FileTheme) -> Result<(), Problem> {
        let base = self.find_base(written, child).map_err(|error| missing_base(written, child, error))?;
        if self.chain.iter().any(|link| link.is_same_as(&base)) {
            let mut ids: Vec<&str> = self.chain.iter().map(|link| link.id.as_str()).collect();
            ids.push(&base.id);
            let message = format!("the bases form a cycle: {}", ids.join(" → "));
            return Err(Problem::error(Code::BaseCycle, message).help("give one of them another base"));
        }
        // Only the bases that the user's files name count toward the limit.
        let named_by_user = self.chain.iter().filter(|link| !link.is_bundled()).count();
        if named_by_user > limits::BASES {
            let message = format!("the chain is past the limit of {} bases", limits::BASES);
            return Err(Problem::error(Code::Limit, message).help("merge some of the files"));
        }
        self.chain.push(base);
        Ok(())
    }

    fn find_base(&mut self, written: &str, child: &FileTheme) -> Result<FileTheme, Error> {
        if let Some(base) = self.sources.find_base_by_id(written, child, self.order) {
            return Ok(base);
        }
        let id = names::id_of(Path::new(written));
        let may_look_now = self.effort != Effort::IdsOnly || !installed::is_slow_to_find(&id);
        if may_look_now && let Some(base) = self.sources.find_installed_by_id(&id) {
            return Ok(base);
        }
        self.needed_search = true;
        if self.effort == Effort::IdsOnly {
            return Err(unknown_theme(written));
        }
        match self.sources.find_by_name(written, Some(child)) {
            Err(error) if error.code == Code::UnknownTheme => {}
            outcome => return outcome,
        }
        match self.sources.find_installed_by_name(written) {
            Err(error) if error.code == Code::UnknownTheme && self.effort == Effort::SearchAndSuggest => {
                Err(self.sources.with_suggestion(error, written))
            }
            outcome => outcome,
        }
    }
}

fn missing_base(written: &str, child: &FileTheme, error: Error) -> Problem {
    if names::key(written) == names::key(&child.id) {
        return Problem::error(Code::BaseCycle, "the theme is its own base, which is a cycle")
            .help("name another theme, such as `dark`");
    }
    let code = match error.code {
        Code::UnknownTheme => Code::UnknownBase,
        other => other,
    };
    Problem { help: error.help, ..Problem::error(code, format!("the base cannot be found: {}", error.message)) }
}
