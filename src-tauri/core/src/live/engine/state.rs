//! What the engine has read from the config folder, and what it has yet to write there.

use std::sync::Arc;

use super::{
    css::LiveCss,
    memory::Memory,
    options::Options,
    reload::{IfHalfWritten, Reload},
    screen::Snapshot,
    settings::LiveSettings,
    themes::ChosenThemes,
};
use crate::{ConfigDir, Error, Library};

pub(super) struct State {
    pub settings: LiveSettings,
    pub css: LiveCss,
    pub themes: ChosenThemes,
    pub folder_problems: Vec<Error>,
}

impl State {
    pub fn for_first_frame(options: &Options, library: &Library, memory: Memory) -> State {
        let settings = LiveSettings::read(&options.dir, memory.settings.clone());
        library.show_installed(settings.saved().installed);
        let themes = ChosenThemes::for_first_frame(options, &settings.in_force(), library, memory.into_known_themes());
        State { settings, css: LiveCss::read(&options.dir), themes, folder_problems: Vec::new() }
    }

    /// Reads the settings, the custom CSS and the chosen themes again.
    pub fn reload(&mut self, dir: &ConfigDir, library: &Library, if_half_written: IfHalfWritten) -> Reload {
        let settings = self.settings.reload(dir, if_half_written);
        library.show_installed(self.settings.saved().installed);
        let css = self.css.reload(dir, if_half_written);
        let themes = self.themes.reload(&self.settings.in_force(), library, if_half_written);
        if [settings, css, themes].contains(&Reload::Postponed) { Reload::Postponed } else { Reload::Done }
    }

    pub fn snapshot(&self) -> Arc<Snapshot> {
        Arc::new(Snapshot {
            settings: self.settings.in_force(),
            other_settings_edits: self.settings.other_edits(),
            custom_css: self.css.in_force().clone(),
            light: self.themes.light.clone(),
            dark: self.themes.dark.clone(),
            problems: self.problems(),
            saved_settings: self.settings.saved().clone(),
            known_themes: self.themes.known().clone(),
        })
    }

    fn problems(&self) -> Vec<Error> {
        let mut problems = Vec::new();
        problems.extend(self.settings.file_problem());
        problems.extend(self.css.file_problem());
        for error in [self.settings.save_error(), self.css.save_error()].into_iter().flatten() {
            let message = format!("{}; the change applies until exit", error.message);
            problems.push(Error { message, ..error.clone() });
        }
        problems.extend_from_slice(&self.folder_problems);
        problems
    }
}
