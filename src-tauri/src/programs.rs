//! Keeps linked programs in the theme, and lets Preferences link them. A page gives a program's name and nothing else.

use std::{
    collections::HashSet,
    sync::{Mutex, OnceLock, PoisonError},
};

use redye_core::Places;
use redye_programs::{Current, Follower, Plan, ProgramState, Programs, Update};
use tauri::{AppHandle, Emitter, Manager, Window, async_runtime::spawn_blocking, command};
use tauri_plugin_redye::{Code, Error, RedyeExt};

use crate::windows::{MAIN, PREFERENCES};

#[derive(Default)]
pub struct Linking {
    /// Empty until a page asks for it, so that the launch does not wait for it.
    following: OnceLock<Following>,
    /// The last plan that Preferences was given. No other is carried out.
    shown: Mutex<Option<(Direction, Plan)>>,
    /// The programs whose failure has been told, and that have not taken a theme since.
    failing: Mutex<HashSet<String>>,
}

struct Following {
    programs: Programs,
    follower: Follower,
}

#[derive(Clone, Copy, PartialEq)]
enum Direction {
    Link,
    Unlink,
}

/// Starts following the theme, unless that has been done.
fn programs(app: &AppHandle) -> Result<&Programs, Error> {
    let linking = app.state::<Linking>().inner();
    if let Some(following) = linking.following.get() {
        return Ok(&following.programs);
    }
    let Some(places) = Places::of_this_user() else {
        return Err(Error::new(Code::System, "programs cannot be linked, as there is no home folder"));
    };
    Ok(&linking.following.get_or_init(|| start(app, places)).programs)
}

fn start(app: &AppHandle, places: Places) -> Following {
    let programs = Programs::new(app.redye().dir().clone(), places);
    let current = {
        let app = app.clone();
        move || Current::of_engine(app.redye())
    };
    let report = {
        let app = app.clone();
        move |updates: &[Update]| report(&app, updates)
    };
    let follower = Follower::start(programs.clone(), current, report);
    app.redye().subscribe(follower.listener());
    Following { programs, follower }
}

/// Lets the last choice reach the programs before the process ends.
pub fn finish(app: &AppHandle) {
    if let Some(following) = app.state::<Linking>().following.get() {
        following.follower.finish();
    }
}

fn report(app: &AppHandle, updates: &[Update]) {
    if updates.is_empty() {
        return;
    }
    let failures = new_failures(app, updates);
    announce_change(app);
    if failures.is_empty() {
        return;
    }
    // Asking for the focus waits for the main thread, which at exit waits for the follower's.
    let app = app.clone();
    spawn_blocking(move || app.emit_to(window_in_front(&app), "programs-failed", failures));
}

fn new_failures(app: &AppHandle, updates: &[Update]) -> Vec<Update> {
    let linking = app.state::<Linking>();
    let mut failing = linking.failing.lock().unwrap_or_else(PoisonError::into_inner);
    let mut failures = Vec::new();
    for update in updates {
        if update.problem.is_some() {
            if failing.insert(update.name.clone()) {
                failures.push(update.clone());
            }
        } else if update.changed {
            failing.remove(&update.name);
        }
    }
    failures
}

fn window_in_front(app: &AppHandle) -> &'static str {
    match app.get_webview_window(PREFERENCES) {
        Some(window) if window.is_focused().unwrap_or(false) => PREFERENCES,
        _ => MAIN,
    }
}

fn announce_change(app: &AppHandle) {
    // Sending fails only while the app is closing.
    let _ = app.emit("programs-changed", ());
}

/// The work reads files and runs programs, so it gets a thread that may wait.
async fn in_background<T: Send + 'static>(
    app: AppHandle,
    work: impl FnOnce(&AppHandle) -> Result<T, Error> + Send + 'static,
) -> Result<T, Error> {
    match spawn_blocking(move || work(&app)).await {
        Ok(result) => result,
        Err(error) => Err(Error::new(Code::System, format!("the work on linked programs stopped: {error}"))),
    }
}

fn only_preferences(window: &Window) -> Result<AppHandle, Error> {
    if window.label() != PREFERENCES {
        return Err(Error::new(Code::InvalidValue, "only Preferences can link or unlink a program"));
    }
    Ok(window.app_handle().clone())
}

fn plan(app: &AppHandle, direction: Direction, name: &str) -> Result<Plan, Error> {
    let plan = match direction {
        Direction::Link => programs(app)?.plan_link(name)?,
        Direction::Unlink => programs(app)?.plan_unlink(name)?,
    };
    *app.state::<Linking>().shown.lock().unwrap_or_else(PoisonError::into_inner) = Some((direction, plan.clone()));
    Ok(plan)
}

fn take_shown_plan(app: &AppHandle, direction: Direction, name: &str) -> Result<Plan, Error> {
    let shown = app.state::<Linking>().shown.lock().unwrap_or_else(PoisonError::into_inner).take();
    match shown {
        Some((shown_direction, plan)) if shown_direction == direction && plan.name == name => Ok(plan),
        _ => Err(Error::new(Code::Conflict, "this change has not been shown yet")),
    }
}

fn carry_out(app: &AppHandle, direction: Direction, name: &str) -> Result<Update, Error> {
    let plan = take_shown_plan(app, direction, name)?;
    let outcome = match direction {
        Direction::Link => programs(app)?.link(&plan, &Current::of_engine(app.redye())),
        Direction::Unlink => programs(app)?.unlink(&plan),
    };
    let linking = app.state::<Linking>();
    linking.failing.lock().unwrap_or_else(PoisonError::into_inner).remove(name);
    if let Some(following) = linking.following.get() {
        // Another theme may have been chosen while the link was being made.
        following.follower.look_again();
    }
    announce_change(app);
    outcome
}

/// The main window calls it once it has been painted and listens for failures.
#[command]
pub async fn start_following(app: AppHandle) -> Result<(), Error> {
    in_background(app, |app| {
        // With no home folder nothing is linked. The list says so to a user who looks.
        let _ = programs(app);
        Ok(())
    })
    .await
}

#[command]
pub async fn list_programs(app: AppHandle) -> Result<Vec<ProgramState>, Error> {
    in_background(app, |app| Ok(programs(app)?.list())).await
}

#[command]
pub async fn plan_link(window: Window, name: String) -> Result<Plan, Error> {
    in_background(only_preferences(&window)?, move |app| plan(app, Direction::Link, &name)).await
}

#[command]
pub async fn plan_unlink(window: Window, name: String) -> Result<Plan, Error> {
    in_background(only_preferences(&window)?, move |app| plan(app, Direction::Unlink, &name)).await
}

#[command]
pub async fn link_program(window: Window, name: String) -> Result<Update, Error> {
    in_background(only_preferences(&window)?, move |app| carry_out(app, Direction::Link, &name)).await
}

#[command]
pub async fn unlink_program(window: Window, name: String) -> Result<Update, Error> {
    in_background(only_preferences(&window)?, move |app| carry_out(app, Direction::Unlink, &name)).await
}
