//! What the engine and its threads share, and the rules for its locks.
//!
//! | Lock | Held while | Who waits for it |
//! |---|---|---|
//! | `saving_settings`, `saving_css`, `saving_memory` | that file is written | the next save of the same file |
//! | `state` | files are read, but never while one is written | reloads and changes |
//! | `screen` | values in memory are combined, never during disk access | windows |
//!
//! A thread that needs several takes them in this order.

use std::{
    collections::HashSet,
    path::PathBuf,
    sync::{
        Arc,
        atomic::AtomicBool,
        mpsc::{self, Sender},
    },
};

use parking_lot::{Mutex, MutexGuard};

use super::{
    inbox::{Inboxes, Message, Task},
    memory::Memory,
    model::{Event, Progress},
    options::Options,
    reload::{IfHalfWritten, Reload},
    screen::{Inputs, Preview, Screen},
    state::State,
};
use crate::{ConfigDir, Library, Loaded, Mode, base::files, live::watch::Plan};

pub(super) struct Shared {
    pub dir: ConfigDir,
    pub library: Library,

    pub saving_settings: Mutex<()>,
    pub saving_css: Mutex<()>,
    saving_memory: Mutex<()>,
    pub state: Mutex<State>,
    screen: Mutex<Screen>,

    plan: Mutex<Arc<Plan>>,
    /// The files of other programs that the chosen themes depend on.
    installed_files: Mutex<Vec<PathBuf>>,
    pub reading_list: Mutex<()>,
    pub progress: Mutex<Option<Progress>>,
    /// Themes that are not on screen are read only once someone has asked for the list.
    pub list_is_wanted: AtomicBool,
    pub is_stopping: AtomicBool,

    pub reactor: Sender<Message>,
    scanner: Sender<Task>,
    events: Sender<Event>,
}

impl Shared {
    pub fn new(options: Options, library: Library) -> (Shared, Inboxes) {
        let memory = Memory::read(&options.dir);
        let system_mode = options.system_mode.or(memory.system_mode).unwrap_or(Mode::Light);
        let state = State::for_first_frame(&options, &library, memory);
        let inputs = Inputs { snapshot: state.snapshot(), system_mode, safe_mode: options.safe_mode, preview: None };

        let installed_files = Mutex::new(state.themes.installed_files(&library));

        let (reactor, reactor_inbox) = mpsc::channel();
        let (scanner, scanner_inbox) = mpsc::channel();
        let (events, events_inbox) = mpsc::channel();
        let shared = Shared {
            dir: options.dir,
            library,
            saving_settings: Mutex::default(),
            saving_css: Mutex::default(),
            saving_memory: Mutex::default(),
            state: Mutex::new(state),
            screen: Mutex::new(Screen::new(inputs)),
            plan: Mutex::default(),
            installed_files,
            reading_list: Mutex::default(),
            progress: Mutex::default(),
            list_is_wanted: AtomicBool::new(false),
            is_stopping: AtomicBool::new(false),
            reactor,
            scanner,
            events,
        };
        (shared, Inboxes { reactor: reactor_inbox, scanner: scanner_inbox, events: events_inbox })
    }

    /// For copying something out. Changes go through [`Shared::change_screen`].
    pub fn screen(&self) -> MutexGuard<'_, Screen> {
        self.screen.lock()
    }

    /// `change` must not touch the disk.
    pub fn change_screen(&self, change: impl FnOnce(&mut Inputs)) {
        let mut screen = self.screen.lock();
        change(&mut screen.inputs);
        let events = screen.refresh();
        if !events.is_empty() && screen.inputs.preview.is_none() {
            self.ask_scanner(Task::SaveMemory);
        }
        // Events are queued under the lock, so that they arrive in the order of the changes.
        for event in events {
            self.emit(event);
        }
    }

    /// Puts the state on screen. The caller holds its lock, so an older state cannot replace a newer one.
    pub fn show(&self, state: &mut State) {
        self.show_with(state, |_| {});
    }

    /// Like [`Shared::show`], with a change to the other inputs that appears in the same paint.
    pub fn show_with(&self, state: &mut State, change: impl FnOnce(&mut Inputs)) {
        state.themes.follow(&state.settings.in_force(), &self.library);
        self.follow_installed_files(state.themes.installed_files(&self.library));
        let plan = self.plan();
        if !state.themes.included_places().iter().all(|place| plan.covers_way_to(place)) {
            self.ask_scanner(Task::Rescan);
        }
        let snapshot = state.snapshot();
        self.change_screen(|inputs| {
            inputs.snapshot = snapshot;
            change(inputs);
        });
    }

    fn follow_installed_files(&self, files: Vec<PathBuf>) {
        let mut followed = self.installed_files.lock();
        if *followed != files {
            *followed = files;
            // That moves the watches, and then looks for changes made before they were in place.
            self.ask_scanner(Task::Rescan);
        }
    }

    pub fn installed_files(&self) -> Vec<PathBuf> {
        self.installed_files.lock().clone()
    }

    /// Reads the files that are in use again, and shows the result.
    pub fn reload(&self, if_half_written: IfHalfWritten) -> Reload {
        let mut state = self.state.lock();
        let showed_installed = self.library.shows_installed();
        let result = state.reload(&self.dir, &self.library, if_half_written);
        if self.library.shows_installed() != showed_installed {
            self.ask_scanner(Task::ReadList);
        }
        let Some(old_preview) = self.listed_preview() else {
            self.show(&mut state);
            return result;
        };
        let new_preview = match self.library.load(old_preview.id()) {
            Ok(theme) if theme.checked().is_ok() => Arc::new(theme),
            _ => old_preview.clone(),
        };
        self.show_with(&mut state, |inputs| {
            // The preview may have been ended or replaced while its file was read.
            if inputs.preview.as_ref().is_some_and(|preview| Arc::ptr_eq(preview.theme(), &old_preview)) {
                inputs.preview = Some(Preview::Listed(new_preview));
            }
        });
        result
    }

    /// The real paths of the files that are in use, and of the links on the way to them.
    pub fn paths_in_use(&self) -> HashSet<PathBuf> {
        let mut paths = self.state.lock().themes.files();
        if let Some(preview) = self.listed_preview() {
            paths.extend(preview.files().map(PathBuf::from));
        }
        paths.extend(self.installed_files());
        paths.push(self.dir.settings());
        paths.push(self.dir.custom_css());
        paths.sort();
        paths.dedup();
        paths.iter().flat_map(|path| files::trail(path)).collect()
    }

    fn listed_preview(&self) -> Option<Arc<Loaded>> {
        match &self.screen().inputs.preview {
            Some(Preview::Listed(theme)) => Some(theme.clone()),
            _ => None,
        }
    }

    pub fn save_memory(&self) {
        let _one_at_a_time = self.saving_memory.lock();
        let screen = self.screen();
        let snapshot = screen.inputs.snapshot.clone();
        let system_mode = screen.inputs.system_mode;
        drop(screen);
        Memory::new(snapshot.saved_settings.clone(), system_mode, &snapshot.known_themes).write(&self.dir);
    }

    pub fn plan(&self) -> Arc<Plan> {
        self.plan.lock().clone()
    }

    pub fn set_plan(&self, plan: Arc<Plan>) {
        *self.plan.lock() = plan;
    }

    // Sending fails only once the engine has stopped.

    pub fn tell_reactor(&self, message: Message) {
        let _ = self.reactor.send(message);
    }

    pub fn ask_scanner(&self, task: Task) {
        let _ = self.scanner.send(task);
    }

    pub fn emit(&self, event: Event) {
        let _ = self.events.send(event);
    }
}
