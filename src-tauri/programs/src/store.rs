//! The folder that holds each link's record, lock and last failure.

use std::{
    fs::{self, File, TryLockError},
    io,
    path::{Path, PathBuf},
    thread,
    time::{Duration, Instant},
};

use redye_core::{Code, Error, OperatingSystem, Places};
use serde::{Deserialize, Serialize};

use crate::{
    disk::{self, Writer},
    record::{FORMAT_VERSION, Record},
};

/// A process that holds a lock may have been suspended, so nobody waits for ever.
const PROGRAM_PATIENCE: Duration = Duration::from_secs(60);
/// Longer than a template's command may take.
const TEMPLATE_PATIENCE: Duration = Duration::from_secs(630);

pub(crate) enum Stored {
    Nothing,
    /// With the reason.
    Damaged(String),
    Record(Box<Record>),
}

/// Why the last theme did not reach a program.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Failure {
    /// The file was not written.
    Writing(String),
    /// The file was written, but the program was not told.
    Reloading(String),
}

impl Failure {
    pub fn into_message(self) -> String {
        match self {
            Failure::Writing(message) | Failure::Reloading(message) => message,
        }
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Store {
    root: PathBuf,
}

impl Store {
    pub fn new(places: &Places) -> Store {
        let root = match places.system() {
            // `redye` is the config folder there, which people copy to other computers.
            OperatingSystem::MacOs => places.application_support().join("redye-state"),
            OperatingSystem::Windows => places.local_app_data().join("redye"),
            _ => places.state().join("redye"),
        };
        Store { root }
    }

    fn folder(&self) -> PathBuf {
        self.root.join("links")
    }

    /// For the theme of a program whose own folder is read-only.
    pub fn spare_folder(&self, name: &str) -> PathBuf {
        self.root.join("themes").join(encode(name))
    }

    /// The names that have a record, whole or not.
    pub fn names(&self) -> Vec<String> {
        let mut names = Vec::new();
        for entry in fs::read_dir(self.folder()).into_iter().flatten().flatten() {
            if let Some(name) = entry.file_name().to_str().and_then(|file| file.strip_suffix(".json")) {
                names.push(percent_encoding::percent_decode_str(name).decode_utf8_lossy().into_owned());
            }
        }
        names.sort();
        names
    }

    pub fn slot(&self, name: &str) -> Slot {
        Slot { folder: self.folder(), stem: encode(name), patience: PROGRAM_PATIENCE }
    }

    /// A template may have the name of a program.
    pub fn template_slot(&self, name: &str) -> Slot {
        Slot { folder: self.folder(), stem: format!("template+{}", encode(name)), patience: TEMPLATE_PATIENCE }
    }
}

fn encode(name: &str) -> String {
    const UNSAFE: &percent_encoding::AsciiSet =
        &percent_encoding::NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.');
    percent_encoding::utf8_percent_encode(name, UNSAFE).to_string()
}

/// The files that belong to one link. Reading them takes no lock.
pub(crate) struct Slot {
    folder: PathBuf,
    stem: String,
    /// How long to wait for the lock.
    patience: Duration,
}

impl Slot {
    fn file(&self, extension: &str) -> PathBuf {
        self.folder.join(format!("{}.{extension}", self.stem))
    }

    pub fn record_path(&self) -> PathBuf {
        self.file("json")
    }

    pub fn record(&self) -> Stored {
        #[derive(Deserialize)]
        struct Header {
            version: u32,
        }
        let path = self.record_path();
        let bytes = match disk::read(&path) {
            Ok(Some(bytes)) => bytes,
            Ok(None) => return Stored::Nothing,
            Err(error) => return Stored::Damaged(error.message),
        };
        if serde_json::from_slice::<Header>(&bytes).is_ok_and(|header| header.version != FORMAT_VERSION) {
            return Stored::Damaged(format!("its record {} is from another version of Redye", path.display()));
        }
        match serde_json::from_slice(&bytes) {
            Ok(record) => Stored::Record(record),
            // The parser's message could quote the user's config.
            Err(_) => Stored::Damaged(format!("its record {} is damaged", path.display())),
        }
    }

    pub fn failure(&self) -> Option<Failure> {
        serde_json::from_slice(&disk::read(&self.file("failure")).ok()??).ok()
    }

    /// Waits for other processes and threads. Each link has a lock of its own, so that a slow one holds up no other.
    pub fn lock(&self) -> Result<Locked<'_>, Error> {
        let path = self.file("lock");
        let lock = disk::create_private_folder(&self.folder)
            .and_then(|()| wait_for_lock(&path, self.patience))
            .map_err(|error| Error::new(Code::System, format!("{} cannot be locked: {error}", path.display())))?;
        Ok(Locked { slot: self, writer: Writer { draft: self.file("draft") }, _lock: lock })
    }
}

fn wait_for_lock(path: &Path, patience: Duration) -> io::Result<Lock> {
    let file = File::options().write(true).create(true).truncate(false).open(path)?;
    let deadline = Instant::now() + patience;
    loop {
        match file.try_lock() {
            Ok(()) => return Ok(Lock(file)),
            Err(TryLockError::WouldBlock) if Instant::now() < deadline => thread::sleep(Duration::from_millis(3)),
            Err(TryLockError::WouldBlock) => return Err(io::Error::other("another Redye process keeps it")),
            Err(TryLockError::Error(error)) => return Err(error),
        }
    }
}

struct Lock(File);

impl Drop for Lock {
    fn drop(&mut self) {
        // Closing is not enough while a command that another thread is starting has a copy of the descriptor.
        let _ = self.0.unlock();
    }
}

/// The right to change a link's files.
pub(crate) struct Locked<'a> {
    slot: &'a Slot,
    pub writer: Writer,
    _lock: Lock,
}

impl Locked<'_> {
    pub fn save(&self, record: &Record) -> Result<(), Error> {
        let json = serde_json::to_vec_pretty(record)
            .map_err(|error| Error::new(Code::NotSaved, format!("the link cannot be recorded: {error}")))?;
        self.writer.write_private(&self.slot.record_path(), &json)
    }

    /// A damaged record may still hold the only copy of a config as it was.
    pub fn set_aside_if_damaged(&self) -> Result<(), Error> {
        if !matches!(self.slot.record(), Stored::Damaged(_)) {
            return Ok(());
        }
        let path = self.slot.record_path();
        fs::rename(&path, self.slot.file("damaged"))
            .map_err(|error| Error::new(Code::System, format!("{} was not moved: {error}", path.display())))
    }

    /// Keeps a file that is about to be removed, although no record says that it is Redye's.
    pub fn keep_copy(&self, path: &Path) -> Result<(), Error> {
        let Some(content) = disk::read(path)? else { return Ok(()) };
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        self.writer.write_private(&self.slot.file(&format!("{name}.removed")), &content)
    }

    pub fn remove_record(&self) -> Result<(), Error> {
        self.set_failure(None);
        disk::remove_file(&self.slot.record_path())
    }

    /// The caller reports the failure as well, so it does not matter much if it cannot be kept.
    pub fn set_failure(&self, failure: Option<&Failure>) {
        if self.slot.failure().as_ref() == failure {
            return;
        }
        let path = self.slot.file("failure");
        let _ = match failure {
            Some(failure) => self.writer.write_quickly(&path, serde_json::json!(failure).to_string().as_bytes()),
            None => disk::remove_file(&path),
        };
    }
}
