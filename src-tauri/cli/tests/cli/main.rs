//! Runs the real binary, in a config folder of its own.

mod checking;
mod choosing;
#[cfg(target_os = "linux")]
mod exporting_foot;
mod home;
mod installed;
#[cfg(unix)]
mod linking;
mod protecting;
mod rendering;
mod saving;

use std::{
    fs,
    path::PathBuf,
    process::{Command, Output},
};

use serde_json::Value;

const HARBOUR: &str = "name: Harbour\nbase: dark\ncolors:\n  --bg-primary: \"#12202b\"\n  --accent: \"#4fb3d9\"\n";

/// A working folder, with the config folder at `config/`.
struct Sandbox(tempfile::TempDir);

struct Run {
    code: i32,
    out: String,
    err: String,
}

impl Sandbox {
    fn new(files: &[(&str, &str)]) -> Sandbox {
        let sandbox = Sandbox(tempfile::tempdir().unwrap());
        for (file, content) in files {
            fs::create_dir_all(sandbox.path(file).parent().unwrap()).unwrap();
            fs::write(sandbox.path(file), content).unwrap();
        }
        sandbox
    }

    fn path(&self, file: &str) -> PathBuf {
        self.0.path().join(file)
    }

    fn read(&self, file: &str) -> String {
        fs::read_to_string(self.path(file)).unwrap()
    }

    fn command(&self, args: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_redye"));
        command.args(args).current_dir(self.0.path()).env("REDYE_CONFIG_DIR", self.path("config"));
        home::confine(&mut command, &self.path("home"));
        command.env_remove("NO_COLOR").env_remove("CLICOLOR_FORCE").env_remove("REDYE_THEME");
        command
    }

    fn run(&self, args: &[&str]) -> Run {
        self.command(args).output().unwrap().into()
    }

    #[track_caller]
    fn ok(&self, args: &[&str]) -> String {
        let run = self.run(args);
        assert_eq!(run.code, 0, "{args:?}: {}", run.err);
        run.out
    }

    #[track_caller]
    fn json(&self, args: &[&str]) -> Value {
        serde_json::from_str(&self.ok(args)).unwrap()
    }
}

impl From<Output> for Run {
    fn from(output: Output) -> Run {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run { code: output.status.code().unwrap_or(-1), out: text(output.stdout), err: text(output.stderr) }
    }
}
