//! Other programs' files in the themes folder.

use redye_core::{Code, import_paths};

use crate::{
    Folder,
    live::{eventually, start},
    only_error,
};

fn includes(file: &str) -> String {
    format!(r##"{{"include": "{file}", "colors": {{"editor.foreground": "#ffffff"}}}}"##)
}

fn background(color: &str) -> String {
    format!(r#"{{"colors": {{"editor.background": "{color}", "editor.foreground": "red"}}}}"#)
}

#[test]
fn a_cloned_repository_shows_its_themes_and_nothing_else() {
    let folder = Folder::new(&[
        ("themes/repo/ghostty/Sea v1.2", "background = #102030"),
        ("themes/repo/kitty/Sea.conf", "background #102030"),
        ("themes/repo/cut.toml", "[colors.primary\nbackground = '#102030'"),
        ("themes/repo/Gone", "404: Not Found"),
        ("themes/repo/README.md", "background #102030"),
        ("themes/repo/LICENSE", "Permission is granted"),
        ("themes/repo/AUTHORS", "Author: Someone"),
        ("themes/repo/Makefile", "all:\n\techo {a"),
        ("themes/repo/install", "#!/bin/sh\nbackground=#102030"),
        ("themes/repo/package.json", r#"{"name": "a"}"#),
        ("themes/repo/Cargo.toml", "[package]\nname = 'a'"),
        ("themes/repo/mkdocs.yml", "site_name: A\nnav: [a]"),
        ("themes/repo/site.css", "body { color: #333333; background: #ffffff; border-color: #eeeeee }"),
        ("themes/repo/template.toml", "[colors.primary]\nbackground = '#{{ base00 }}'"),
        ("themes/repo/icon", "\u{89}PNG\0\0"),
        ("themes/repo/.git/config", "background = #102030"),
        ("themes/repo/4913", ""),
    ]);
    assert_eq!(folder.ids(), ["repo/cut!", "repo/ghostty/sea-v1-2", "repo/gone!", "repo/kitty/sea"]);
}

#[test]
fn a_foreign_base_and_an_included_file_reload_as_they_are_saved() {
    let folder = Folder::new(&[
        ("config.json", r#"{"theme": "mine"}"#),
        ("themes/mine.yaml", "base: pack/plus"),
        ("themes/pack/plus.json", &includes("../common/base.json")),
        ("themes/common/base.json", &background("#102030")),
    ]);
    let engine = start(&folder);
    let shown = || ["--bg-primary", "--text-primary"].map(|token| engine.paint().theme.vars[token].clone());
    assert_eq!(shown(), ["#102030", "#ffffff"]);
    folder.write("themes/common/base.json", background("#200000"));
    eventually(|| shown() == ["#200000", "#ffffff"]);
}

#[test]
fn include_stays_inside_the_folder_and_ends() {
    let folder = Folder::new(&[
        ("secret.json", &background("#102030")),
        ("themes/b.json", &includes("a.json")),
        ("themes/cut.json", "{"),
    ]);
    let outside = folder.path("secret.json").to_str().unwrap().replace('\\', "/");
    for (file, code, says) in [
        ("../secret.json", Code::UnknownBase, "outside"),
        (&outside, Code::UnknownBase, "outside"),
        ("gone.json", Code::UnknownBase, "no such file"),
        ("cut.json", Code::BrokenBase, "line 1"),
        ("./b.json", Code::BaseCycle, "cycle"),
    ] {
        folder.write("themes/a.json", includes(file));
        let error = only_error(&folder.library().load("a").unwrap());
        assert!(error.code == code && error.message.contains(says) && error.column == 13, "{error:?}");
    }
}

#[test]
fn an_import_brings_what_the_file_includes() {
    let source = Folder::new(&[("plus.json", &includes("base.json")), ("base.json", &background("#102030"))]);
    let folder = Folder::new(&[]);
    import_paths(&folder.dir(), &folder.library(), &[source.path("plus.json")], |_, _| ()).remove(0).outcome.unwrap();
    assert_eq!(folder.library().load("plus").unwrap().resolve(None, None).vars["--bg-primary"], "#102030");
}

#[test]
fn a_file_that_breaks_past_recognition_keeps_its_last_good_version() {
    let scheme = |name| format!(r##"{{"name": "{name}", "background": "#102030", "foreground": "#ffffff"}}"##);
    for (id, file, content) in [
        ("sea", "themes/Sea", "background = #102030".into()),
        ("two/b", "themes/two.json", format!("[{}, {}]", scheme("A"), scheme("B"))),
    ] {
        let folder = Folder::new(&[("config.json", &format!(r#"{{"theme": "{id}"}}"#)), (file, &content)]);
        let engine = start(&folder);
        folder.write(file, &content[..5]);
        eventually(|| engine.status().problems.first().is_some_and(|problem| problem.code == Code::BrokenTheme));
        assert_eq!(engine.paint().theme.vars["--bg-primary"], "#102030");
    }
}
