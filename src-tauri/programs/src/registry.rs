//! All that can follow the theme, by name.

use std::{
    panic::{self, AssertUnwindSafe},
    thread,
};

use redye_core::{Code, ConfigDir, Error, Places, printable};

use crate::{
    current::Current,
    disk,
    link::{self, Link},
    machine::Machine,
    program::Program,
    programs::{self, PROGRAMS},
    record::Phase,
    report::{Kind, Plan, ProgramState, Update, problem_text},
    store::{Store, Stored},
    template_links::TemplateLinks,
    vanished::Vanished,
};

/// The programs that can follow the theme of one config folder. It keeps nothing in memory, so any number of threads
/// and processes can use the same folder.
#[derive(Clone)]
pub struct Programs {
    dir: ConfigDir,
    machine: Machine,
    store: Store,
    known: &'static [&'static dyn Program],
}

/// Something that gets each new theme.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) enum Recipient {
    Program(String),
    Template(String),
}

impl Programs {
    /// The programs of the user who has these places. It reads nothing yet.
    pub fn new(dir: ConfigDir, places: Places) -> Programs {
        Programs { dir, store: Store::new(&places), machine: Machine { places }, known: PROGRAMS }
    }

    #[cfg(test)]
    pub(crate) fn with_known(self, known: &'static [&'static dyn Program]) -> Programs {
        Programs { known, ..self }
    }

    /// Every known program, found or not, then the Tauri apps, then the user's templates. It may ask programs for
    /// their versions.
    pub fn list(&self) -> Vec<ProgramState> {
        let mut apps = programs::tauri_apps(&self.machine, &self.dir);
        for name in self.store.names() {
            if self.known_program(&name).is_none() && apps.iter().all(|app| app.name() != name) {
                apps.push(Box::new(Vanished { name }));
            }
        }
        let mut all: Vec<(&dyn Program, Kind)> = self.known.iter().map(|program| (*program, Kind::Program)).collect();
        all.extend(apps.iter().map(|app| (app.as_ref(), Kind::App)));
        let mut states = in_parallel(&all, |(program, kind)| self.link_of(*program).state(*kind));
        states.extend(self.templates().states());
        states
    }

    /// What [`Programs::link`] would do.
    pub fn plan_link(&self, name: &str) -> Result<Plan, Error> {
        self.with_link(name, |link| link.plan_link())
    }

    /// Makes a program follow, starting with `theme`. It fails with [`Code::Conflict`] if `plan` is no longer what
    /// would be done.
    pub fn link(&self, plan: &Plan, theme: &Current) -> Result<Update, Error> {
        self.with_link(&plan.name, |link| link.link(plan, theme))
    }

    /// What [`Programs::unlink`] would do.
    pub fn plan_unlink(&self, name: &str) -> Result<Plan, Error> {
        self.with_link(name, |link| link.plan_unlink())
    }

    /// Takes a link back, even one that another config folder made. It fails with [`Code::Conflict`] if `plan` is no
    /// longer what would be done.
    pub fn unlink(&self, plan: &Plan) -> Result<Update, Error> {
        self.with_link(&plan.name, |link| link.unlink(plan))
    }

    /// The programs and apps that are linked to this config folder, and those whose record is damaged or unfinished.
    pub fn linked_names(&self) -> Vec<String> {
        let mut names = self.store.names();
        names.retain(|name| match self.store.slot(name).record() {
            Stored::Record(record) => record.phase != Phase::Released && link::belongs_to(&record, &self.dir),
            Stored::Damaged(_) => true,
            Stored::Nothing => false,
        });
        names
    }

    /// Whether [`Programs::update`] has anything to do.
    pub fn has_followers(&self) -> bool {
        !self.recipients().is_empty()
    }

    /// Brings `theme` to all linked programs and templates at once. It returns when the slowest has it.
    pub fn update(&self, theme: &Current) -> Vec<Update> {
        in_parallel(&self.recipients(), |recipient| self.update_one(recipient, theme)).into_iter().flatten().collect()
    }

    pub(crate) fn recipients(&self) -> Vec<Recipient> {
        let mut recipients: Vec<Recipient> = self.linked_names().into_iter().map(Recipient::Program).collect();
        recipients.extend(self.templates().names().into_iter().map(Recipient::Template));
        recipients
    }

    pub(crate) fn settings_text(&self) -> Option<Vec<u8>> {
        disk::read(&self.dir.settings()).ok().flatten()
    }

    /// Nothing, if it has just been unlinked.
    pub(crate) fn update_one(&self, recipient: &Recipient, theme: &Current) -> Option<Update> {
        let attempt = || match recipient {
            Recipient::Program(name) => self.with_link(name, |link| link.update(theme)),
            Recipient::Template(name) => self.templates().update(name, theme),
        };
        let problem = match panic::catch_unwind(AssertUnwindSafe(attempt)) {
            Ok(Ok(update)) => return update,
            Ok(Err(error)) => problem_text(&error),
            Err(_) => "a fault in Redye stopped the update".to_owned(),
        };
        let (Recipient::Program(name) | Recipient::Template(name)) = recipient;
        Some(Update { name: name.clone(), changed: false, problem: Some(problem) })
    }

    fn templates(&self) -> TemplateLinks<'_> {
        TemplateLinks { machine: &self.machine, dir: &self.dir, store: &self.store }
    }

    fn known_program(&self, name: &str) -> Option<&'static dyn Program> {
        self.known.iter().copied().find(|program| program.name() == name)
    }

    fn link_of<'a>(&'a self, program: &'a dyn Program) -> Link<'a> {
        Link::new(program, &self.machine, &self.dir, &self.store)
    }

    fn with_link<T>(&self, name: &str, work: impl FnOnce(&Link<'_>) -> Result<T, Error>) -> Result<T, Error> {
        if let Some(program) = self.known_program(name) {
            return work(&self.link_of(program));
        }
        let apps = programs::tauri_apps(&self.machine, &self.dir);
        if let Some(app) = apps.iter().find(|app| app.name() == name) {
            return work(&self.link_of(app.as_ref()));
        }
        if self.store.names().iter().any(|recorded| recorded == name) {
            return work(&self.link_of(&Vanished { name: name.to_owned() }));
        }
        Err(self.unknown_name(name))
    }

    fn unknown_name(&self, name: &str) -> Error {
        let shown = printable(name);
        if self.templates().names().iter().any(|template| template == name) {
            return Error::new(Code::InvalidValue, format!("`{shown}` is a template, which always follows"))
                .help("to stop it, remove it from `templates` in config.json");
        }
        let names: Vec<&str> = self.known.iter().map(|program| program.name()).collect();
        let help = format!("name one of {}, or the identifier of a Tauri app that has run once", names.join(", "));
        Error::new(Code::InvalidValue, format!("no program is called `{shown}`")).help(help)
    }
}

/// Each item gets a thread, because the work mostly waits for other programs.
fn in_parallel<Item: Sync, Output: Send>(items: &[Item], work: impl Fn(&Item) -> Output + Sync) -> Vec<Output> {
    thread::scope(|scope| {
        let threads: Vec<_> =
            items.iter().map(|item| thread::Builder::new().spawn_scoped(scope, || work(item))).collect();
        let mut outputs = Vec::new();
        for (item, thread) in items.iter().zip(threads) {
            outputs.push(match thread {
                Ok(thread) => thread.join().unwrap_or_else(|cause| panic::resume_unwind(cause)),
                Err(_) => work(item),
            });
        }
        outputs
    })
}
