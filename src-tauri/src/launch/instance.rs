//! One app for each user and config folder.
//!
//! The process that holds a lock file is the app, and listens on a socket beside it. The system frees the lock however
//! that process ends. Both files are in a folder that only the user can enter.

#[cfg(unix)]
use std::os::unix::net::{UnixListener, UnixStream};
use std::{
    fs::{self, File, TryLockError},
    hash::Hasher,
    io::{self, Read, Write},
    net::Shutdown,
    path::{Path, PathBuf},
    sync::{
        atomic::{AtomicBool, Ordering},
        mpsc::Sender,
    },
    thread,
    time::{Duration, Instant},
};

#[cfg(windows)]
use uds_windows::{UnixListener, UnixStream};

use super::request::Launch;

/// Long enough for an app that is quitting to finish.
const LONGEST_WAIT: Duration = Duration::from_secs(10);
const BETWEEN_TRIES: Duration = Duration::from_millis(10);
const LONGEST_READ: Duration = Duration::from_secs(2);
const MOST_REQUEST_BYTES: u64 = 1 << 20;
/// macOS has the shortest limit.
const MOST_SOCKET_PATH_BYTES: usize = 103;
const RECEIPT: [u8; 1] = *b"\n";

static IS_QUITTING: AtomicBool = AtomicBool::new(false);

pub enum Claim {
    /// This process is the app.
    First,
    /// The app that was running has taken the launch.
    PassedOn,
    /// An app is running, but hangs.
    Unanswered,
}

/// If this process is the first, later launches go to `launches` from now on.
pub fn claim(config: &Path, launch: &Launch, launches: Sender<Launch>) -> io::Result<Claim> {
    let socket = socket_path(config)?;
    let lock = File::options().create(true).truncate(false).write(true).open(socket.with_extension("lock"))?;
    let deadline = Instant::now() + LONGEST_WAIT;
    while Instant::now() < deadline {
        match lock.try_lock() {
            Ok(()) => {
                listen(&socket, lock, launches)?;
                return Ok(Claim::First);
            }
            Err(TryLockError::WouldBlock) => {}
            Err(TryLockError::Error(error)) => return Err(error),
        }
        // This fails while the other process is not listening yet, or is on its way out.
        if pass_on(&socket, launch).is_ok() {
            return Ok(Claim::PassedOn);
        }
        thread::sleep(BETWEEN_TRIES);
    }
    Ok(Claim::Unanswered)
}

/// From now on, a new launch waits for this process to end, and then takes its place.
pub fn refuse_launches() {
    IS_QUITTING.store(true, Ordering::Relaxed);
}

/// Not in the config folder, which may be read-only, shared between machines, or too deep for a socket's path.
fn socket_path(config: &Path) -> io::Result<PathBuf> {
    let name = socket_name(config);
    let mut failure = io::Error::other("the user has no folder with a path that is short enough for a socket");
    for parent in [dirs::runtime_dir(), dirs::cache_dir()].into_iter().flatten() {
        let folder = parent.join("redye-app");
        let socket = folder.join(&name);
        if socket.as_os_str().len() > MOST_SOCKET_PATH_BYTES {
            continue;
        }
        match create_private_folder(&folder) {
            Ok(()) => return Ok(socket),
            Err(error) => failure = error,
        }
    }
    Err(failure)
}

/// The same for every path that leads to the folder, and in every version of the app.
fn socket_name(config: &Path) -> String {
    // Only a folder that exists has a real path. If it cannot be made, the window says so later.
    let _ = fs::create_dir_all(config);
    let real = dunce::canonicalize(config).unwrap_or_else(|_| config.to_owned());
    let mut hasher = fnv::FnvHasher::default();
    hasher.write(real.as_os_str().as_encoded_bytes());
    format!("{:016x}", hasher.finish())
}

/// On Windows it inherits the rights of the user's local application data, which is private.
fn create_private_folder(folder: &Path) -> io::Result<()> {
    fs::create_dir_all(folder)?;
    #[cfg(unix)]
    fs::set_permissions(folder, std::os::unix::fs::PermissionsExt::from_mode(0o700))?;
    Ok(())
}

fn pass_on(socket: &Path, launch: &Launch) -> io::Result<()> {
    let mut stream = UnixStream::connect(socket)?;
    stream.set_read_timeout(Some(LONGEST_WAIT))?;
    stream.write_all(&serde_json::to_vec(launch)?)?;
    stream.shutdown(Shutdown::Write)?;
    stream.read_exact(&mut [0; RECEIPT.len()])
}

fn listen(socket: &Path, lock: File, launches: Sender<Launch>) -> io::Result<()> {
    // The last app's socket is still there. If it cannot be removed, binding says why.
    let _ = fs::remove_file(socket);
    let listener = UnixListener::bind(socket)?;
    thread::Builder::new().name("redye-launches".into()).spawn(move || {
        let _held_until_exit = lock;
        for stream in listener.incoming() {
            if stream.and_then(|stream| receive(stream, &launches)).is_err() {
                // The sender tries again. The pause keeps a lasting failure from taking the processor.
                thread::sleep(BETWEEN_TRIES);
            }
        }
    })?;
    Ok(())
}

fn receive(mut stream: UnixStream, launches: &Sender<Launch>) -> io::Result<()> {
    // macOS refuses this once the sender has shut its end, and then no read can wait anyway.
    let _ = stream.set_read_timeout(Some(LONGEST_READ));
    let mut request = Vec::new();
    (&mut stream).take(MOST_REQUEST_BYTES).read_to_end(&mut request)?;
    let launch = serde_json::from_slice(&request)?;
    if IS_QUITTING.load(Ordering::Relaxed) || launches.send(launch).is_err() {
        return Ok(());
    }
    stream.write_all(&RECEIPT)
}
