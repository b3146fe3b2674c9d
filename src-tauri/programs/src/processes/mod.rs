//! Tells the running instances of a program to reload, where that is known to be safe.
//!
//! A signal that a process does not expect kills it. So the rule is to send none in case of doubt.

#[cfg(unix)]
mod identity;
#[cfg(target_os = "linux")]
mod linux;
#[cfg(all(unix, not(target_os = "linux")))]
mod macos;
#[cfg(unix)]
mod signalling;
mod target;
#[cfg(all(test, target_os = "linux"))]
mod tests;

#[cfg(unix)]
pub(crate) use self::signalling::{needs_restart, signal};
pub(crate) use self::target::{Signal, Target};

/// Windows has no signals.
#[cfg(not(unix))]
pub(crate) fn signal(_machine: &crate::machine::Machine, _target: &Target) -> Result<(), redye_core::Error> {
    Ok(())
}

#[cfg(not(unix))]
pub(crate) fn needs_restart(_machine: &crate::machine::Machine, _target: &Target) -> Option<String> {
    None
}
