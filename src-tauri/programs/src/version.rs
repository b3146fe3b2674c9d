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
