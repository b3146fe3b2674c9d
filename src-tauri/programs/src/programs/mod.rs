//! The programs that can be linked: one file each, and one line in the list.

use crate::program::Program;

/// In the order in which they are shown.
pub(crate) const PROGRAMS: &[&dyn Program] = &[];
