//! Puts the `redye` command on the PATH. On Linux the package has done that.

#[cfg(target_os = "macos")]
mod link;
#[cfg(target_os = "macos")]
mod macos;
#[cfg(windows)]
mod path_list;
#[cfg(windows)]
mod windows;

use std::{env, io};

use tauri::AppHandle;
use tauri_plugin_dialog::{DialogExt, MessageDialogKind};

#[cfg(target_os = "macos")]
use self::macos::put_on_path;
#[cfg(windows)]
use self::windows::put_on_path;

/// Tells the user how it went.
pub fn install(app: &AppHandle) {
    let (kind, message) = match install_bundled_command() {
        Ok(message) => (MessageDialogKind::Info, message),
        Err(error) => (MessageDialogKind::Error, format!("The redye command was not put on the PATH: {error}.")),
    };
    app.dialog().message(message).title("The redye command").kind(kind).show(|_| {});
}

fn install_bundled_command() -> io::Result<String> {
    let app = dunce::canonicalize(env::current_exe()?)?;
    let command = app.with_file_name(format!("redye{}", env::consts::EXE_SUFFIX));
    if !command.is_file() {
        return Err(io::Error::other(format!("{} is missing", command.display())));
    }
    put_on_path(&command)
}
