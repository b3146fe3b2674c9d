//! What follows from the state: the theme on screen, and what the user is told.

use std::{path::PathBuf, sync::Arc};

use super::{
    model::{Event, Paint, Status},
    state::{Chosen, State},
};
use crate::{Code, Diagnostic, Error, Library, Loaded};

pub(super) struct Screen {
    pub paint: Arc<Paint>,
    pub status: Arc<Status>,
    css_revision: String,
}

impl Screen {
    pub fn of(state: &State, library: &Library) -> Screen {
        let (chosen, settings) = (&state.chosen, state.settings());
        let (shown, problem) = match (&chosen.found, &chosen.outcome) {
            (Some(found), Ok(_)) => (found.clone(), None),
            (_, outcome) => {
                let (stand_in, words) = state.stand_in(library);
                (
                    stand_in,
                    outcome
                        .clone()
                        .err()
                        .map(|error| Error { message: format!("{}; {words}", error.message), ..error }),
                )
            }
        };
        let accent = settings.accent.as_ref().and_then(|accent| accent.parse().ok());
        let on_screen = state.preview.as_ref().unwrap_or(&shown);
        let theme = on_screen.resolve(Some(state.mode()), accent);
        let css =
            state.custom_css().rules.clone().filter(|_| settings.custom_css && !state.safe_mode).unwrap_or_default();
        let status = Status {
            id: theme.id.clone(),
            name: theme.name.clone(),
            mode: theme.mode,
            chosen: chosen.found.as_ref().map_or(chosen.query.as_str(), Loaded::id).into(),
            path: chosen.found.as_ref().and_then(Loaded::path).map(PathBuf::from),
            warnings: chosen.outcome.clone().unwrap_or_default(),
            settings,
            system_mode: state.system_mode,
            previewing: state.preview.is_some(),
            safe_mode: state.safe_mode,
            problems: problem.into_iter().chain(state.other_problems()).collect(),
        };
        Screen {
            paint: Arc::new(Paint { revision: 1, theme, css, own_looks: on_screen.own_looks(accent) }),
            status: Arc::new(status),
            css_revision: state.custom_css().revision.clone(),
        }
    }

    /// Takes over what differs in `next`, and returns an event for each such part.
    pub fn advance(&mut self, mut next: Screen) -> Vec<Event> {
        let mut events = Vec::new();
        if (&next.paint.theme, &next.paint.css) != (&self.paint.theme, &self.paint.css) {
            Arc::make_mut(&mut next.paint).revision = self.paint.revision + 1;
            self.paint = next.paint;
            events.push(Event::Paint(self.paint.clone()));
        }
        if next.status != self.status {
            self.status = next.status;
            events.push(Event::Status(self.status.clone()));
        }
        if next.css_revision != self.css_revision {
            self.css_revision = next.css_revision;
            events.push(Event::CustomCss);
        }
        events
    }
}

impl State {
    /// What stands in for a chosen theme that is broken or missing, and the words for it.
    fn stand_in(&self, library: &Library) -> (Loaded, String) {
        let id = self.chosen.found.as_ref().map(Loaded::id);
        if let Some(earlier) =
            id.and_then(|id| self.last_good.get(id).cloned().or_else(|| self.remembered.restore(id, library)))
        {
            return (earlier, "its last good version stays on screen".into());
        }
        let others = self.defaults.iter().filter(|query| **query != self.chosen.query);
        let fallback = others
            .filter_map(|query| Chosen::load(query, library).good().cloned())
            .next()
            .unwrap_or_else(|| library.built_in());
        let words =
            format!("{} is shown until it is {}", fallback.name(), if id.is_some() { "mended" } else { "back" });
        (fallback, words)
    }

    fn other_problems(&self) -> Vec<Error> {
        let settings = (!self.settings_diagnostics.is_empty()).then(|| {
            let has_error = self.settings_diagnostics.iter().any(Diagnostic::is_error);
            let error = if has_error {
                Error::new(Code::BrokenSettings, "config.json has an error")
            } else {
                Error::new(Code::Repaired, "config.json has a slip, and was read as meant")
            };
            error.because(self.settings_diagnostics.clone())
        });
        let css = self.saved_css.rules.is_none().then(|| {
            Error::new(Code::Unreadable, "custom.css cannot be used").because(self.saved_css.diagnostics.clone())
        });
        let unsaved = [
            self.unsaved.as_ref().and_then(|unsaved| unsaved.error.as_ref()),
            self.unsaved_css.as_ref().and_then(|unsaved| unsaved.error.as_ref()),
        ];
        let unsaved = unsaved.into_iter().flatten().map(|error| Error {
            message: format!("{}; the change applies until exit", error.message),
            ..error.clone()
        });
        [settings, css].into_iter().flatten().chain(unsaved).chain(self.folder_problems.iter().cloned()).collect()
    }
}
