//! Runs another program, with no shell and a time limit.

use std::{
    ffi::OsString,
    fs::File,
    io::{self, Read, Seek, SeekFrom},
    path::Path,
    process::{Command, ExitStatus, Stdio},
    thread,
    time::{Duration, Instant},
};

use redye_core::{Code, Error, printable};

use crate::machine::Machine;

/// A program that prints more than this is stopped.
const MOST_PRINTED_MIB: u64 = 8;
const MOST_QUOTED_BYTES: u64 = 400;

enum Ending {
    Exited(ExitStatus),
    TookTooLong,
    PrintedTooMuch,
}

/// Returns what the program printed. It starts in the home folder, with the environment of `machine` alone.
///
/// At the limit it is killed, on Unix along with its children. What it leaves running when it ends in time is left alone.
pub(crate) fn run(machine: &Machine, program: &Path, arguments: &[OsString], limit: Duration) -> Result<String, Error> {
    run_in(machine, machine.places.home(), program, arguments, limit)
}

/// Like [`run`], for a program that minds which folder it starts in.
pub(crate) fn run_in(
    machine: &Machine,
    folder: &Path,
    program: &Path,
    arguments: &[OsString],
    limit: Duration,
) -> Result<String, Error> {
    let name = printable(&program.file_name().unwrap_or(program.as_os_str()).to_string_lossy());
    let failure = |what: String| Error::new(Code::System, format!("`{name}` {what}"));
    let not_run = |error: io::Error| failure(format!("could not be run: {error}"));

    let stdout = Capture::new().map_err(not_run)?;
    let stderr = Capture::new().map_err(not_run)?;
    let mut command = command_in(machine, program);
    command.args(arguments);
    if folder.is_dir() {
        command.current_dir(folder);
    }
    command.stdin(Stdio::null()).stdout(stdout.handle().map_err(not_run)?).stderr(stderr.handle().map_err(not_run)?);

    match run_to_end(command, limit, || stdout.size() + stderr.size()).map_err(not_run)? {
        Ending::Exited(status) if status.success() => stdout.text_from(0).map_err(not_run),
        Ending::Exited(status) => Err(failure(format!("failed ({status}){}", stderr.quote_end()))),
        Ending::TookTooLong => {
            Err(failure(format!("was stopped at its time limit of {} s{}", limit.as_secs_f64(), stderr.quote_end())))
        }
        Ending::PrintedTooMuch => Err(failure(format!("was stopped, as it printed over {MOST_PRINTED_MIB} MiB"))),
    }
}

fn command_in(machine: &Machine, program: &Path) -> Command {
    let home = machine.places.home();
    let mut command = Command::new(program);
    command.env_clear();
    command.env(if cfg!(windows) { "USERPROFILE" } else { "HOME" }, home);
    command.envs(machine.places.environment());
    command
}

fn run_to_end(command: Command, limit: Duration, printed_bytes: impl Fn() -> u64) -> io::Result<Ending> {
    let started = Instant::now();
    let mut child = spawn_apart(command)?;
    let ending = loop {
        let status = child.try_wait()?;
        if printed_bytes() > MOST_PRINTED_MIB << 20 {
            break Ending::PrintedTooMuch;
        }
        if let Some(status) = status {
            return Ok(Ending::Exited(status));
        }
        if started.elapsed() >= limit {
            break Ending::TookTooLong;
        }
        // Often at first, as most commands are quick.
        thread::sleep((started.elapsed() / 20).clamp(Duration::from_micros(500), Duration::from_millis(10)));
    };
    // It may have ended by itself just now.
    let _ = child.kill();
    let _ = child.wait();
    Ok(ending)
}

/// In a session of its own it has no terminal to write to, and its children can be killed with it.
#[cfg(unix)]
fn spawn_apart(command: Command) -> io::Result<Box<dyn process_wrap::std::ChildWrapper>> {
    use process_wrap::std::{CommandWrap, ProcessSession};

    CommandWrap::from(command).wrap(ProcessSession).spawn()
}

#[cfg(windows)]
fn spawn_apart(mut command: Command) -> io::Result<std::process::Child> {
    use std::os::windows::process::CommandExt;

    const CREATE_NO_WINDOW: u32 = 0x0800_0000;
    command.creation_flags(CREATE_NO_WINDOW).spawn()
}

/// A nameless file that takes a program's output. A daemon that the program starts would hold a pipe open, and would
/// die at its next write if the pipe were closed.
struct Capture(File);

impl Capture {
    fn new() -> io::Result<Capture> {
        Ok(Capture(tempfile::tempfile()?))
    }

    fn handle(&self) -> io::Result<File> {
        self.0.try_clone()
    }

    fn size(&self) -> u64 {
        self.0.metadata().map_or(0, |file| file.len())
    }

    fn text_from(&self, start: u64) -> io::Result<String> {
        let mut file = &self.0;
        let mut bytes = Vec::new();
        file.seek(SeekFrom::Start(start))?;
        file.take(self.size().saturating_sub(start)).read_to_end(&mut bytes)?;
        Ok(String::from_utf8_lossy(&bytes).into_owned())
    }

    /// A colon and the last words on one line, or nothing if there are none.
    fn quote_end(&self) -> String {
        let end = self.text_from(self.size().saturating_sub(MOST_QUOTED_BYTES)).unwrap_or_default();
        let words: Vec<&str> = end.split_whitespace().collect();
        if words.is_empty() {
            return String::new();
        }
        format!(": {}", printable(&words.join(" ")))
    }
}

#[cfg(all(test, unix))]
mod tests {
    use redye_core::{OperatingSystem, Places};

    use super::*;

    const LONG: Duration = Duration::from_secs(60);

    fn run_script(home: &Path, script: &str, limit: Duration) -> Result<String, Error> {
        let places = Places::new(OperatingSystem::Linux, home);
        let places = places.with_variable("PATH", "/usr/bin:/bin").with_variable("lower_case", "kept");
        run(&Machine { places }, "/bin/sh".as_ref(), &["-c".into(), script.into()], limit)
    }

    #[test]
    fn a_program_gets_the_given_environment_and_no_input_or_terminal() {
        let home = tempfile::tempdir().unwrap();
        let script = r#"cat; (: > /dev/tty) 2> /dev/null && echo terminal; echo "$HOME $lower_case [$CARGO]""#;
        assert_eq!(run_script(home.path(), script, LONG).unwrap(), format!("{} kept []\n", home.path().display()));
    }

    #[test]
    fn a_failure_quotes_the_error_output_on_one_line() {
        let home = tempfile::tempdir().unwrap();
        let error = run_script(home.path(), r"printf 'no\n\033such\n' >&2; exit 3", LONG).unwrap_err();
        assert_eq!(error.message, "`sh` failed (exit status: 3): no  such");
    }

    #[test]
    fn the_limit_ends_a_program_and_its_children() {
        let home = tempfile::tempdir().unwrap();
        let script = "(while :; do echo >> beats; sleep 0.01; done) & wait";
        let error = run_script(home.path(), script, Duration::from_millis(300)).unwrap_err();
        assert_eq!(error.message, "`sh` was stopped at its time limit of 0.3 s");
        let beats_after_a_while = || {
            thread::sleep(Duration::from_millis(200));
            std::fs::read(home.path().join("beats")).ok()
        };
        assert_eq!(beats_after_a_while(), beats_after_a_while());
    }

    #[test]
    fn a_daemon_holds_nothing_up_and_can_go_on_printing() {
        let home = tempfile::tempdir().unwrap();
        let script = "mkfifo go done; (cat go; echo late && echo alive > done) & echo started";
        assert_eq!(run_script(home.path(), script, LONG).unwrap(), "started\n");
        assert_eq!(run_script(home.path(), "echo > go; cat done", LONG).unwrap(), "alive\n");
    }

    #[test]
    fn endless_output_is_stopped() {
        let home = tempfile::tempdir().unwrap();
        let error = run_script(home.path(), "yes", LONG).unwrap_err();
        assert_eq!(error.message, "`sh` was stopped, as it printed over 8 MiB");
    }
}
