//! `redye import`.

use std::path::PathBuf;

use redye_core::{Added, ConfigDir, Imported, import_paths};

use crate::{
    libraries::user_library,
    output::{self, Failure, Outcome},
};

/// Imports what it can, and says what became of each file. It fails if any file did.
pub fn run(paths: &[PathBuf]) -> Outcome<Vec<Added>> {
    let imported = import_paths(&ConfigDir::standard()?, &user_library()?, paths, output::progress);
    let count = imported.len();
    let mut added = Vec::new();
    for Imported { source, outcome, .. } in imported {
        match outcome {
            Ok(file) => {
                output::diagnostics(&file.warnings);
                let verb = if file.is_new { "Imported" } else { "Already have" };
                output::print(format!("{verb} {} as {}\n", output::short(&source), file.id))?;
                added.push(file);
            }
            Err(error) => output::error(&error),
        }
    }
    if added.len() == count { Ok(added) } else { Err(Failure::Reported) }
}
