//! Finds a program's instances in `/proc`.

use std::{
    ffi::{OsStr, OsString},
    fs,
    os::{
        fd::OwnedFd,
        unix::{ffi::OsStrExt, fs::MetadataExt},
    },
    path::{Path, PathBuf},
};

use redye_core::Places;
use rustix::{
    io::Errno,
    process::{self, Pid, PidfdFlags},
};

use super::{
    identity::{self, Reception},
    target::{Signal, Target},
};

pub(super) struct Instance {
    pub id: Pid,
    /// Nothing, if the file at its path is not the one that runs.
    pub executable: Option<PathBuf>,
    pub reception: Reception,
    /// Stands for this very process, even if it ends and another gets its id. Linux before 5.3 has none.
    handle: Option<OwnedFd>,
}

impl Instance {
    pub fn send(&self, signal: Signal) -> Result<(), Errno> {
        match &self.handle {
            Some(handle) => process::pidfd_send_signal(handle, signal.into()),
            None => process::kill_process(self.id, signal.into()),
        }
    }
}

pub(super) fn instances(places: &Places, target: &Target) -> Vec<Instance> {
    let Ok(entries) = fs::read_dir("/proc") else { return Vec::new() };
    let mut found = Vec::new();
    for entry in entries.flatten() {
        let Some(id) = entry.file_name().to_str().and_then(|name| Pid::from_raw(name.parse().ok()?)) else { continue };
        let folder = entry.path();
        if executable_of(target, &folder).is_some() {
            found.extend(inspect(places, target, id, &folder));
        }
    }
    found
}

fn executable_of(target: &Target, folder: &Path) -> Option<PathBuf> {
    fs::read_link(folder.join("exe")).ok().filter(|executable| identity::is_executable_of(target, executable))
}

fn inspect(places: &Places, target: &Target, id: Pid, folder: &Path) -> Option<Instance> {
    // The handle comes first. Whatever is read after it is of the same process, or the signal goes nowhere.
    let handle = match process::pidfd_open(id, PidfdFlags::empty()) {
        Err(Errno::SRCH) => return None,
        opened => opened.ok(),
    };
    let executable = executable_of(target, folder)?;
    let status = read_text(&folder.join("status"))?;
    if !is_of_this_user(&status) || is_forked_helper(folder, &status) {
        return None;
    }
    if !identity::is_instance(target, &read_list(&folder.join("cmdline"))?) {
        return None;
    }
    if !identity::shares_folders(places, &read_list(&folder.join("environ"))?) {
        return None;
    }
    let is_current = is_same_file(&folder.join("exe"), &executable);
    let reception = reception(folder, &status, target.signal);
    Some(Instance { id, executable: is_current.then_some(executable), reception, handle })
}

fn is_of_this_user(status: &str) -> bool {
    let this_user = process::getuid().as_raw().to_string();
    field(status, "Uid:").is_some_and(|users| users.split_whitespace().all(|user| user == this_user))
}

/// A copy that an instance made of itself has the same executable and arguments, but is no instance.
fn is_forked_helper(folder: &Path, status: &str) -> bool {
    const FORKED_WITHOUT_EXEC: u32 = 0x40;
    let Some(parent) = field(status, "PPid:") else { return false };
    is_same_file(&folder.join("exe"), &Path::new("/proc").join(parent).join("exe"))
        && kernel_flags(folder).is_some_and(|flags| flags & FORKED_WITHOUT_EXEC != 0)
}

/// The ninth field of `stat`. The second is a name in brackets, which may hold anything.
fn kernel_flags(folder: &Path) -> Option<u32> {
    let stat = read_text(&folder.join("stat"))?;
    let (_, from_third_field) = stat.rsplit_once(')')?;
    from_third_field.split_whitespace().nth(6)?.parse().ok()
}

fn reception(folder: &Path, status: &str, signal: Signal) -> Reception {
    if lists_signal(status, "SigCgt:", signal) {
        return Reception::Handled;
    }
    if !lists_signal(status, "SigBlk:", signal) {
        return Reception::Unhandled;
    }
    // Blocking alone is no proof. Any program does it for a moment while it starts a thread, or may have inherited the
    // mask, and would die as soon as it unblocks the signal.
    if has_signalfd_for(folder, signal) { Reception::Handled } else { Reception::Unknown }
}

/// Whether the process reads the signal from a file descriptor, as kitty does.
fn has_signalfd_for(folder: &Path, signal: Signal) -> bool {
    let Ok(descriptors) = fs::read_dir(folder.join("fdinfo")) else { return false };
    descriptors
        .flatten()
        .filter_map(|entry| read_text(&entry.path()))
        .any(|info| lists_signal(&info, "sigmask:", signal))
}

fn lists_signal(text: &str, label: &str, signal: Signal) -> bool {
    let bit: u64 = 1 << (process::Signal::from(signal).as_raw() - 1);
    let mask = field(text, label).and_then(|mask| u64::from_str_radix(mask, 16).ok());
    mask.is_some_and(|mask| mask & bit != 0)
}

fn field<'a>(text: &'a str, label: &str) -> Option<&'a str> {
    text.lines().find_map(|line| line.strip_prefix(label)).map(str::trim)
}

fn is_same_file(one: &Path, other: &Path) -> bool {
    match (one.metadata(), other.metadata()) {
        (Ok(one), Ok(other)) => one.dev() == other.dev() && one.ino() == other.ino(),
        _ => false,
    }
}

fn read_text(path: &Path) -> Option<String> {
    Some(String::from_utf8_lossy(&fs::read(path).ok()?).into_owned())
}

/// Reads strings that each end in a zero byte.
fn read_list(path: &Path) -> Option<Vec<OsString>> {
    let bytes = fs::read(path).ok()?;
    let items = bytes.strip_suffix(b"\0").unwrap_or(&bytes).split(|byte| *byte == 0);
    Some(items.map(|item| OsStr::from_bytes(item).to_owned()).collect())
}
