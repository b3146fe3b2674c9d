//! Opens a file in a text editor. The system's opener is never asked, as it runs scripts, launchers and web pages.

use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

/// `file` is a real, absolute path, so no program can take it for an option.
pub fn open(file: &Path) -> io::Result<()> {
    if !file.is_file() || !looks_like_text(file)? {
        return Err(io::Error::other("it is not a text file"));
    }
    start_editor(file)
}

fn looks_like_text(file: &Path) -> io::Result<bool> {
    const SAMPLE_BYTES: u64 = 8192;
    let mut start = Vec::new();
    File::open(file)?.take(SAMPLE_BYTES).read_to_end(&mut start)?;
    let is_utf16 = start.starts_with(&[0xff, 0xfe]) || start.starts_with(&[0xfe, 0xff]);
    Ok(is_utf16 || !start.contains(&0))
}

/// The desktop's program for plain text, whatever the file's own type is.
#[cfg(not(any(windows, target_os = "macos")))]
fn start_editor(file: &Path) -> io::Result<()> {
    use gio::{AppInfo, prelude::*};

    const PLAIN_TEXT: &str = "text/plain";
    // A browser may offer to show plain text, but would run the scripts in an HTML file.
    let is_browser = |app: &AppInfo| app.supported_types().iter().any(|kind| kind == "x-scheme-handler/http");
    let mut candidates =
        AppInfo::default_for_type(PLAIN_TEXT, false).into_iter().chain(AppInfo::all_for_type(PLAIN_TEXT));
    let Some(editor) = candidates.find(|app| !is_browser(app)) else {
        return Err(io::Error::other("no text editor is installed"));
    };
    editor.launch(&[gio::File::for_path(file)], gio::AppLaunchContext::NONE).map_err(io::Error::other)
}

/// `-t` asks for the default text editor.
#[cfg(target_os = "macos")]
fn start_editor(file: &Path) -> io::Result<()> {
    let output = std::process::Command::new("/usr/bin/open").arg("-t").arg(file).output()?;
    if !output.status.success() {
        return Err(io::Error::other(String::from_utf8_lossy(&output.stderr).trim().to_owned()));
    }
    Ok(())
}

#[cfg(windows)]
fn start_editor(file: &Path) -> io::Result<()> {
    std::process::Command::new("notepad.exe").arg(file).spawn()?;
    Ok(())
}
