//! What one launch asks for.

use std::ffi::OsString;

use serde::{Deserialize, Serialize};

#[derive(Clone, Default, Deserialize, Serialize)]
#[serde(default)]
pub struct Launch {
    /// An absolute path. Serde refuses a `PathBuf` that is not UTF-8.
    pub file: Option<OsString>,
    pub safe_mode: bool,
    /// A Linux desktop's proof that the user asked for this launch, which lets a window take the focus.
    pub activation_token: Option<String>,
}
