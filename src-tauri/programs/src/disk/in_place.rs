//! Overwrites a file that a rename would part from its hard links or its owner.

use std::{
    fs::File,
    io::{self, Write},
    path::Path,
};

use super::next_step;

/// The file is never emptied. One write puts all of the new text in place, with blank lines over the rest of the old,
/// and only then is it cut to length.
pub(super) fn overwrite(
    path: &Path,
    old_length: usize,
    content: &[u8],
    last_check: &dyn Fn() -> io::Result<()>,
) -> io::Result<()> {
    let mut padded = content.to_vec();
    padded.resize(old_length.max(content.len()), b'\n');
    let mut file = File::options().write(true).open(path)?;
    next_step()?;
    last_check()?;
    if let Err(error) = file.write_all(&padded) {
        // A full disk must not leave half a line at the end.
        let _ = file.set_len(old_length as u64);
        return Err(error);
    }
    next_step()?;
    file.set_len(content.len() as u64)?;
    file.sync_all()
}

/// Whether `found` is what a kill leaves between the two steps of overwriting `old` with `new`.
pub(crate) fn is_padded(found: &[u8], old: &[u8], new: &[u8]) -> bool {
    found.len() == old.len() && found.strip_prefix(new).is_some_and(|rest| rest.iter().all(|&byte| byte == b'\n'))
}
