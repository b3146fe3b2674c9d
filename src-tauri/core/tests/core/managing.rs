//! Importing and duplicating.

use redye_core::{Code, Mode, duplicate_theme, import_bytes, import_paths};

use crate::{Folder, HARBOUR};

#[test]
fn an_import_never_replaces_a_file_or_takes_its_id() {
    let folder = Folder::new(&[("themes/harbour.json", "{}")]);
    let import = |content: &str| import_bytes(&folder.dir(), &folder.library(), "Harbour.yaml", content.as_bytes());
    let ids =
        [HARBOUR, HARBOUR, "base: nord"].map(|content| import(content).map(|added| (added.id, added.is_new)).unwrap());
    assert_eq!(ids, [("harbour-2".into(), true), ("harbour-2".into(), false), ("harbour-3".into(), true)]);
    assert_eq!(import("base: nope").unwrap_err().diagnostics[0].code, Code::UnknownBase);
    assert_eq!((folder.ids().len(), folder.read("themes/harbour.json").as_str()), (3, "{}"));
}

#[test]
fn any_name_ends_up_listed_in_the_themes_folder() {
    let folder = Folder::new(&[]);
    for name in
        ["../../up.yaml", "C:\\x\\win.yaml", ".hidden.yaml", "a:b?.yaml", "con.yaml", "package.json", "x.bak", "", ".."]
    {
        let added = import_bytes(&folder.dir(), &folder.library(), name, HARBOUR.as_bytes()).unwrap();
        assert_eq!(added.path.parent(), Some(&*folder.dir().themes()), "{name}");
        assert!(folder.ids().contains(&added.id), "{name}");
    }
}

#[test]
fn files_may_come_before_their_bases_and_a_folder_keeps_its_shape() {
    let source = Folder::new(&[
        ("child.yaml", "base: parent"),
        ("parent.yaml", HARBOUR),
        ("broken.yaml", "base: nope"),
        ("Pack/a/one.yaml", "base: two"),
        ("Pack/a/two.yaml", HARBOUR),
        ("Pack/README.md", "Hello"),
    ]);
    let folder = Folder::new(&[]);
    let paths = ["child.yaml", "broken.yaml", "parent.yaml", "Pack"].map(|file| source.path(file));
    let imported = import_paths(&folder.dir(), &folder.library(), &paths, |_, _| ());
    let failed: Vec<_> = imported.iter().filter(|file| file.outcome.is_err()).map(|file| &file.source).collect();
    assert_eq!(failed, [&paths[1]]);
    assert_eq!(folder.ids(), ["child", "pack/a/one", "pack/a/two", "parent"]);
}

#[test]
fn a_duplicate_of_ones_own_file_keeps_its_text() {
    let text = "# mine\nname: Sea # short\nbase: under\n";
    let folder = Folder::new(&[("themes/sub/sea.yaml", text), ("themes/sub/under.yaml", HARBOUR)]);
    for (id, name) in [("sub/sea-copy", "\"Sea copy\""), ("sub/sea-copy-2", "\"Sea copy 2\"")] {
        assert_eq!(duplicate_theme(&folder.dir(), &folder.library(), "sub/sea").unwrap().id, id);
        assert_eq!(folder.read(&format!("themes/{id}.yaml")), text.replace("Sea", name));
    }
}

#[test]
fn a_duplicate_of_a_bundled_theme_has_its_colours_spelt_out() {
    let folder = Folder::new(&[]);
    let copy = duplicate_theme(&folder.dir(), &folder.library(), "catppuccin").unwrap();
    assert!(folder.read("themes/catppuccin-copy.yaml").contains("--bg-primary: \"#1e1e2e\""));
    for mode in Mode::ALL {
        let vars = |id| folder.library().load(id).unwrap().resolve(Some(mode), None).vars;
        assert_eq!(vars(&copy.id), vars("catppuccin"));
    }
}

#[test]
fn misplaced_files_past_the_fifth_are_counted() {
    let folder = Folder::new(&[]);
    for number in 1..=8 {
        folder.write(&format!("{number}.yaml"), HARBOUR);
    }
    let misplaced = folder.dir().misplaced_files();
    assert_eq!(misplaced.len(), 6);
    assert_eq!(misplaced[5].message, "3 more files in the config folder have no effect");
}
