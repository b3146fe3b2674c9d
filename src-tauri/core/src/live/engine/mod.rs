//! The running theme: follows the config folder and the user's choices, and tells listeners what to show.
//!
//! `state` holds what has been read from disk, and `screen` what windows see. `shared` has the rules for their locks.
//!
//! Three threads work for the engine, each asleep unless there is something to do: the reactor reloads what is on
//! screen, the scanner keeps the list, and one more calls the listeners, so that they can call back without a deadlock.

mod choice;
mod css;
mod inbox;
mod listeners;
mod memory;
mod model;
mod options;
mod reactor;
mod reload;
mod saving;
mod scanner;
mod screen;
mod settings;
mod shared;
mod state;
mod themes;

use std::{
    sync::{Arc, atomic::Ordering},
    thread,
};

use self::{
    inbox::{Message, Task},
    listeners::Listeners,
    screen::Preview,
    shared::Shared,
};
pub use self::{
    listeners::Subscription,
    model::{Chosen, Event, Paint, Progress, Status},
    options::Options,
};
use crate::{Change, Code, ConfigDir, CustomCss, Error, Library, Loaded, Mode, Page, Query, Resolved};

/// The running theme of one config folder. Dropping it stops its threads.
///
/// [`Engine::paint`], [`Engine::status`], [`Engine::custom_css`], [`Engine::set_system_mode`] and ending a preview
/// never wait for the disk, so a UI thread can call them.
///
/// ```
/// use redye_core::{Change, ConfigDir, Engine, Options};
///
/// # let folder = tempfile::tempdir().unwrap();
/// let engine = Engine::start(Options::new(ConfigDir::new(folder.path())))?;
/// engine.update(Change::default().theme("dracula"))?;
/// assert_eq!(engine.paint().theme.vars["--bg-primary"], "#282a36");
/// # Ok::<(), redye_core::Error>(())
/// ```
pub struct Engine {
    shared: Arc<Shared>,
    listeners: Arc<Listeners>,
}

impl Engine {
    /// Reads the settings and the chosen theme, and starts watching. It fails only if the [`Host`](crate::Host) has an
    /// error or no thread can be started: a problem with the user's files shows in [`Engine::status`].
    ///
    /// It does not search the folder. A theme that goes by a name which no earlier launch has seen, or the message
    /// that the theme is missing, follows as an event.
    pub fn start(options: Options) -> Result<Engine, Error> {
        // If this fails, the bundled themes still work and the first save says why.
        let _ = std::fs::create_dir_all(options.dir.themes());
        let mut library = Library::for_host(&options.host)?.extended_by_tree(&options.dir.themes());
        if let Some(places) = &options.installed {
            library = library.with_installed(places.clone());
        }
        let (shared, inboxes) = Shared::new(options, library);
        let engine = Engine { shared: Arc::new(shared), listeners: Arc::default() };

        let shared = engine.shared.clone();
        spawn("redye-reactor", move || reactor::run(&shared, &inboxes.reactor))?;
        let shared = engine.shared.clone();
        spawn("redye-scanner", move || scanner::run(&shared, &inboxes.scanner))?;
        let listeners = engine.listeners.clone();
        spawn("redye-events", move || listeners.deliver(&inboxes.events))?;
        Ok(engine)
    }

    /// Calls `listener` after each change from now on. If it panics, it and the others still get their events.
    pub fn subscribe(&self, listener: impl Fn(&Event) + Send + Sync + 'static) -> Subscription {
        self.listeners.add(Arc::new(listener))
    }

    /// The config folder.
    pub fn dir(&self) -> &ConfigDir {
        &self.shared.dir
    }

    /// The themes that there are.
    pub fn library(&self) -> &Library {
        &self.shared.library
    }

    /// What is on screen.
    pub fn paint(&self) -> Arc<Paint> {
        self.shared.screen().paint.clone()
    }

    /// The theme in effect, whatever is being previewed.
    pub fn chosen(&self) -> Chosen {
        self.shared.screen().inputs.chosen()
    }

    /// The settings, and what the user should be told.
    pub fn status(&self) -> Arc<Status> {
        self.shared.screen().status.clone()
    }

    /// The themes that match. The first call reads the whole folder.
    pub fn list(&self, query: &Query) -> Page {
        self.shared.list_is_wanted.store(true, Ordering::Relaxed);
        scanner::read_list(&self.shared);
        self.library().list(query)
    }

    /// Like [`Engine::list`], but returns at once with the themes that have been read so far, and with the progress if
    /// there are more. [`Event::Themes`] says when to ask again.
    pub fn list_so_far(&self, query: &Query) -> (Page, Option<Progress>) {
        let was_wanted = self.shared.list_is_wanted.swap(true, Ordering::Relaxed);
        if !was_wanted {
            let total = self.library().file_count();
            *self.shared.progress.lock() = Some(Progress { done: 0, total });
            self.shared.ask_scanner(Task::ReadList);
        } else if self.library().installed_list_is_due() {
            self.shared.ask_scanner(Task::ReadList);
        }
        let progress = *self.shared.progress.lock();
        (self.library().list(query), progress)
    }

    /// Any theme's variables in `mode`, or in the mode that it would be shown in.
    pub fn resolve(&self, theme: &str, mode: Option<Mode>) -> Result<Resolved, Error> {
        let theme = self.load_without_errors(theme)?;
        let mode = mode.unwrap_or_else(|| self.shared.screen().inputs.mode());
        Ok(theme.resolve(Some(mode), None))
    }

    /// Changes the settings and saves them. After [`Code::NotSaved`] the change still applies, until exit.
    pub fn update(&self, change: Change) -> Result<(), Error> {
        let change = change.checked(self.library(), &self.status().settings)?;
        saving::show_settings_change(&self.shared, change);
        saving::save_settings(&self.shared)
    }

    /// Chooses the next theme of the list that has no error.
    pub fn next_theme(&self) -> Result<(), Error> {
        let themes = self.list(&Query::default()).themes;
        let status = self.status();
        let first_candidate = match themes.iter().position(|theme| theme.id == status.chosen) {
            Some(position) => position + 1,
            None => 0,
        };
        let (earlier, later) = themes.split_at(first_candidate);
        match later.iter().chain(earlier).find(|theme| theme.ok) {
            Some(next) => self.update(Change::default().theme(next.id.as_str())),
            None => Ok(()),
        }
    }

    /// Shows a theme without saving it, or with `None` goes back to the chosen one.
    pub fn preview(&self, theme: Option<&str>) -> Result<(), Error> {
        let preview = match theme {
            Some(query) => Some(Preview::Listed(Arc::new(self.load_without_errors(query)?))),
            None => None,
        };
        self.shared.change_screen(|inputs| inputs.preview = preview);
        Ok(())
    }

    /// Like [`Engine::preview`], for a theme that need not be in the library, such as one from [`Library::load_file`].
    /// It is shown as it was loaded, whatever becomes of its file.
    pub fn preview_loaded(&self, theme: Arc<Loaded>) -> Result<(), Error> {
        theme.checked()?;
        self.shared.change_screen(|inputs| inputs.preview = Some(Preview::Given(theme)));
        Ok(())
    }

    /// The theme on screen, if it was given to [`Engine::preview_loaded`].
    pub fn loaded_preview(&self) -> Option<Arc<Loaded>> {
        match &self.shared.screen().inputs.preview {
            Some(Preview::Given(theme)) => Some(theme.clone()),
            _ => None,
        }
    }

    /// Holds custom CSS off until it is turned on again, as [`Options::safe_mode`] does. The settings stay as they are.
    pub fn enter_safe_mode(&self) {
        self.shared.change_screen(|inputs| inputs.safe_mode = true);
    }

    /// Tells the engine that the system's mode has changed.
    pub fn set_system_mode(&self, mode: Mode) {
        self.shared.change_screen(|inputs| inputs.system_mode = mode);
    }

    /// The custom CSS, whether it is on or off.
    pub fn custom_css(&self) -> CustomCss {
        self.shared.screen().inputs.snapshot.custom_css.clone()
    }

    /// Applies and saves custom CSS. Given the `revision` that the text was edited from, it fails with
    /// [`Code::Conflict`] instead of replacing someone else's edit. After [`Code::NotSaved`] the text still applies.
    pub fn set_custom_css(&self, text: &str, revision: Option<&str>) -> Result<CustomCss, Error> {
        saving::show_and_save_css(&self.shared, text, revision)
    }

    /// Takes in changes to the themes folder now, without waiting for the watcher.
    pub fn rescan(&self) {
        self.library().rescan();
        self.shared.ask_scanner(Task::Rescan);
        self.shared.ask_scanner(Task::ReadList);
    }

    /// Saves the last good state now. Call it before the process exits.
    pub fn flush(&self) {
        self.shared.save_memory();
    }

    fn load_without_errors(&self, query: &str) -> Result<Loaded, Error> {
        let theme = self.library().load(query)?;
        theme.checked()?;
        Ok(theme)
    }
}

impl Drop for Engine {
    fn drop(&mut self) {
        self.flush();
        self.shared.is_stopping.store(true, Ordering::Relaxed);
        self.listeners.clear();
        self.shared.ask_scanner(Task::Stop);
        self.shared.tell_reactor(Message::Stop);
    }
}

fn spawn(name: &str, work: impl FnOnce() + Send + 'static) -> Result<(), Error> {
    match thread::Builder::new().name(name.into()).spawn(work) {
        Ok(_) => Ok(()),
        Err(error) => Err(Error::new(Code::System, format!("no thread could be started: {error}"))),
    }
}
