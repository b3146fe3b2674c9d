//! Decides which instances get the signal.

use redye_core::{Code, Error};
use rustix::io::Errno;
use semver::Version;

#[cfg(target_os = "linux")]
use super::linux::{Instance, instances};
#[cfg(not(target_os = "linux"))]
use super::macos::{Instance, instances};
use super::{identity::Reception, target::Target};
use crate::machine::Machine;

/// Signals every instance that can take it, and fails if one cannot.
pub(crate) fn signal(machine: &Machine, target: &Target) -> Result<(), Error> {
    let mut problem = None;
    for instance in instances(&machine.places, target) {
        if let Some(reason) = why_not_signal(machine, target, &instance) {
            problem = Some(reason);
            continue;
        }
        match instance.send(target.signal) {
            // One that has just ended needs no reload.
            Ok(()) | Err(Errno::SRCH) => {}
            Err(error) => problem = Some(restart_because(&instance, &format!("cannot be signalled: {error}"))),
        }
    }
    match problem {
        Some(problem) => Err(Error::new(Code::System, problem)),
        None => Ok(()),
    }
}

/// Why a running instance would not get the signal. It sends none.
pub(crate) fn needs_restart(machine: &Machine, target: &Target) -> Option<String> {
    instances(&machine.places, target).iter().find_map(|instance| why_not_signal(machine, target, instance))
}

fn why_not_signal(machine: &Machine, target: &Target, instance: &Instance) -> Option<String> {
    let (major, minor, patch) = target.since;
    let since = Version::new(major, minor, patch);
    let reason = match (instance.reception, &instance.executable) {
        (Reception::Handled, _) => return None,
        (Reception::Unhandled, _) => format!("does not reload on a signal, as version {since} and later do"),
        (Reception::Unknown, None) => "was started before the program was last replaced".to_owned(),
        (Reception::Unknown, Some(executable)) => match machine.version(executable, "--version") {
            Some(version) if version >= since => return None,
            Some(version) => format!("is version {version}, and reloading came with {since}"),
            None => "is of an unknown version, which a signal might kill".to_owned(),
        },
    };
    Some(restart_because(instance, &reason))
}

fn restart_because(instance: &Instance, reason: &str) -> String {
    format!("it needs a restart: process {} {reason}", instance.id.as_raw_nonzero())
}
