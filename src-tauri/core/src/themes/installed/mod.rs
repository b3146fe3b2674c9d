//! Where other programs keep their themes, and which of them each one is set up with. Nothing here writes.

mod folders;
mod places;
mod program;
mod programs;
mod settings;

pub use self::places::{OperatingSystem, Places};
pub(crate) use self::{
    program::{CURRENT, Content, Current, Found, Program, ThemeFile},
    programs::PROGRAMS,
};

/// The program and the theme's name in an id of the form `installed/PROGRAM/NAME`.
pub(crate) fn split_id(id: &str) -> Option<(&'static Program, &str)> {
    let (program_id, name) = id.strip_prefix("installed/")?.split_once('/')?;
    let program = PROGRAMS.iter().find(|program| program.id == program_id)?;
    Some((program, name))
}
