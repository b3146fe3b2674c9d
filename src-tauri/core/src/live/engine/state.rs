//! What the engine has read and been told.

use std::{
    collections::{HashMap, HashSet},
    path::PathBuf,
};

use super::{
    Options,
    memory::{self, Memory},
};
use crate::{
    Change, ConfigDir, CustomCss, DEFAULT_THEME, Diagnostic, Library, Loaded, Mode, Settings, SettingsFile,
    base::{
        diagnostic::{Error, Problem},
        files, limits,
    },
};

/// What the settings ask for, as it was found.
pub(super) struct Chosen {
    pub query: String,
    /// Nothing, if there is no such theme.
    pub found: Option<Loaded>,
    /// Its warnings, or why it cannot be shown.
    pub outcome: Result<Vec<Diagnostic>, Error>,
}

impl Chosen {
    pub fn load(query: &str, library: &Library) -> Chosen {
        let found = library.load(query);
        let outcome = found.as_ref().map_err(Error::clone).and_then(Loaded::checked);
        Chosen { query: query.into(), found: found.ok(), outcome }
    }

    pub fn good(&self) -> Option<&Loaded> {
        self.found.as_ref().filter(|_| self.outcome.is_ok())
    }
}

/// A change that applies but is not on disk.
pub(super) struct Unsaved<T> {
    pub value: T,
    /// Nothing, while the write is under way.
    pub error: Option<Error>,
}

pub(super) struct State {
    dir: ConfigDir,
    /// The themes to use when the settings name none, best first.
    pub defaults: Vec<String>,
    /// The last settings that could be parsed.
    saved: Settings,
    pub settings_diagnostics: Vec<Diagnostic>,
    pub unsaved: Option<Unsaved<Change>>,
    css_bytes: Result<Vec<u8>, Problem>,
    pub saved_css: CustomCss,
    pub unsaved_css: Option<Unsaved<CustomCss>>,
    pub system_mode: Mode,
    pub safe_mode: bool,
    pub preview: Option<Loaded>,
    pub chosen: Chosen,
    /// The last version without errors of each chosen theme, by id.
    pub last_good: HashMap<String, Loaded>,
    pub remembered: Memory,
    pub folder_problems: Vec<Error>,
}

impl State {
    pub fn new(options: &Options, library: &Library) -> State {
        let remembered = Memory::read(&options.dir);
        let from_environment = std::env::var("REDYE_THEME").ok().filter(|theme| !theme.trim().is_empty());
        let saved_css = CustomCss::from_bytes(&options.dir.custom_css(), Ok(Vec::new()));
        let mut state = State {
            dir: options.dir.clone(),
            defaults: [from_environment, options.default_theme.clone(), Some(DEFAULT_THEME.into())]
                .into_iter()
                .flatten()
                .collect(),
            saved: remembered.settings.clone(),
            settings_diagnostics: Vec::new(),
            unsaved: None,
            css_bytes: Ok(Vec::new()),
            saved_css,
            unsaved_css: None,
            system_mode: options.system_mode.or(remembered.system_mode).unwrap_or(Mode::Light),
            safe_mode: options.safe_mode,
            preview: None,
            chosen: Chosen { query: String::new(), found: None, outcome: Ok(Vec::new()) },
            last_good: HashMap::new(),
            remembered,
            folder_problems: Vec::new(),
        };
        state.reload(library, false);
        state
    }

    pub fn settings(&self) -> Settings {
        self.unsaved.as_ref().map_or_else(|| self.saved.clone(), |unsaved| self.saved.with(&unsaved.value))
    }

    pub fn custom_css(&self) -> &CustomCss {
        self.unsaved_css.as_ref().map_or(&self.saved_css, |unsaved| &unsaved.value)
    }

    pub fn mode(&self) -> Mode {
        self.settings().mode.forced().unwrap_or(self.system_mode)
    }

    fn query(&self) -> String {
        self.settings().theme.map_or_else(|| self.defaults[0].clone(), |theme| theme.get(self.mode()).into())
    }

    /// The real paths of the files that are on screen.
    pub fn sources(&self) -> HashSet<PathBuf> {
        let themes = self.chosen.found.iter().chain(&self.preview);
        let fixed = [self.dir.settings(), self.dir.custom_css()];
        themes.flat_map(Loaded::files).chain(fixed.iter().map(PathBuf::as_path)).flat_map(files::trail).collect()
    }

    /// Reads the files that are on screen again. When `patient`, a file that has just become blank, broken or missing
    /// is left for later, as it is probably in mid-save. Says whether all were taken.
    pub fn reload(&mut self, library: &Library, patient: bool) -> bool {
        let settled = [self.reload_settings(patient), self.reload_css(patient), self.reload_theme(library, patient)];
        if let Some(preview) = &mut self.preview
            && let Some(newer) = library.load(preview.id()).ok().filter(|newer| newer.checked().is_ok())
        {
            *preview = newer;
        }
        !settled.contains(&false)
    }

    pub fn reload_settings(&mut self, patient: bool) -> bool {
        let file = SettingsFile::read(&self.dir);
        let is_news = file.settings.as_ref().is_some_and(|new| *new != self.saved)
            || file.diagnostics != self.settings_diagnostics;
        if patient && is_news && (file.is_blank || file.settings.is_none()) {
            return false;
        }
        self.settings_diagnostics = file.diagnostics;
        if let Some(settings) = file.settings {
            let left = self
                .unsaved
                .take()
                .map(|unsaved| Unsaved { value: unsaved.value.overtaken(&self.saved, &settings), ..unsaved });
            self.unsaved = left.filter(|unsaved| settings.with(&unsaved.value) != settings);
            self.saved = settings;
        }
        true
    }

    pub fn reload_css(&mut self, patient: bool) -> bool {
        let path = self.dir.custom_css();
        let bytes = files::read(&path, limits::CUSTOM_CSS_BYTES).map(Option::unwrap_or_default);
        if bytes != self.css_bytes {
            if patient && bytes.as_ref().is_ok_and(Vec::is_empty) {
                return false;
            }
            self.css_bytes = bytes.clone();
            (self.saved_css, self.unsaved_css) = (CustomCss::from_bytes(&path, bytes), None);
        }
        true
    }

    /// Loads the chosen theme if the choice has changed.
    pub fn follow_choice(&mut self, library: &Library) {
        if self.chosen.query != self.query() {
            self.reload_theme(library, false);
        }
    }

    pub fn reload_theme(&mut self, library: &Library, patient: bool) -> bool {
        let chosen = Chosen::load(&self.query(), library);
        let is_new_failure =
            self.chosen.query == chosen.query && chosen.outcome.is_err() && self.chosen.outcome != chosen.outcome;
        if patient && is_new_failure {
            return false;
        }
        if let Some(good) = chosen.good() {
            self.last_good.insert(good.id().into(), good.clone());
        }
        // The other half of a day and night pair stays too.
        let pair = self.settings().theme;
        let is_wanted = |id: &str| {
            chosen.found.as_ref().is_some_and(|found| found.id() == id)
                || pair.iter().any(|pair| Mode::ALL.iter().any(|mode| pair.get(*mode) == id))
        };
        self.last_good.retain(|id, _| is_wanted(id));
        self.remembered.themes.retain(|id, _| is_wanted(id));
        self.chosen = chosen;
        true
    }

    /// Returns the work of making a [`Memory`], which is better done without the lock.
    pub fn memory(&self) -> impl FnOnce() -> Memory + use<> {
        let (last_good, mut themes) = (self.last_good.clone(), self.remembered.themes.clone());
        let (settings, system_mode) = (self.saved.clone(), Some(self.system_mode));
        move || {
            themes.extend(last_good.iter().map(|(id, theme)| (id.clone(), memory::flatten(theme))));
            Memory { settings, system_mode, themes }
        }
    }
}
