//! Finds a program's instances on macOS and the BSDs, where only the version tells whether a signal is safe.

use std::{
    os::unix::fs::MetadataExt,
    path::{Path, PathBuf},
};

use redye_core::Places;
use rustix::{
    io::Errno,
    process::{self, Pid},
};
use sysinfo::{Process, ProcessRefreshKind, ProcessesToUpdate, System, UpdateKind};

use super::{
    identity::{self, Reception},
    target::{Signal, Target},
};

/// A younger process may not have installed its handler yet.
const SECONDS_TO_START: u64 = 3;

pub(super) struct Instance {
    pub id: Pid,
    /// Nothing, if the file at its path is not the one that runs.
    pub executable: Option<PathBuf>,
    pub reception: Reception,
    start_time: u64,
}

impl Instance {
    pub fn send(&self, signal: Signal) -> Result<(), Errno> {
        // While the version was asked for, the process may have ended and another may have got its id.
        let id = sysinfo::Pid::from_u32(self.id.as_raw_nonzero().get().unsigned_abs());
        let mut system = System::new();
        system.refresh_processes_specifics(ProcessesToUpdate::Some(&[id]), true, ProcessRefreshKind::nothing());
        if system.process(id).map(Process::start_time) != Some(self.start_time) {
            return Err(Errno::SRCH);
        }
        process::kill_process(self.id, signal.into())
    }
}

pub(super) fn instances(places: &Places, target: &Target) -> Vec<Instance> {
    let mut system = System::new();
    let executables = ProcessRefreshKind::nothing().without_tasks().with_exe(UpdateKind::Always);
    system.refresh_processes_specifics(ProcessesToUpdate::All, true, executables);
    let mut candidates = Vec::new();
    for (id, process) in system.processes() {
        if process.exe().is_some_and(|executable| identity::is_executable_of(target, executable)) {
            candidates.push(*id);
        }
    }
    if candidates.is_empty() {
        return Vec::new();
    }
    let details =
        executables.with_user(UpdateKind::Always).with_cmd(UpdateKind::Always).with_environ(UpdateKind::Always);
    system.refresh_processes_specifics(ProcessesToUpdate::Some(&candidates), true, details);
    candidates.iter().filter_map(|id| inspect(places, target, &system, system.process(*id)?)).collect()
}

fn inspect(places: &Places, target: &Target, system: &System, found: &Process) -> Option<Instance> {
    let executable = found.exe().filter(|executable| identity::is_executable_of(target, executable))?;
    if **found.user_id()? != process::getuid().as_raw() || found.run_time() < SECONDS_TO_START {
        return None;
    }
    let parent = found.parent().and_then(|id| system.process(id));
    let is_forked_helper = parent.is_some_and(|parent| parent.exe() == found.exe() && parent.cmd() == found.cmd());
    if is_forked_helper || !identity::is_instance(target, found.cmd()) {
        return None;
    }
    if !identity::shares_folders(places, found.environ()) {
        return None;
    }
    Some(Instance {
        id: Pid::from_raw(found.pid().as_u32().try_into().ok()?)?,
        executable: is_unchanged_since(executable, found.start_time()).then(|| executable.to_owned()),
        reception: Reception::Unknown,
        start_time: found.start_time(),
    })
}

/// An installer can set a file's modification time, but not the time of its last change of status.
fn is_unchanged_since(file: &Path, time: u64) -> bool {
    file.metadata().is_ok_and(|file| file.ctime().unsigned_abs() <= time)
}
