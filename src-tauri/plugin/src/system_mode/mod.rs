//! The system's own dark or light mode. On a desktop Tauri cannot tell it: once a window's mode is forced, it reports
//! that one.

#[cfg_attr(target_os = "linux", path = "portal.rs")]
#[cfg_attr(all(desktop, not(target_os = "linux")), path = "native.rs")]
#[cfg_attr(mobile, path = "mobile.rs")]
mod platform;

pub(crate) use platform::{IS_HEARD_WHILE_FORCED, Source, read_again};
