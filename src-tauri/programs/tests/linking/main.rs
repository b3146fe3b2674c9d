//! The public API, with the real programs' files in a temporary home folder. No program is on its `PATH`.

mod configs;
mod following;
mod home;
#[cfg(unix)]
mod permissions;
mod records;
#[cfg(target_os = "linux")]
mod running;
