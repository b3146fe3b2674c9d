//! What windows see: the theme on screen, and what the user is told.
//!
//! Windows wait for this, so nothing here touches the disk. It is given neither the folder nor the library.

use std::{path::PathBuf, sync::Arc};

use super::{
    choice::Choice,
    memory::KnownThemes,
    model::{Chosen, Event, Paint, Status},
};
use crate::{Code, Color, CustomCss, Error, Loaded, Mode, Settings};

/// A copy of all that has been read from the config folder, with the unsaved changes applied.
pub(super) struct Snapshot {
    pub settings: Settings,
    /// Goes up with each edit of `config.json` that changes no setting.
    pub other_settings_edits: u64,
    pub custom_css: CustomCss,
    pub light: Arc<Choice>,
    pub dark: Arc<Choice>,
    /// All but those of the chosen themes.
    pub problems: Vec<Error>,
    /// This and `known_themes` make the memory, so that saving it at exit need not wait for a reload.
    pub saved_settings: Settings,
    pub known_themes: KnownThemes,
}

impl Snapshot {
    fn choice(&self, mode: Mode) -> &Choice {
        match mode {
            Mode::Light => &self.light,
            Mode::Dark => &self.dark,
        }
    }
}

/// A theme that is shown in place of the chosen one.
#[derive(Clone)]
pub(super) enum Preview {
    /// A theme of the library, which is read again when its files change.
    Listed(Arc<Loaded>),
    /// A theme that the caller loaded. The library may have another with its id, so it stays as it is.
    Given(Arc<Loaded>),
}

impl Preview {
    pub fn theme(&self) -> &Arc<Loaded> {
        match self {
            Preview::Listed(theme) | Preview::Given(theme) => theme,
        }
    }
}

/// Everything that decides what is on screen.
pub(super) struct Inputs {
    pub snapshot: Arc<Snapshot>,
    pub system_mode: Mode,
    pub safe_mode: bool,
    pub preview: Option<Preview>,
}

impl Inputs {
    pub fn mode(&self) -> Mode {
        self.snapshot.settings.mode.forced().unwrap_or(self.system_mode)
    }

    fn choice(&self) -> &Choice {
        self.snapshot.choice(self.mode())
    }

    fn accent(&self) -> Option<Color> {
        self.snapshot.settings.accent.as_ref().and_then(|accent| accent.parse().ok())
    }

    pub fn chosen(&self) -> Chosen {
        let choice = self.choice();
        let has_broken_settings = self.snapshot.problems.iter().any(|problem| problem.code == Code::BrokenSettings);
        let choice_is_unknown = has_broken_settings && self.snapshot.settings.theme.is_none();
        Chosen {
            theme: choice.shown.clone(),
            mode: self.mode(),
            accent: self.accent(),
            is_fallback: choice_is_unknown || choice.shows_default,
        }
    }

    fn has_changed_off_screen_since(&self, earlier: &Arc<Snapshot>) -> bool {
        if self.snapshot.other_settings_edits != earlier.other_settings_edits {
            return true;
        }
        if self.preview.is_none() || Arc::ptr_eq(&self.snapshot, earlier) {
            return false;
        }
        let mode = self.mode();
        earlier.choice(mode).shown.resolve(Some(mode), None) != self.choice().shown.resolve(Some(mode), None)
    }

    fn paint(&self, revision: u64) -> Paint {
        let theme = match &self.preview {
            Some(preview) => preview.theme(),
            None => &self.choice().shown,
        };
        let accent = self.accent();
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
    /// The snapshot that the last events told of.
    announced: Arc<Snapshot>,
}

impl Screen {
    pub fn new(inputs: Inputs) -> Screen {
        let paint = inputs.paint(1);
        let status = inputs.status(&paint);
        let announced = inputs.snapshot.clone();
        Screen { inputs, paint: Arc::new(paint), status: Arc::new(status), announced }
    }

    /// Catches up with the inputs, and returns an event for each part that has changed.
    pub fn refresh(&mut self) -> Vec<Event> {
        let paint = self.inputs.paint(self.paint.revision + 1);
        let status = self.inputs.status(&paint);

        let mut events = Vec::new();
        if paint.theme != self.paint.theme || paint.css != self.paint.css {
            self.paint = Arc::new(paint);
            events.push(Event::Paint(self.paint.clone()));
        }
        if status != *self.status {
            self.status = Arc::new(status);
            events.push(Event::Status(self.status.clone()));
        }
        if self.inputs.snapshot.custom_css.revision != self.announced.custom_css.revision {
            events.push(Event::CustomCss);
        }
        if self.inputs.has_changed_off_screen_since(&self.announced) {
            events.push(Event::OffScreen);
        }
        self.announced = self.inputs.snapshot.clone();
        events
    }
}
