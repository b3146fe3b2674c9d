//! The parts of putting `redye` on the PATH that need neither macOS nor Windows.

#[cfg(unix)]
#[path = "../src/cli_path/link.rs"]
mod link;
#[path = "../src/cli_path/path_list.rs"]
mod path_list;

use path_list::with_folder;

#[test]
fn a_folder_is_added_once_and_the_rest_stays_as_written() {
    assert_eq!(with_folder("", r"C:\Redye").unwrap(), r"C:\Redye");
    assert_eq!(with_folder(r"%HOME%\bin;;C:\Redye2;", r"C:\Redye").unwrap(), r"%HOME%\bin;;C:\Redye2;C:\Redye");
    assert_eq!(with_folder(r#"C:\a;"c:/redye/""#, r"C:\Redye"), None);

    let long = r"C:\tools;".repeat(500) + r"C:\last";
    assert_eq!(with_folder(&long, r"C:\Redye").unwrap(), long + r";C:\Redye");

    let quoted = with_folder(r"C:\a", r"C:\b;c").unwrap();
    assert_eq!(quoted, r#"C:\a;"C:\b;c""#);
    assert_eq!(with_folder(&quoted, r"C:\b;c"), None);
}

#[cfg(unix)]
#[test]
fn a_link_is_made_once_and_replaces_nothing() {
    use std::fs;

    let folder = tempfile::tempdir().unwrap();
    let root = folder.path().canonicalize().unwrap();
    let command = root.join("redye");
    fs::write(&command, "ours").unwrap();
    for _ in 0..2 {
        link::create(&command, &root.join("bin/redye")).unwrap();
        assert_eq!(fs::read_link(root.join("bin/redye")).unwrap(), command);
    }

    let taken = root.join("taken");
    fs::write(&taken, "theirs").unwrap();
    assert!(link::create(&command, &taken).unwrap_err().to_string().contains("exists already"));
    assert_eq!(fs::read_to_string(&taken).unwrap(), "theirs");

    let temporary = root.join("AppTranslocation/redye");
    assert!(link::create(&temporary, &root.join("new")).unwrap_err().to_string().contains("Applications"));
}
