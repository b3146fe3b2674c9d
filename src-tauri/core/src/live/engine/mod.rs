//! The running theme: follows the config folder and the user's choices, and tells listeners what to show.
//!
//! Three threads work for it, each asleep unless there is something to do: the reactor reloads what is on screen, the
//! scanner keeps the list, and one more calls the listeners, so that they can call back without a deadlock.

mod memory;
mod model;
mod reactor;
mod scanner;
mod screen;
mod state;

use std::{
    sync::{
        Arc, Weak,
        atomic::{AtomicBool, Ordering},
        mpsc::{self, Sender},
    },
    thread,
};

use parking_lot::Mutex;

pub use self::model::{Event, Paint, Progress, Status};
use self::{
    reactor::Message,
    scanner::Task,
    screen::Screen,
    state::{State, Unsaved},
};
use crate::{
    Change, Code, ConfigDir, CustomCss, Error, Host, Library, Mode, Page, Query, Resolved,
    base::{diagnostic::Problem, files, limits},
    config::settings,
    live::watch::Plan,
};

/// How to start an [`Engine`].
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Options {
    /// The config folder. It is created if it is missing.
    pub dir: ConfigDir,
    /// The theme to use when neither the settings nor `$REDYE_THEME` name one.
    pub default_theme: Option<String>,
    /// The system's mode. If it is not known yet, the last known one is used.
    pub system_mode: Option<Mode>,
    /// Starts with custom CSS off, without changing the settings.
    pub safe_mode: bool,
    /// The app's own variables and themes.
    pub host: Host,
}

impl Options {
    /// The defaults, for this folder.
    pub fn new(dir: ConfigDir) -> Options {
        Options { dir, default_theme: None, system_mode: None, safe_mode: false, host: Host::default() }
    }
}

type Listener = Arc<dyn Fn(&Event) + Send + Sync>;
type Listeners = Mutex<Vec<Listener>>;

struct Inner {
    state: State,
    screen: Screen,
}

struct Shared {
    dir: ConfigDir,
    library: Library,
    inner: Mutex<Inner>,
    plan: Mutex<Arc<Plan>>,
    scanning: Mutex<()>,
    progress: Mutex<Option<Progress>>,
    /// Themes that are not on screen are read only once someone has asked for the list.
    list_is_wanted: AtomicBool,
    is_stopping: AtomicBool,
    reactor: Sender<Message>,
    scanner: Sender<Task>,
    events: Sender<Event>,
}

impl Shared {
    fn change<T>(&self, work: impl FnOnce(&mut State) -> T) -> T {
        let mut inner = self.inner.lock();
        let result = work(&mut inner.state);
        self.publish(&mut inner);
        result
    }

    /// Events are queued under the lock, so that they arrive in the order of the changes.
    fn publish(&self, Inner { state, screen }: &mut Inner) {
        state.follow_choice(&self.library);
        let events = screen.advance(Screen::of(state, &self.library));
        if !events.is_empty() && state.preview.is_none() {
            self.ask(Task::Remember);
        }
        events.into_iter().for_each(|event| self.emit(event));
    }

    fn remember(&self) {
        let memory = self.inner.lock().state.memory();
        memory().write(&self.dir);
    }

    // Sending fails only once the engine has stopped.
    fn ask(&self, task: Task) {
        let _ = self.scanner.send(task);
    }

    fn emit(&self, event: Event) {
        let _ = self.events.send(event);
    }
}

/// The running theme of one config folder. Dropping it stops its threads.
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

/// Keeps a listener's place. Dropping it does not remove the listener.
pub struct Subscription {
    listeners: Weak<Listeners>,
    listener: Weak<dyn Fn(&Event) + Send + Sync>,
}

impl Subscription {
    /// Removes the listener.
    pub fn unsubscribe(self) {
        if let Some(listeners) = self.listeners.upgrade() {
            listeners.lock().retain(|listener| !std::ptr::addr_eq(Arc::as_ptr(listener), self.listener.as_ptr()));
        }
    }
}

impl Engine {
    /// Reads the settings and the chosen theme, and starts watching. It fails only if the [`Host`] has an error or
    /// no thread can be started: a problem with the user's files shows in [`Engine::status`].
    pub fn start(options: Options) -> Result<Engine, Error> {
        // If this fails, the bundled themes still work and the first save says why.
        let _ = std::fs::create_dir_all(options.dir.themes());
        let library = Library::for_host(&options.host)?.with_folder(&options.dir.themes(), true);
        let state = State::new(&options, &library);
        let screen = Screen::of(&state, &library);
        let ((reactor, messages), (scanner, tasks), (events, queue)) =
            (mpsc::channel(), mpsc::channel(), mpsc::channel());
        let shared = Arc::new(Shared {
            dir: options.dir,
            library,
            inner: Mutex::new(Inner { state, screen }),
            plan: Mutex::default(),
            scanning: Mutex::default(),
            progress: Mutex::default(),
            list_is_wanted: AtomicBool::new(false),
            is_stopping: AtomicBool::new(false),
            reactor,
            scanner,
            events,
        });
        let engine = Engine { shared, listeners: Arc::default() };
        let (for_reactor, for_scanner, listeners) =
            (engine.shared.clone(), engine.shared.clone(), engine.listeners.clone());
        spawn("redye-reactor", move || reactor::run(&for_reactor, &messages))?;
        spawn("redye-scanner", move || scanner::run(&for_scanner, &tasks))?;
        spawn("redye-events", move || {
            for event in queue {
                let listeners = listeners.lock().clone();
                listeners.iter().for_each(|listener| listener(&event));
            }
        })?;
        Ok(engine)
    }

    /// Calls `listener` after each change from now on.
    pub fn subscribe(&self, listener: impl Fn(&Event) + Send + Sync + 'static) -> Subscription {
        let listener: Listener = Arc::new(listener);
        let subscription =
            Subscription { listeners: Arc::downgrade(&self.listeners), listener: Arc::downgrade(&listener) };
        self.listeners.lock().push(listener);
        subscription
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
        self.shared.inner.lock().screen.paint.clone()
    }

    /// The settings, and what the user should be told.
    pub fn status(&self) -> Arc<Status> {
        self.shared.inner.lock().screen.status.clone()
    }

    /// The themes that match. The first call reads the whole folder.
    pub fn list(&self, query: &Query) -> Page {
        self.shared.list_is_wanted.store(true, Ordering::Relaxed);
        scanner::read_themes(&self.shared);
        self.library().list(query)
    }

    /// Like [`Engine::list`], but returns at once with the themes that have been read so far, and with the progress if
    /// there are more. [`Event::Themes`] says when to ask again.
    pub fn list_so_far(&self, query: &Query) -> (Page, Option<Progress>) {
        if !self.shared.list_is_wanted.swap(true, Ordering::Relaxed) {
            *self.shared.progress.lock() = Some(Progress { done: 0, total: self.library().file_count() });
            self.shared.ask(Task::List);
        }
        let progress = *self.shared.progress.lock();
        (self.library().list(query), progress)
    }

    /// Any theme's variables in `mode`, or in the mode that it would be shown in.
    pub fn resolve(&self, theme: &str, mode: Option<Mode>) -> Result<Resolved, Error> {
        let theme = self.library().load(theme)?;
        theme.checked()?;
        let mode = mode.unwrap_or_else(|| self.shared.inner.lock().state.mode());
        Ok(theme.resolve(Some(mode), None))
    }

    /// Changes the settings and saves them. After [`Code::NotSaved`] the change still applies, until exit.
    pub fn update(&self, change: Change) -> Result<(), Error> {
        let change = change.checked(self.library(), &self.status().settings)?;
        let mut inner = self.shared.inner.lock();
        let state = &mut inner.state;
        let chooses_theme = change.theme.is_some();
        state.preview = state.preview.take().filter(|_| !chooses_theme);
        state.safe_mode &= change.custom_css != Some(true);
        state.reload_settings(true);
        let change = state.unsaved.take().map(|unsaved| unsaved.value).unwrap_or_default().then(change);
        state.unsaved = Some(Unsaved { value: change.clone(), error: None });
        if chooses_theme {
            state.reload_theme(self.library(), false);
        }
        // The screen need not wait for the disk.
        self.shared.publish(&mut inner);
        let result = settings::save(self.dir(), &change);
        inner.state.unsaved = result.clone().err().map(|error| Unsaved { value: change, error: Some(error) });
        inner.state.reload_settings(false);
        self.shared.publish(&mut inner);
        result
    }

    /// Chooses the next theme of the list that has no error.
    pub fn next_theme(&self) -> Result<(), Error> {
        let (themes, current) = (self.list(&Query::default()).themes, self.status().chosen.clone());
        let after = themes.iter().position(|theme| theme.id == current).map_or(0, |position| position + 1);
        let next = themes[after..].iter().chain(&themes).find(|theme| theme.ok);
        next.map_or(Ok(()), |theme| self.update(Change::default().theme(theme.id.as_str())))
    }

    /// Shows a theme without saving it, or with `None` goes back to the chosen one.
    pub fn preview(&self, theme: Option<&str>) -> Result<(), Error> {
        let theme = theme.map(|query| self.library().load(query)).transpose()?;
        theme.as_ref().map(|theme| theme.checked()).transpose()?;
        self.shared.change(|state| state.preview = theme);
        Ok(())
    }

    /// Tells the engine that the system's mode has changed.
    pub fn set_system_mode(&self, mode: Mode) {
        self.shared.change(|state| state.system_mode = mode);
    }

    /// The custom CSS, whether it is on or off.
    pub fn custom_css(&self) -> CustomCss {
        self.shared.inner.lock().state.custom_css().clone()
    }

    /// Applies and saves custom CSS. Given the `revision` that the text was edited from, it fails with
    /// [`Code::Conflict`] instead of replacing someone else's edit. After [`Code::NotSaved`] the text still applies.
    pub fn set_custom_css(&self, text: &str, revision: Option<&str>) -> Result<CustomCss, Error> {
        if text.len() > limits::CUSTOM_CSS_BYTES {
            return Err(Problem::too_large(limits::CUSTOM_CSS_BYTES).into());
        }
        let path = self.dir().custom_css();
        let css = CustomCss::from_bytes(&path, Ok(text.into()));
        let mut inner = self.shared.inner.lock();
        inner.state.reload_css(false);
        let current = inner.state.custom_css();
        let result = if inner.state.saved_css.rules.is_none() {
            Err(Error::new(Code::Unreadable, "custom.css cannot be read, so it was not replaced")
                .because(current.diagnostics.clone()))
        } else if css.rules.is_none() {
            Err(Error::new(Code::InvalidValue, "the custom CSS is not text").because(css.diagnostics.clone()))
        } else if revision.is_some_and(|revision| revision != current.revision) && css.revision != current.revision {
            Err(Error::new(Code::Conflict, "custom.css was changed by another program")
                .help("choose which version to keep"))
        } else {
            inner.state.unsaved_css = Some(Unsaved { value: css.clone(), error: None });
            self.shared.publish(&mut inner);
            let result = files::write_atomic(&path, text.as_bytes());
            inner.state.unsaved_css =
                result.clone().err().map(|error| Unsaved { value: css.clone(), error: Some(error) });
            inner.state.reload_css(false);
            result
        };
        self.shared.publish(&mut inner);
        result.map(|()| css)
    }

    /// Takes in changes to the themes folder now, without waiting for the watcher.
    pub fn rescan(&self) {
        self.library().rescan();
        self.shared.ask(Task::Rescan);
        self.shared.ask(Task::List);
    }

    /// Saves the last good state now. Call it before the process exits.
    pub fn flush(&self) {
        self.shared.remember();
    }
}

impl Drop for Engine {
    fn drop(&mut self) {
        self.flush();
        self.shared.is_stopping.store(true, Ordering::Relaxed);
        self.listeners.lock().clear();
        self.shared.ask(Task::Stop);
        let _ = self.shared.reactor.send(Message::Stop);
    }
}

fn spawn(name: &str, work: impl FnOnce() + Send + 'static) -> Result<(), Error> {
    let spawned = thread::Builder::new().name(name.into()).spawn(work);
    spawned.map(drop).map_err(|error| Error::new(Code::System, format!("no thread could be started: {error}")))
}
