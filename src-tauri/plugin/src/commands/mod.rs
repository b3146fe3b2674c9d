//! What pages can ask for. No command reaches outside the config folder: themes go by id, and files by their content.

mod choosing;
mod managing;
mod reading;

use redye_core::{Code, Engine, Error};
use tauri::{AppHandle, Runtime, ipc::Invoke};

use self::{choosing::*, managing::*, reading::*};
use crate::RedyeExt;

type Reply<T = ()> = Result<T, Error>;

pub(crate) fn handle<R: Runtime>(invoke: Invoke<R>) -> bool {
    macro_rules! with_commands {
        ($($name:ident),* $(,)?) => { tauri::generate_handler![$($name),*] };
    }
    let handler: fn(Invoke<R>) -> bool = include!("../command_list.in");
    handler(invoke)
}

/// Runs file work off the threads that draw and dispatch.
async fn with_engine<R: Runtime, T: Send + 'static>(
    app: AppHandle<R>,
    work: impl FnOnce(&Engine) -> Reply<T> + Send + 'static,
) -> Reply<T> {
    tauri::async_runtime::spawn_blocking(move || work(app.redye()))
        .await
        .map_err(|error| system("the command failed", error))?
}

fn system(what: &str, cause: impl std::fmt::Display) -> Error {
    Error::new(Code::System, format!("{what}: {cause}"))
}
