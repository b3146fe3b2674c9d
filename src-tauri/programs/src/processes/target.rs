//! Which processes to signal, and how.

use std::ffi::OsString;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Signal {
    User1,
    User2,
}

/// A program that reloads on a signal.
#[derive(Debug, Clone, Copy)]
#[cfg_attr(not(unix), allow(dead_code))]
pub(crate) struct Target {
    /// The file names that its executable may have.
    pub names: &'static [&'static str],
    pub signal: Signal,
    /// The first version that handles the signal, as `--version` prints it.
    pub since: (u64, u64, u64),
    /// Whether a process is an instance rather than a helper. It is given the arguments after the program's name.
    pub accepts: fn(&[OsString]) -> bool,
}

#[cfg(unix)]
impl From<Signal> for rustix::process::Signal {
    fn from(signal: Signal) -> Self {
        match signal {
            Signal::User1 => Self::USR1,
            Signal::User2 => Self::USR2,
        }
    }
}
