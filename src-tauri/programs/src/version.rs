//! Which version of a program is installed.

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
    time::{Duration, SystemTime},
};

use parking_lot::Mutex;
use semver::Version;

use crate::{machine::Machine, run::run};

const TIME_LIMIT: Duration = Duration::from_secs(3);

static ANSWERS: Mutex<BTreeMap<Question, Option<Version>>> = Mutex::new(BTreeMap::new());

/// All that an answer depends on.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Question {
    binary: PathBuf,
    flag: String,
    /// Nix gives every file the same time, and upgrades by moving a link.
    real_path: PathBuf,
    modified: Option<SystemTime>,
    size: u64,
}

impl Machine {
    /// The first version number that the binary prints when it is given `flag`. It is asked again once it changes.
    pub fn version(&self, binary: &Path, flag: &str) -> Option<Version> {
        let file = binary.metadata().ok()?;
        let question = Question {
            binary: binary.to_owned(),
            flag: flag.to_owned(),
            real_path: redye_core::real_path(binary),
            modified: file.modified().ok(),
            size: file.len(),
        };
        if let Some(answer) = ANSWERS.lock().get(&question) {
            return answer.clone();
        }
        // A failure is not remembered, as the computer may only have been busy.
        let printed = run(self, binary, &[flag.into()], TIME_LIMIT).ok()?;
        let answer = first_version(&printed);
        ANSWERS.lock().insert(question, answer.clone());
        answer
    }
}

fn first_version(text: &str) -> Option<Version> {
    text.split(|c: char| !c.is_ascii_digit() && c != '.').find_map(parse_version)
}

/// Semver's own parser refuses `3.3` and `25.01`.
fn parse_version(word: &str) -> Option<Version> {
    let mut numbers = word.trim_matches('.').split('.').map(|number| number.parse().ok());
    let major = numbers.next()??;
    let minor = numbers.next()??;
    let patch = numbers.next().flatten().unwrap_or(0);
    Some(Version::new(major, minor, patch))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn versions_are_read_as_programs_print_them() {
        for (printed, version) in [
            ("tmux 3.3a", "3.3.0"),
            ("helix 25.01.1 (e7ac2fcd)", "25.1.1"),
            ("NVIM v0.7.2\nLuaJIT 2.1.0", "0.7.2"),
            ("x86_64 build of 1.2.0-dev.", "1.2.0"),
        ] {
            assert_eq!(first_version(printed).unwrap().to_string(), version);
        }
        assert_eq!(first_version("tmux master... 7"), None);
    }

    #[cfg(unix)]
    #[test]
    fn a_binary_is_asked_once_until_it_changes() {
        let home = tempfile::tempdir().unwrap();
        let places = redye_core::Places::new(redye_core::OperatingSystem::Linux, home.path());
        let machine = Machine { places: places.with_variable("PATH", "/usr/bin:/bin") };
        let tool = home.path().join("tool");
        let install = |version: &str| {
            let script = format!("printf '#!/bin/sh\\necho $1 >> asked; echo {version}' > tool; chmod +x tool");
            run(&machine, "/bin/sh".as_ref(), &["-c".into(), script.into()], Duration::from_secs(60)).unwrap();
        };
        install("1.9");
        assert_eq!(machine.version(&tool, "-V"), Some(Version::new(1, 9, 0)));
        assert_eq!(machine.version(&tool, "-V"), Some(Version::new(1, 9, 0)));
        install("1.10");
        assert_eq!(machine.version(&tool, "-V"), Some(Version::new(1, 10, 0)));
        assert_eq!(std::fs::read_to_string(home.path().join("asked")).unwrap(), "-V\n-V\n");
    }
}
