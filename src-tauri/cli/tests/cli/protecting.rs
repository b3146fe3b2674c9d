//! What `render` never writes over.

use std::fs;

use crate::{HARBOUR, Sandbox};

/// Renders a harmless output and then `name`, and expects that neither is written.
#[track_caller]
fn assert_refused(sandbox: &Sandbox, name: &str, flags: &[&str], cause: &str) {
    let names = serde_json::json!(["first.txt", name]);
    let head = format!("whiskers:\n  version: ^2.5.1\n  matrix:\n    - file: {names}\n  filename: '{{{{ file }}}}'");
    fs::write(sandbox.path("a.tera"), format!("---\n{head}\n---\n{{{{ read_file(path='header') }}}}")).unwrap();
    fs::write(sandbox.path("header"), "text").unwrap();
    let before = fs::read(sandbox.path(name)).ok();
    let run = sandbox.run(&[&["render", "a.tera"], flags].concat());
    assert!(run.code == 1 && run.err.contains(cause), "{name}: {}", run.err);
    assert_eq!(fs::read(sandbox.path(name)).ok(), before);
    assert!(!sandbox.path("first.txt").exists());
}

#[test]
fn version_control_is_refused_in_any_spelling() {
    let sandbox = Sandbox::new(&[(".git/config", "mine"), ("bare/HEAD", ""), ("bare/objects/a", "")]);
    for name in [
        ".git/config",
        "sub/.git",
        ".GIT/config",
        ".git. /config",
        "GIT~1/config",
        ".git::$INDEX_ALLOCATION/config",
        ".g\u{200c}it/config",
        "a\\.hg\\hgrc",
        "a/../.svn/x",
        ".jj/x",
        "CVS/Root",
        "bare/config",
    ] {
        assert_refused(&sandbox, name, &[], "version control");
    }
}

#[test]
fn names_that_only_resemble_version_control_are_written() {
    for name in [".gitignore", ".github/a.yml", "git/config"] {
        let sandbox =
            Sandbox::new(&[("a.tera", &format!("---\nwhiskers:\n  version: ^2.5.1\n  filename: {name}\n---\ntext"))]);
        sandbox.ok(&["render", "a.tera"]);
        assert_eq!(sandbox.read(name), "text");
    }
}

#[test]
fn inputs_are_refused() {
    let sandbox =
        Sandbox::new(&[("sea.yaml", HARBOUR), ("child.yaml", "base: sea"), ("o.json", "{}"), ("c.json", "{}")]);
    fs::hard_link(sandbox.path("sea.yaml"), sandbox.path("hard")).unwrap();
    let flags = ["--theme", "child.yaml", "--overrides", "o.json", "--color-overrides", "c.json"];
    for name in ["a.tera", "./a.tera", "header", "child.yaml", "sea.yaml", "hard", "o.json", "c.json"] {
        assert_refused(&sandbox, name, &flags, "made from");
    }
}

#[cfg(unix)]
#[test]
fn links_and_standard_input_are_seen_through() {
    let sandbox = Sandbox::new(&[(".git/config", "mine"), ("store/hgrc", "mine")]);
    for (target, link) in [(".git", "inside"), ("store", ".hg"), ("a.tera", "again")] {
        std::os::unix::fs::symlink(target, sandbox.path(link)).unwrap();
    }
    for name in ["inside/config", ".hg/hgrc", "store/hgrc"] {
        assert_refused(&sandbox, name, &[], "version control");
    }
    assert_refused(&sandbox, "again", &[], "made from");
    let template = fs::File::open(sandbox.path("a.tera")).unwrap();
    let run = crate::Run::from(sandbox.command(&["render", "-"]).stdin(template).output().unwrap());
    assert!(run.code == 1 && run.err.contains("made from"), "{}", run.err);
}
