//! Links the command into `/usr/local/bin`, which is on every Mac's PATH.

use std::{io, path::Path, process::Command};

use super::link;

const LINK: &str = "/usr/local/bin/redye";

/// The command's path comes in as an argument, so it stays text. Without `-f`, `ln` replaces nothing.
const LINK_AS_ADMINISTRATOR: &str = r#"on run arguments
    set target to quoted form of (item 1 of arguments)
    do shell script "/bin/mkdir -p /usr/local/bin && /bin/ln -s " & target & " /usr/local/bin/redye" with administrator privileges
end run"#;

pub fn put_on_path(command: &Path) -> io::Result<String> {
    match link::create(command, Path::new(LINK)) {
        Err(error) if error.kind() == io::ErrorKind::PermissionDenied => link_as_administrator(command)?,
        outcome => outcome?,
    }
    Ok(format!("{LINK} leads to this app's command. Run redye in a new terminal."))
}

fn link_as_administrator(command: &Path) -> io::Result<()> {
    let output = Command::new("/usr/bin/osascript").args(["-e", LINK_AS_ADMINISTRATOR]).arg(command).output()?;
    if !output.status.success() {
        return Err(io::Error::other(String::from_utf8_lossy(&output.stderr).trim().to_owned()));
    }
    Ok(())
}
