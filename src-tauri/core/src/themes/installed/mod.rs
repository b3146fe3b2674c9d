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

impl Places {
    /// The files, there or not, that say how a program such as `kitty` is set up. Its config comes first, and one that
    /// can be in several places is listed in the order of precedence. The list is empty for an unknown program.
    pub fn program_files(&self, program_id: &str) -> Vec<std::path::PathBuf> {
        match PROGRAMS.iter().find(|program| program.id == program_id) {
            Some(program) => (program.watched)(self),
            None => Vec::new(),
        }
    }
}
