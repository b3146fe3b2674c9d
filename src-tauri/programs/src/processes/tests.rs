//! An instance is a copy of Bash, or a small C program, under the target's name, in a temporary home folder.

use std::{
    fs,
    io::{BufRead, BufReader, Write},
    path::{Path, PathBuf},
    process::{Child, ChildStdout, Command, Stdio},
};

use redye_core::{OperatingSystem, Places};

use super::{Signal, Target, needs_restart, signal};
use crate::machine::Machine;

const TARGET: Target = Target { names: &["term"], signal: Signal::User2, since: (3, 0, 0), accepts: |_| true };
const HANDLER: &str = "trap 'state=reloaded' USR2";
const NO_HANDLER: &str = ":";

struct Home(tempfile::TempDir);

impl Home {
    fn new() -> Home {
        Home(tempfile::tempdir().unwrap())
    }

    fn machine(&self) -> Machine {
        Machine { places: Places::new(OperatingSystem::Linux, self.0.path()) }
    }

    /// Another program copies it. A file that this one had open for writing could not be run while a test forks.
    fn install(&self, name: &str) -> PathBuf {
        let path = self.0.path().join(name);
        assert!(Command::new("cp").arg("/bin/bash").arg(&path).status().unwrap().success());
        path
    }

    fn command(&self, program: &Path) -> Command {
        let mut command = Command::new(program);
        command.env_clear().env("HOME", self.0.path());
        command
    }

    fn start(&self, program: &Path, setup: &str) -> Running {
        Running::start(&mut self.command(program), setup)
    }

    fn start_with_signal_blocked(&self, program: &Path) -> Running {
        Running::start(self.command("/usr/bin/env".as_ref()).arg("--block-signal=USR2").arg(program), NO_HANDLER)
    }
}

struct Running {
    child: Child,
    answers: BufReader<ChildStdout>,
}

impl Running {
    fn start(command: &mut Command, setup: &str) -> Running {
        let script = format!("state=untouched; {setup}; while read -r; do echo $state; done");
        let mut child = command.args(["-c", &script]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let mut running = Running { answers: BufReader::new(child.stdout.take().unwrap()), child };
        assert_eq!(running.state(), "untouched");
        running
    }

    /// Empty, if it has died. It is asked twice, as a trap runs between two commands.
    fn state(&mut self) -> String {
        let mut answer = String::new();
        for _ in 0..2 {
            answer.clear();
            let _ = writeln!(self.child.stdin.as_mut().unwrap());
            self.answers.read_line(&mut answer).unwrap();
        }
        answer.trim().to_owned()
    }

    fn has_pending_signal(&self) -> bool {
        let status = fs::read_to_string(format!("/proc/{}/status", self.child.id())).unwrap();
        !status.contains("ShdPnd:\t0000000000000000")
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

#[test]
fn an_instance_with_a_handler_reloads_and_one_without_survives() {
    let home = Home::new();
    let program = home.install("term");
    assert_eq!(signal(&home.machine(), &TARGET), Ok(()));

    let mut old = home.start(&program, "trap : USR1");
    let mut new = home.start(&program, HANDLER);
    let reason = needs_restart(&home.machine(), &TARGET).unwrap();
    assert!(reason.contains(&format!("needs a restart: process {}", old.child.id())), "{reason}");
    assert_eq!(new.state(), "untouched");

    assert_eq!(signal(&home.machine(), &TARGET).unwrap_err().message, reason);
    assert_eq!(new.state(), "reloaded");
    assert_eq!(old.state(), "untouched");
}

#[test]
fn the_executable_counts_and_not_the_name_that_it_was_started_under() {
    let home = Home::new();
    let link = home.0.path().join("term");
    std::os::unix::fs::symlink(home.install("terminator"), &link).unwrap();
    let mut other = home.start(&link, HANDLER);
    let mut wrapped = home.start(&home.install(".term-wrapped"), HANDLER);
    let mut wrapped_twice = home.start(&home.install("..term-wrapped-wrapped_"), HANDLER);
    signal(&home.machine(), &TARGET).unwrap();
    assert_eq!([other.state(), wrapped.state(), wrapped_twice.state()], ["untouched", "reloaded", "reloaded"]);
}

#[test]
fn an_instance_with_other_folders_is_left_alone() {
    let home = Home::new();
    let program = home.install("term");
    let start_with = |name: &str, folder: &str| {
        Running::start(home.command(&program).env(name, home.0.path().join(folder)), HANDLER)
    };
    let mut instances = [
        start_with("HOME", "other"),
        start_with("XDG_CONFIG_HOME", "other"),
        Running::start(home.command(&program).env_remove("HOME"), HANDLER),
        start_with("XDG_CONFIG_HOME", ".config"),
    ];
    signal(&home.machine(), &TARGET).unwrap();
    assert_eq!(instances.each_mut().map(Running::state), ["untouched", "untouched", "untouched", "reloaded"]);
}

#[test]
fn a_helper_is_known_by_its_arguments() {
    let home = Home::new();
    let mut helper = home.start(&home.install("term"), HANDLER);
    signal(&home.machine(), &Target { accepts: |arguments| arguments[0] != "-c", ..TARGET }).unwrap();
    assert_eq!(helper.state(), "untouched");
}

#[test]
fn a_copy_that_an_instance_forked_is_no_instance() {
    let home = Home::new();
    // The subshell has no handler, and ends with its parent.
    let mut parent = home.start(&home.install("term"), &format!("exec 3> >(read -r); {HANDLER}"));
    assert_eq!(signal(&home.machine(), &TARGET), Ok(()));
    assert_eq!(parent.state(), "reloaded");
}

#[test]
fn a_blocked_signal_is_sent_only_to_a_version_that_is_new_enough() {
    let home = Home::new();
    let instance = home.start_with_signal_blocked(&home.install("term"));
    let error = signal(&home.machine(), &Target { since: (999, 0, 0), ..TARGET }).unwrap_err();
    assert!(error.message.ends_with("and reloading came with 999.0.0"), "{error}");
    assert!(!instance.has_pending_signal());

    signal(&home.machine(), &TARGET).unwrap();
    assert!(instance.has_pending_signal());
}

#[test]
fn an_instance_that_reads_the_signal_from_a_descriptor_needs_no_version() {
    const SOURCE: &str = r#"
        #include <signal.h>
        #include <stdio.h>
        #include <sys/signalfd.h>
        #include <unistd.h>
        int main(void) {
            sigset_t signals;
            sigemptyset(&signals);
            sigaddset(&signals, SIGUSR2);
            sigprocmask(SIG_BLOCK, &signals, NULL);
            int descriptor = signalfd(-1, &signals, SFD_NONBLOCK);
            struct signalfd_siginfo info;
            const char *state = "untouched";
            while (getchar() != EOF) {
                if (read(descriptor, &info, sizeof info) > 0) state = "reloaded";
                puts(state);
                fflush(stdout);
            }
        }
    "#;
    let home = Home::new();
    fs::write(home.0.path().join("term.c"), SOURCE).unwrap();
    assert!(Command::new("cc").args(["term.c", "-o", "term"]).current_dir(&home.0).status().unwrap().success());
    let mut instance = home.start(&home.0.path().join("term"), NO_HANDLER);
    assert!(signal(&home.machine(), &Target { signal: Signal::User1, ..TARGET }).is_err());
    signal(&home.machine(), &TARGET).unwrap();
    assert_eq!(instance.state(), "reloaded");
}

#[test]
fn the_version_on_disk_says_nothing_of_an_instance_from_before_an_upgrade() {
    let home = Home::new();
    let program = home.install("term");
    let blocking = home.start_with_signal_blocked(&program);
    let mut handling = home.start(&program, HANDLER);
    fs::rename(home.install("upgrade"), &program).unwrap();

    let error = signal(&home.machine(), &TARGET).unwrap_err();
    assert!(error.message.contains("before the program was last replaced"), "{error}");
    assert!(!blocking.has_pending_signal());
    assert_eq!(handling.state(), "reloaded");
}
