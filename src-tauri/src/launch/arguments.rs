//! The command line.

use std::{env, ffi::OsString};

use super::request::Launch;

pub const USAGE: &str = "Usage: redye-app [--safe-mode] [--] [FILE]

  FILE         Preview this theme file, and offer to add it.
  --safe-mode  Hold custom CSS off. Its text and the settings stay as they are.
  --version    Print the version.

If Redye is running already, that one comes forward and does what is asked.";

pub enum Wanted {
    Help,
    Version,
    Launch(Launch),
}

pub fn read() -> Result<Wanted, String> {
    let mut launch =
        Launch { file: None, safe_mode: is_safe_mode_in_environment(), activation_token: activation_token() };
    let mut takes_flags = true;
    for argument in env::args_os().skip(1) {
        let text = argument.to_string_lossy();
        if takes_flags && text.starts_with('-') {
            match text.as_ref() {
                "--" => takes_flags = false,
                "--help" | "-h" => return Ok(Wanted::Help),
                "--version" | "-V" => return Ok(Wanted::Version),
                "--safe-mode" => launch.safe_mode = true,
                _ => return Err(format!("unexpected `{text}`; if it is a file, put `--` before it")),
            }
        } else if launch.file.is_some() {
            return Err(format!("unexpected `{text}`; one file can be previewed at a time"));
        } else {
            launch.file = Some(absolute(&argument)?);
        }
    }
    Ok(Wanted::Launch(launch))
}

/// The app that is running already has another working folder.
fn absolute(file: &OsString) -> Result<OsString, String> {
    match std::path::absolute(file) {
        Ok(path) => Ok(path.into()),
        Err(error) => Err(format!("`{}` is no path to a file: {error}", file.display())),
    }
}

/// The plugin reads this too, but only in the process that it runs in.
fn is_safe_mode_in_environment() -> bool {
    env::var_os("REDYE_SAFE_MODE").is_some_and(|value| !value.is_empty() && value != "0")
}

fn activation_token() -> Option<String> {
    env::var("XDG_ACTIVATION_TOKEN").or_else(|_| env::var("DESKTOP_STARTUP_ID")).ok()
}
