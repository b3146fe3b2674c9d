//! This user's running tmux servers. None of the commands here starts one.

use std::{
    ffi::OsString,
    path::{Path, PathBuf},
    time::Duration,
};

use redye_core::Error;

use crate::{machine::Machine, run::run};

const TIME_LIMIT: Duration = Duration::from_secs(2);
/// Before an option's name, this names the user option in which a server keeps the value from before Redye.
const SAVED: &str = "@redye-before-";

/// With `-o`, only the first theme saves a value.
pub(super) fn command_to_save(option: &str) -> String {
    format!("set -gqoF {SAVED}{option} '#{{{option}}}'\n")
}

pub(super) fn source(machine: &Machine, file: &Path) -> Result<(), Error> {
    let pattern = glob::Pattern::escape(&file.to_string_lossy());
    for_each_server(machine, |server| server.send(&["source-file", &pattern]).map(drop))
}

/// Gives back the saved values. The user's config is not run again, as it may start programs or append to options.
pub(super) fn restore(machine: &Machine) -> Result<(), Error> {
    for_each_server(machine, |server| {
        let shown = server.send(&["show-options", "-g"])?;
        let mut options: Vec<&str> = shown.lines().filter_map(saved_option).collect();
        if options.is_empty() {
            return Ok(());
        }
        // Before 3.2, `status-fg` and `status-bg` change `status-style`, so the styles come last.
        options.sort_by_key(|option| option.ends_with("-style"));
        let commands: Vec<String> = options
            .iter()
            .map(|option| format!("set -gqF {option} #{{{SAVED}{option}}} ; set -gqu {SAVED}{option}"))
            .collect();
        server.send(&Vec::from_iter(commands.join(" ; ").split(' '))).map(drop)
    })
}

fn saved_option(shown: &str) -> Option<&str> {
    let (option, _value) = shown.strip_prefix(SAVED)?.split_once(' ')?;
    option.chars().all(|c| c.is_ascii_lowercase() || c == '-').then_some(option)
}

struct Server<'a> {
    machine: &'a Machine,
    binary: &'a Path,
    socket: PathBuf,
}

impl Server<'_> {
    fn send(&self, command: &[&str]) -> Result<String, Error> {
        let mut arguments = vec![OsString::from("-S"), self.socket.clone().into()];
        arguments.extend(command.iter().map(OsString::from));
        run(self.machine, self.binary, &arguments, TIME_LIMIT)
    }
}

/// One server's failure stops no other. The first is reported.
fn for_each_server(machine: &Machine, act: impl Fn(&Server<'_>) -> Result<(), Error>) -> Result<(), Error> {
    let Some(binary) = machine.binary(&["tmux"]) else { return Ok(()) };
    let mut outcome = Ok(());
    for socket in live_sockets(machine) {
        let result = act(&Server { machine, binary: &binary, socket });
        outcome = outcome.and(result);
    }
    outcome
}

#[cfg(unix)]
fn live_sockets(machine: &Machine) -> Vec<PathBuf> {
    use std::os::unix::{
        fs::{FileTypeExt, MetadataExt},
        net::UnixStream,
    };

    let user = rustix::process::getuid().as_raw();
    let parent = machine.places.variable("TMUX_TMPDIR").unwrap_or_else(|| PathBuf::from("/tmp"));
    let folder = parent.join(format!("tmux-{user}"));
    // Anyone can make a folder of this name, so it gets the check that tmux gives it.
    let is_private = |found: std::fs::Metadata| found.is_dir() && found.uid() == user && found.mode() & 0o007 == 0;
    if !folder.symlink_metadata().is_ok_and(is_private) {
        return Vec::new();
    }
    let Ok(entries) = folder.read_dir() else { return Vec::new() };
    let sockets = entries.flatten().filter(|entry| entry.file_type().is_ok_and(|kind| kind.is_socket()));
    // A server that has ended leaves its socket behind.
    sockets.map(|entry| entry.path()).filter(|socket| UnixStream::connect(socket).is_ok()).collect()
}

#[cfg(not(unix))]
fn live_sockets(_machine: &Machine) -> Vec<PathBuf> {
    Vec::new()
}
