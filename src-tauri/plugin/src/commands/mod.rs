//! What pages can ask for. No command reaches outside the config folder: themes go by id, and files by their content.

mod blocking;
mod choosing;
mod css_edits;
mod deleted;
mod managing;
mod preparing;
mod reading;
mod trash_can;

use tauri::{Runtime, ipc::Invoke};

pub(crate) use self::css_edits::finish_css_edits;
use self::{choosing::*, managing::*, preparing::*, reading::*};

pub(crate) fn handle<R: Runtime>(invoke: Invoke<R>) -> bool {
    macro_rules! with_commands {
        ($($name:ident),* $(,)?) => { tauri::generate_handler![$($name),*] };
    }
    let handler: fn(Invoke<R>) -> bool = include!("../command_list.in");
    handler(invoke)
}
