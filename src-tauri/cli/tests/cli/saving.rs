//! `config.json` is whole whatever happens to the process that writes it.

use std::{process::Stdio, time::Duration};

use crate::Sandbox;

/// Large, so that a write takes long enough to be cut.
fn settings(theme: &str) -> String {
    format!("{{ \"theme\": \"{theme}\" }} // {}\n", "x".repeat(100_000))
}

#[test]
fn killed_at_any_moment_it_leaves_the_old_file_or_the_new() {
    for step in 0..30 {
        let sandbox = Sandbox::new(&[("config/config.json", &settings("dark"))]);
        let mut child = sandbox.command(&["use", "nord"]).stdout(Stdio::null()).spawn().unwrap();
        std::thread::sleep(Duration::from_millis(2 * step));
        child.kill().unwrap();
        child.wait().unwrap();
        assert!([settings("dark"), settings("nord")].contains(&sandbox.read("config/config.json")));
        sandbox.ok(&["use", "light"]);
    }
}

/// A limit on file size fails a write part of the way through, as a full disk does. Unless its signal is ignored, it
/// kills the writer there.
#[cfg(unix)]
#[test]
fn a_write_that_stops_half_way_changes_nothing() {
    for (trap, says) in [("trap '' XFSZ", "was not saved"), ("true", "")] {
        let sandbox = Sandbox::new(&[("config/config.json", &settings("dark"))]);
        let script = format!("{trap}; ulimit -c 0; ulimit -f 8; exec \"$0\" use nord");
        let mut shell = std::process::Command::new("sh");
        shell.args(["-c", &script, env!("CARGO_BIN_EXE_redye")]).env("REDYE_CONFIG_DIR", sandbox.path("config"));
        crate::home::confine(&mut shell, &sandbox.path("home"));
        let run = crate::Run::from(shell.output().unwrap());
        assert!(run.code != 0 && run.err.contains(says), "{}", run.err);
        assert_eq!(sandbox.read("config/config.json"), settings("dark"));
    }
}
