//! Waits for files that another program holds. On Windows, a virus scanner, an indexer or an editor that has a file
//! open can keep others from reading or replacing it, usually for a moment. Other systems never wait here.

use std::{
    fs::File,
    io,
    path::Path,
    thread,
    time::{Duration, Instant},
};

use tempfile::{PathPersistError, TempPath};

const ERROR_ACCESS_DENIED: i32 = 5;
const ERROR_SHARING_VIOLATION: i32 = 32;
const ERROR_LOCK_VIOLATION: i32 = 33;

/// Shorter than a save's, because a window may be waiting for what is read.
const READ_PATIENCE: Duration = Duration::from_millis(500);
const SAVE_PATIENCE: Duration = Duration::from_secs(2);
const PAUSE: Duration = Duration::from_millis(5);

/// Whether another program keeps the file from being read at this moment.
pub(crate) fn blocks_reading(path: &Path) -> bool {
    cfg!(windows) && File::open(path).is_err_and(|error| is_held(&error))
}

pub(super) fn is_held(error: &io::Error) -> bool {
    cfg!(windows) && matches!(error.raw_os_error(), Some(ERROR_SHARING_VIOLATION | ERROR_LOCK_VIOLATION))
}

/// A rename over an open file fails with the same error as one that is not permitted.
pub(super) fn may_be_held(error: &io::Error) -> bool {
    is_held(error) || (cfg!(windows) && error.raw_os_error() == Some(ERROR_ACCESS_DENIED))
}

pub(super) fn retry_read<T>(mut read: impl FnMut() -> io::Result<T>) -> io::Result<T> {
    let deadline = Instant::now() + READ_PATIENCE;
    loop {
        match read() {
            Err(error) if is_held(&error) && Instant::now() < deadline => thread::sleep(PAUSE),
            result => return result,
        }
    }
}

pub(super) fn retry_rename(
    mut draft: TempPath,
    rename: impl Fn(TempPath) -> Result<(), PathPersistError>,
) -> io::Result<()> {
    let deadline = Instant::now() + SAVE_PATIENCE;
    while let Err(refusal) = rename(draft) {
        if !may_be_held(&refusal.error) || Instant::now() >= deadline {
            return Err(refusal.error);
        }
        draft = refusal.path;
        thread::sleep(PAUSE);
    }
    Ok(())
}
