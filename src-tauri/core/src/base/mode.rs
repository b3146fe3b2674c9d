//! Dark or light.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

use crate::base::diagnostic::{Code, Error, quote};

/// Dark or light.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[allow(missing_docs)]
pub enum Mode {
    Dark,
    Light,
}

impl Mode {
    /// Both modes.
    pub const ALL: [Mode; 2] = [Mode::Dark, Mode::Light];

    /// `dark` or `light`.
    pub fn as_str(self) -> &'static str {
        match self {
            Mode::Dark => "dark",
            Mode::Light => "light",
        }
    }

    /// The mode that this is not.
    pub fn other(self) -> Mode {
        match self {
            Mode::Dark => Mode::Light,
            Mode::Light => Mode::Dark,
        }
    }
}

impl fmt::Display for Mode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl FromStr for Mode {
    type Err = Error;

    fn from_str(text: &str) -> Result<Mode, Error> {
        let found = Mode::ALL.into_iter().find(|mode| text.trim().eq_ignore_ascii_case(mode.as_str()));
        found.ok_or_else(|| Error::new(Code::InvalidValue, format!("{} is not `dark` or `light`", quote(text))))
    }
}
