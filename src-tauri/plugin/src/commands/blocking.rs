//! Runs a command's file work off the threads that draw and dispatch.

use std::sync::Arc;

use redye_core::{Code, Engine, Error};
use tauri::{AppHandle, Manager, Runtime};

use crate::running::Running;

pub(super) type Reply<T = ()> = Result<T, Error>;

pub(super) async fn with_engine<R: Runtime, T: Send + 'static>(
    app: AppHandle<R>,
    work: impl FnOnce(&Engine) -> Reply<T> + Send + 'static,
) -> Reply<T> {
    let task = tauri::async_runtime::spawn_blocking(move || work(&app.state::<Arc<Running<R>>>().engine));
    match task.await {
        Ok(reply) => reply,
        Err(error) => Err(system_error("the command failed", error)),
    }
}

/// The app's one `T`, which is made when a command first needs it.
pub(super) fn shared<T: Default + Send + Sync + 'static, R: Runtime>(app: &AppHandle<R>) -> Arc<T> {
    // Tauri keeps the first value of a type, and drops any later one.
    app.manage(Arc::new(T::default()));
    app.state::<Arc<T>>().inner().clone()
}

pub(super) fn system_error(what: &str, cause: impl std::fmt::Display) -> Error {
    Error::new(Code::System, format!("{what}: {cause}"))
}
