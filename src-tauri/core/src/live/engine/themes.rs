//! Loads the chosen themes, and finds stand-ins for those that are broken or missing.

use std::{path::PathBuf, sync::Arc};

use super::{
    choice::{Choice, Lookup},
    memory::KnownThemes,
    options::Options,
    reload::{IfHalfWritten, Reload},
};
use crate::{DEFAULT_THEME, Error, Host, Library, Loaded, Mode, Settings};

/// The themes of both modes are kept loaded, so that a change of mode needs no disk.
pub(super) struct ChosenThemes {
    pub light: Arc<Choice>,
    pub dark: Arc<Choice>,
    chooser: Chooser,
}

struct Chooser {
    /// The themes to use when the settings name none, best first. There is at least one.
    defaults: Vec<String>,
    known: KnownThemes,
    /// What the first frame could not find by id.
    postponed_searches: Vec<String>,
}

#[derive(Clone, Copy)]
enum Search<'a> {
    /// Reads no file of the user's but the theme's own and its bases.
    ForFirstFrame(&'a Host),
    /// May read every file, to find a name or to suggest one.
    Full,
}

impl ChosenThemes {
    pub fn for_first_frame(options: &Options, settings: &Settings, library: &Library, known: KnownThemes) -> Self {
        let mut chooser = Chooser { defaults: default_themes(options), known, postponed_searches: Vec::new() };
        let search = Search::ForFirstFrame(&options.host);
        let light_query = chooser.query(settings, Mode::Light);
        let dark_query = chooser.query(settings, Mode::Dark);
        let light = chooser.load(&light_query, library, search);
        let dark = if dark_query == light_query { light.clone() } else { chooser.load(&dark_query, library, search) };
        ChosenThemes { light, dark, chooser }
    }

    pub fn known(&self) -> &KnownThemes {
        &self.chooser.known
    }

    pub fn take_postponed_searches(&mut self) -> Vec<String> {
        std::mem::take(&mut self.chooser.postponed_searches)
    }

    /// The files of both themes and of their bases.
    pub fn files(&self) -> Vec<PathBuf> {
        let mut files = Vec::new();
        for choice in [&self.light, &self.dark] {
            if let Some(theme) = choice.lookup.theme() {
                files.extend(theme.files().map(PathBuf::from));
            }
        }
        files
    }

    /// The files of other programs that decide what both themes are, or that would bring a missing one back.
    pub fn installed_files(&self, library: &Library) -> Vec<PathBuf> {
        let mut files = Vec::new();
        for choice in [&self.light, &self.dark] {
            files.extend(library.installed_files_behind(&choice.query, choice.lookup.theme()));
            if choice.lookup.theme().is_none() {
                files.extend(library.installed_files_behind(&choice.query, Some(&choice.shown)));
            }
        }
        files.sort();
        files.dedup();
        files
    }

    /// What both themes include, or would if it were there.
    pub fn included_places(&self) -> Vec<PathBuf> {
        let themes = [&self.light, &self.dark].into_iter().filter_map(|choice| choice.lookup.theme());
        themes.flat_map(Loaded::included_places).cloned().collect()
    }

    /// Loads the themes if the settings now ask for others.
    pub fn follow(&mut self, settings: &Settings, library: &Library) {
        let is_current = self.light.query == self.chooser.query(settings, Mode::Light)
            && self.dark.query == self.chooser.query(settings, Mode::Dark);
        if !is_current {
            self.reload(settings, library, IfHalfWritten::Accept);
        }
    }

    pub fn reload(&mut self, settings: &Settings, library: &Library, if_half_written: IfHalfWritten) -> Reload {
        let light_query = self.chooser.query(settings, Mode::Light);
        let dark_query = self.chooser.query(settings, Mode::Dark);
        let light_result = self.chooser.reload(&mut self.light, &light_query, library, if_half_written);
        let dark_result = if dark_query == light_query {
            self.dark = self.light.clone();
            light_result
        } else {
            self.chooser.reload(&mut self.dark, &dark_query, library, if_half_written)
        };
        self.forget_other_themes();
        if light_result == Reload::Postponed { Reload::Postponed } else { dark_result }
    }

    fn forget_other_themes(&mut self) {
        let mut queries = vec![self.light.query.as_str(), self.dark.query.as_str()];
        queries.extend(self.chooser.defaults.iter().map(String::as_str));
        self.chooser.known.keep_names(&queries);
        let ids = [self.light.id(), self.dark.id(), self.light.shown.id(), self.dark.shown.id()];
        self.chooser.known.keep_versions(&ids);
    }
}

impl Chooser {
    fn query(&self, settings: &Settings, mode: Mode) -> String {
        match &settings.theme {
            Some(theme) => theme.get(mode).to_owned(),
            None => self.defaults[0].clone(),
        }
    }

    fn reload(
        &mut self,
        choice: &mut Arc<Choice>,
        query: &str,
        library: &Library,
        if_half_written: IfHalfWritten,
    ) -> Reload {
        let newer = self.load(query, library, Search::Full);
        let looks_half_written = choice.query == query && newer.lookup.is_new_failure_since(&choice.lookup);
        if looks_half_written && if_half_written == IfHalfWritten::Postpone {
            return Reload::Postponed;
        }
        *choice = newer;
        Reload::Done
    }

    fn load(&mut self, query: &str, library: &Library, search: Search<'_>) -> Arc<Choice> {
        let lookup = self.look_up(query, library, search);
        if let Lookup::Usable { theme, .. } = &lookup {
            self.known.set_last_good(theme);
            let shown = theme.clone();
            return Arc::new(Choice { query: query.into(), lookup, shown, shows_default: false, problem: None });
        }
        let last_good = self.last_good(query, &lookup, library);
        let shows_default = last_good.is_none();
        let (shown, explanation) = match last_good {
            Some(stand_in) => stand_in,
            None => self.default_stand_in(query, &lookup, library, search),
        };
        let problem =
            lookup.error().map(|error| Error { message: format!("{}; {explanation}", error.message), ..error.clone() });
        Arc::new(Choice { query: query.into(), lookup, shown, shows_default, problem })
    }

    /// What stays on screen of a theme that is broken or missing, and the words that tell the user so.
    fn last_good(&mut self, query: &str, lookup: &Lookup, library: &Library) -> Option<(Loaded, String)> {
        if let Some(broken) = lookup.theme()
            && let Some(last_good) = self.known.last_good(broken.id(), library)
        {
            return Some((last_good, "its last good version stays on screen".into()));
        }
        let last_good = self.last_good_installed(query, library)?;
        Some((last_good, "its last colours stay on screen".into()))
    }

    fn default_stand_in(
        &mut self,
        query: &str,
        lookup: &Lookup,
        library: &Library,
        search: Search<'_>,
    ) -> (Loaded, String) {
        let default = self.first_usable_default(query, library, search);
        let remedy = if lookup.theme().is_some() { "mended" } else { "back" };
        let explanation = format!("{} is shown until it is {remedy}", default.name());
        (default, explanation)
    }

    /// An installed theme is kept, as another program can take it away without the user's thinking of this one.
    fn last_good_installed(&self, query: &str, library: &Library) -> Option<Loaded> {
        let id = self.known.id_of_name(query).unwrap_or(query);
        if library.is_installed_id(id) { self.known.last_good(id, library) } else { None }
    }

    fn first_usable_default(&mut self, failed_query: &str, library: &Library, search: Search<'_>) -> Loaded {
        for query in self.defaults.clone() {
            if query == failed_query {
                continue;
            }
            if let Lookup::Usable { theme, .. } = self.look_up(&query, library, search) {
                return theme;
            }
        }
        library.built_in()
    }

    fn look_up(&mut self, query: &str, library: &Library, search: Search<'_>) -> Lookup {
        match search {
            Search::ForFirstFrame(host) => self.look_up_without_search(query, library, host),
            Search::Full => self.look_up_with_search(query, library),
        }
    }

    fn look_up_with_search(&mut self, query: &str, library: &Library) -> Lookup {
        match library.load(query) {
            Ok(theme) => {
                self.known.set_id_of_name(query, theme.id());
                Lookup::of_theme(theme)
            }
            Err(error) => {
                if self.last_good_installed(query, library).is_none() {
                    self.known.forget_name(query);
                }
                Lookup::Missing { error }
            }
        }
    }

    fn look_up_without_search(&mut self, query: &str, library: &Library, host: &Host) -> Lookup {
        let mut found = library.load_by_id(query);
        if found.is_none() {
            self.postponed_searches.push(query.into());
            found = self.guess_from_name(query, library, host);
        }
        let Some(theme) = found else {
            return Lookup::NeedsSearch { theme: None };
        };
        if theme.has_base_without_id() {
            self.postponed_searches.push(query.into());
            return Lookup::NeedsSearch { theme: Some(theme) };
        }
        Lookup::of_theme(theme)
    }

    /// The theme that had this name last time, or else the bundled theme that has it. The search corrects a wrong guess.
    fn guess_from_name(&self, name: &str, library: &Library, host: &Host) -> Option<Loaded> {
        if let Some(id) = self.known.id_of_name(name) {
            return library.load_by_id(id);
        }
        let bundled = Library::for_host(host).ok()?.load(name).ok()?;
        library.load_by_id(bundled.id())
    }
}

fn default_themes(options: &Options) -> Vec<String> {
    let mut defaults = Vec::new();
    if let Ok(theme) = std::env::var("REDYE_THEME")
        && !theme.trim().is_empty()
    {
        defaults.push(theme);
    }
    if let Some(theme) = &options.default_theme {
        defaults.push(theme.clone());
    }
    defaults.push(DEFAULT_THEME.into());
    defaults
}
