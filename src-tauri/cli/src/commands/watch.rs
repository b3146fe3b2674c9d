//! `redye watch`.

use std::{
    sync::{Arc, Mutex, PoisonError},
    thread,
};

use redye_core::{ConfigDir, Error, Event, Resolved};
use redye_programs::{Current, Follower, Update};

use super::current::describe;
use crate::{
    followers, in_effect,
    output::{self, Outcome},
    system_mode::SystemMode,
};

/// It runs until the process is stopped. Every file is replaced whole, so that is safe at any moment.
pub fn run() -> Outcome {
    let programs = followers::open()?;
    if !programs.has_followers() {
        output::note("No program is linked yet. `redye programs` lists those that can be.");
    }
    let system_mode = SystemMode::listen();
    let engine = Arc::new(in_effect::start_engine(ConfigDir::standard()?, system_mode.first())?);

    let problems = Arc::new(Problems::default());
    let later_problems = problems.clone();
    engine.subscribe(move |event| match event {
        Event::Paint(paint) => log_theme(&paint.theme),
        Event::Status(status) => later_problems.warn_of_new(&status.problems),
        _ => {}
    });
    log_theme(&engine.paint().theme);
    problems.warn_of_new(&engine.status().problems);

    let followed = engine.clone();
    let follower = Follower::start(programs, move || Current::of_engine(&followed), log_updates);
    engine.subscribe(follower.listener());
    // The theme may have changed before the follower was subscribed.
    follower.look_again();

    for mode in system_mode.changes() {
        engine.set_system_mode(mode);
    }
    loop {
        thread::park();
    }
}

/// Those that the user has been told of, and that are not mended yet.
#[derive(Default)]
struct Problems(Mutex<Vec<Error>>);

impl Problems {
    fn warn_of_new(&self, problems: &[Error]) {
        let mut told = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        for problem in problems {
            if !told.contains(problem) {
                output::diagnostics(&problem.diagnostics);
                output::warning(problem);
            }
        }
        *told = problems.to_vec();
    }
}

fn log_theme(theme: &Resolved) {
    log(&format!("Following {}", describe(theme)));
}

fn log_updates(updates: &[Update]) {
    if let Some(summary) = followers::summary(updates) {
        log(&summary);
    }
    followers::warn_of_problems(updates);
}

fn log(line: &str) {
    // The programs must go on following when nobody reads the lines.
    let _ = output::print(format!("{line}\n"));
}
