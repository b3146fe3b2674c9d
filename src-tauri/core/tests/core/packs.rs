//! Themes that build on each other stay together.

use redye_core::{Added, duplicate_theme, import_paths};

use crate::Folder;

fn base(color: &str) -> String {
    format!("name: Deep Ground\ncolors:\n  --bg-primary: '{color}'\n")
}

#[track_caller]
fn background(folder: &Folder, id: &str) -> String {
    let theme = folder.library().load(id).unwrap();
    theme.checked().unwrap();
    theme.resolve(None, None).vars["--bg-primary"].clone()
}

#[track_caller]
fn import(folder: &Folder, source: &Folder, paths: &[&str]) -> Vec<Added> {
    let paths: Vec<_> = paths.iter().map(|path| source.path(path)).collect();
    let imported = import_paths(&folder.dir(), &folder.library(), &paths, |_, _| ());
    imported.into_iter().map(|file| file.outcome.unwrap()).collect()
}

#[test]
fn each_version_of_a_pack_builds_on_its_own_bases() {
    let source = Folder::new(&[
        ("pack/by-id.yaml", "base: common"),
        ("pack/by-name.yaml", "base: Deep Ground"),
        ("pack/sub/below.yaml", "base: common"),
        ("pack/dark.yaml", "base: common"),
        ("pack/on-dark.yaml", "base: 'dark' # ours"),
        ("pack/whole-id.yaml", "base: pack/common"),
    ]);
    let folder = Folder::new(&[("themes/common.yaml", "base: nord")]);
    source.write("pack/common.yaml", base("#100000"));
    import(&folder, &source, &["pack"]);
    source.write("pack/common.yaml", base("#200000"));
    import(&folder, &source, &["pack"]);
    for theme in ["by-id", "by-name", "sub/below", "on-dark", "whole-id"] {
        assert_eq!(background(&folder, &format!("pack/{theme}")), "#100000", "{theme}");
        assert_eq!(background(&folder, &format!("pack-2/{theme}")), "#200000", "{theme}");
    }
    assert!(import(&folder, &source, &["pack"]).iter().all(|file| !file.is_new && file.id.starts_with("pack-2/")));
}

#[test]
fn a_newer_file_builds_on_the_base_beside_it() {
    let source = Folder::new(&[("child.yaml", "base: parent # kept"), ("parent.yaml", &base("#200000"))]);
    let folder = Folder::new(&[("themes/child.yaml", "base: parent # kept"), ("themes/parent.yaml", &base("#100000"))]);
    let ids: Vec<_> = import(&folder, &source, &["child.yaml"]).into_iter().map(|file| file.id).collect();
    assert_eq!(ids, ["child-2", "parent-2"]);
    assert_eq!(folder.read("themes/child-2.yaml"), "base: \"parent-2\" # kept");
    assert_eq!([background(&folder, "child"), background(&folder, "child-2")], ["#100000", "#200000"]);
}

#[test]
fn a_base_that_comes_along_shadows_no_bundled_theme() {
    let source = Folder::new(&[("child.yaml", "base: nord"), ("nord.yaml", &base("#200000"))]);
    let folder = Folder::new(&[]);
    import(&folder, &source, &["child.yaml"]);
    assert_eq!([background(&folder, "child"), background(&folder, "nord")], ["#200000", "#2e3440"]);
}

#[test]
fn standard_bases_and_siblings_that_name_each_other_look_at_the_top() {
    let folder = Folder::new(&[
        ("themes/b.yaml", &base("#100000")),
        ("themes/pack/a.yaml", "base: b"),
        ("themes/pack/b.yaml", "base: a"),
        ("themes/pack/dark.yaml", &base("#200000")),
        ("themes/pack/plain.yaml", "base: dark"),
    ]);
    assert_eq!([background(&folder, "pack/a"), background(&folder, "pack/b")], ["#100000"; 2]);
    assert_eq!(background(&folder, "pack/plain"), background(&folder, "dark"));
}

#[test]
fn a_new_sibling_reaches_the_list() {
    let folder = Folder::new(&[("themes/b.yaml", &base("#100000")), ("themes/pack/a.yaml", "base: b")]);
    let library = folder.library();
    folder.write("themes/pack/b.yaml", "mode: dusk");
    library.rescan();
    library.scan(|_, _| true);
    assert_eq!(crate::ids(&library), ["b", "pack/a!", "pack/b!"]);
}

#[test]
fn included_files_come_along_with_a_pack_a_base_and_a_duplicate() {
    let source = Folder::new(&[
        ("pack/child.yaml", "base: plus"),
        ("pack/plus.json", r##"{"include": ".parts/ground.inc", "colors": {"editor.foreground": "#ffffff"}}"##),
        ("pack/.parts/ground.inc", r##"{"colors": {"editor.background": "#102030"}}"##),
    ]);
    let folder = Folder::new(&[]);
    import(&folder, &source, &["pack", "pack/child.yaml"]);
    for id in ["pack/plus", "pack/child", "child"] {
        let copy = duplicate_theme(&folder.dir(), &folder.library(), id).unwrap();
        assert_eq!([background(&folder, id), background(&folder, &copy.id)], ["#102030"; 2]);
    }
}

#[test]
fn a_pack_may_build_on_another_of_the_same_import() {
    let source =
        Folder::new(&[("one/a.yaml", "base: two/b"), ("one/c.yaml", "base: nord"), ("two/b.yaml", &base("#100000"))]);
    let folder = Folder::new(&[]);
    let added = import(&folder, &source, &["one", "two"]);
    assert!(added.len() == 3 && added.iter().all(|file| file.is_new));
    assert_eq!(background(&folder, "one/a"), "#100000");
}
