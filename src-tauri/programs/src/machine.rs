//! The user's folders and installed programs.

use redye_core::Places;

/// Everything that a program's module may know of this computer. Tests give it a temporary home folder.
#[derive(Debug, Clone)]
pub(crate) struct Machine {
    pub places: Places,
}
