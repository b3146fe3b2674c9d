//! Overwrites a file that a rename would part from its hard links or its owner.

use std::{
    fs::File,
    io::{self, Seek, SeekFrom, Write},
    path::Path,
};

use super::next_step;

/// The file is never emptied. One write puts the text that differs in place, with blank lines over the rest of the old,
/// and only then is the file cut to length.
pub(super) fn overwrite(
    path: &Path,
    old: &[u8],
    new: &[u8],
    last_check: &dyn Fn() -> io::Result<()>,
) -> io::Result<()> {
    let padded = padded(old, new);
    // A kill can part a write between two pages of memory, so the write is kept as short as it can be.
    let start = common_start(old, &padded);
    let mut file = File::options().write(true).open(path)?;
    file.seek(SeekFrom::Start(start as u64))?;
    next_step()?;
    last_check()?;
    if let Err(error) = file.write_all(&padded[start..]) {
        // On a full disk, the old text still has its room.
        let _ = file.set_len(old.len() as u64);
        let _ = file.seek(SeekFrom::Start(start as u64)).and_then(|_| file.write_all(&old[start..]));
        return Err(error);
    }
    next_step()?;
    file.set_len(new.len() as u64)?;
    file.sync_all()
}

/// Whether `found` is what a kill can leave of overwriting `old` with `new`: the start of the one, and the rest of the
/// other.
pub(crate) fn is_partly_overwritten(found: &[u8], old: &[u8], new: &[u8]) -> bool {
    let written = common_start(found, &padded(old, new));
    found.len() >= old.len() && &found[written..] == old.get(written..).unwrap_or_default()
}

fn padded(old: &[u8], new: &[u8]) -> Vec<u8> {
    let mut padded = new.to_vec();
    padded.resize(old.len().max(new.len()), b'\n');
    padded
}

fn common_start(one: &[u8], other: &[u8]) -> usize {
    one.iter().zip(other).take_while(|(a, b)| a == b).count()
}
