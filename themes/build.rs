//! Lists the theme files of this folder, so that a new bundled theme is one new file.

use std::{env, fs, io, path::PathBuf};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=.");
    let mut files =
        fs::read_dir(env::current_dir()?)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    files.retain(|file| file.extension().is_some_and(|extension| extension == "yaml"));
    files.sort();
    let rows: String = files
        .iter()
        .map(|file| format!("({:?}, include_str!({file:?})),\n", file.file_stem().unwrap_or_default()))
        .collect();
    fs::write(PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default()).join("themes.rs"), format!("&[\n{rows}]"))
}
