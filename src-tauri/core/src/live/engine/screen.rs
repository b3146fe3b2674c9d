//! What windows see: the theme on screen, and what the user is told.
//!
//! Windows wait for this, so nothing here touches the disk. It is given neither the folder nor the library.

use std::{path::PathBuf, sync::Arc};

use super::{
    choice::Choice,
    memory::KnownThemes,
    model::{Event, Paint, Status},
};
use crate::{CustomCss, Error, Loaded, Mode, Settings};

/// A copy of all that has been read from the config folder, with the unsaved changes applied.
pub(super) struct Snapshot {
    pub settings: Settings,
    pub custom_css: CustomCss,
    pub light: Arc<Choice>,
    pub dark: Arc<Choice>,
    /// All but those of the chosen themes.
    pub problems: Vec<Error>,
    /// This and `known_themes` make the memory, so that saving it at exit need not wait for a reload.
    pub saved_settings: Settings,
    pub known_themes: KnownThemes,
}

/// Everything that decides what is on screen.
pub(super) struct Inputs {
    pub snapshot: Arc<Snapshot>,
    pub system_mode: Mode,
    pub safe_mode: bool,
    pub preview: Option<Arc<Loaded>>,
}

impl Inputs {
    pub fn mode(&self) -> Mode {
        self.snapshot.settings.mode.forced().unwrap_or(self.system_mode)
    }

    fn choice(&self) -> &Choice {
        match self.mode() {
            Mode::Light => &self.snapshot.light,
            Mode::Dark => &self.snapshot.dark,
        }
    }

    fn paint(&self, revision: u64) -> Paint {
        let theme = match &self.preview {
            Some(preview) => preview,
            None => &self.choice().shown,
        };
        let accent = self.snapshot.settings.accent.as_ref().and_then(|accent| accent.parse().ok());
        Paint {
            revision,
            theme: theme.resolve(Some(self.mode()), accent),
            css: self.css_rules(),
            own_looks: theme.own_looks(accent),
        }
    }

    fn css_rules(&self) -> Arc<str> {
        if self.safe_mode || !self.snapshot.settings.custom_css {
            return Arc::default();
        }
        self.snapshot.custom_css.rules.clone().unwrap_or_default()
    }

    fn status(&self, paint: &Paint) -> Status {
        let choice = self.choice();
        let mut problems = Vec::new();
        problems.extend(choice.problem.clone());
        problems.extend_from_slice(&self.snapshot.problems);
        Status {
            id: paint.theme.id.clone(),
            name: paint.theme.name.clone(),
            mode: paint.theme.mode,
            chosen: choice.id().into(),
            path: choice.lookup.theme().and_then(Loaded::path).map(PathBuf::from),
            warnings: choice.lookup.warnings().to_vec(),
            settings: self.snapshot.settings.clone(),
            system_mode: self.system_mode,
            previewing: self.preview.is_some(),
            safe_mode: self.safe_mode,
            problems,
        }
    }
}

pub(super) struct Screen {
    pub inputs: Inputs,
    pub paint: Arc<Paint>,
    pub status: Arc<Status>,
    css_revision: String,
}

impl Screen {
    pub fn new(inputs: Inputs) -> Screen {
        let paint = inputs.paint(1);
        let status = inputs.status(&paint);
        let css_revision = inputs.snapshot.custom_css.revision.clone();
        Screen { inputs, paint: Arc::new(paint), status: Arc::new(status), css_revision }
    }

    /// Catches up with the inputs, and returns an event for each part that has changed.
    pub fn refresh(&mut self) -> Vec<Event> {
        let paint = self.inputs.paint(self.paint.revision + 1);
        let status = self.inputs.status(&paint);
        let css_revision = &self.inputs.snapshot.custom_css.revision;

        let mut events = Vec::new();
        if paint.theme != self.paint.theme || paint.css != self.paint.css {
            self.paint = Arc::new(paint);
            events.push(Event::Paint(self.paint.clone()));
        }
        if status != *self.status {
            self.status = Arc::new(status);
            events.push(Event::Status(self.status.clone()));
        }
        if *css_revision != self.css_revision {
            self.css_revision = css_revision.clone();
            events.push(Event::CustomCss);
        }
        events
    }
}
