use redye_core::{Code, Library, Query};

use crate::{Folder, HARBOUR, ids, only_error};

#[test]
fn lists_any_depth_and_passes_over_editors_files() {
    let names = [
        "My Theme.YAML",
        "pack/deep/Rosé.yml",
        ".hidden.yaml",
        ".git/a.yaml",
        "a.yaml~",
        "a.yaml.swp",
        "#a.yaml#",
        "a.yaml.bak",
        "a.png",
    ];
    let folder = Folder::new(&[]);
    names.iter().for_each(|name| folder.write(&format!("themes/{name}"), HARBOUR));
    assert_eq!(folder.ids(), ["my-theme", "pack/deep/rose"]);
}

#[test]
fn files_that_would_share_an_id_are_all_listed() {
    let folder = Folder::new(&[("themes/a.json", "{}"), ("themes/a.yaml", HARBOUR), ("themes/a-.json", "{}")]);
    assert_eq!(folder.ids(), ["a", "a-json", "a-json-2"]);
    assert_eq!(folder.library().load("a").unwrap().name(), "Harbour");
}

#[test]
fn look_up_is_forgiving_but_never_guesses() {
    let files =
        [("themes/pack/Café Noir.yaml", HARBOUR), ("themes/a/twin.yaml", "name: A"), ("themes/b/twin.yaml", "name: B")];
    let library = Folder::new(&files);
    let library = (library.library(), library);
    for query in ["pack/cafe-noir", "Pack/Café_Noir", "packcafenoir", "CAFE NOIR", "harbour", "pack/Café Noir.yaml"] {
        assert_eq!(library.0.load(query).unwrap().id(), "pack/cafe-noir", "{query}");
    }
    let error = library.0.load("twin").unwrap_err();
    assert_eq!((error.code, error.help.unwrap().as_str()), (Code::AmbiguousTheme, "use an id: `a/twin`, `b/twin`"));
    assert_eq!(library.0.load("../config").unwrap_err().code, Code::UnknownTheme);
}

#[test]
fn a_file_shadows_a_bundled_theme_and_may_build_on_it() {
    let folder = Folder::new(&[("themes/nord.yaml", "base: nord\ncolors: {--accent: red}")]);
    let library = folder.library();
    let vars = library.load("nord").unwrap().resolve(None, None).vars;
    assert_eq!([&vars["--accent"], &vars["--bg-primary"]], ["#ff0000", "#2e3440"]);
    assert_eq!(library.list(&Query::default()).themes.iter().filter(|theme| theme.id == "nord").count(), 1);
}

#[test]
fn faults_in_bases_are_reported_on_the_base_line() {
    let folder = Folder::new(&[
        ("themes/a.yaml", "name: A\nbase: b"),
        ("themes/b.yaml", "base: a"),
        ("themes/own.yaml", "name: Own\nbase: own"),
        ("themes/child.yaml", "name: Child\nbase: bad"),
        ("themes/bad.yaml", "colors:\n  --accent: nonsense"),
    ]);
    let library = folder.library();
    for (id, code, says) in [
        ("a", Code::BaseCycle, "a → b → a"),
        ("own", Code::BaseCycle, "own base"),
        ("child", Code::BrokenBase, "bad.yaml:2"),
    ] {
        let error = only_error(&library.load(id).unwrap());
        assert_eq!((error.code, error.line), (code, 2));
        assert!(error.message.contains(says), "{}", error.message);
    }
}

#[test]
fn a_change_to_a_base_reaches_the_list_entries_of_its_children() {
    let folder = Folder::new(&[("themes/child.yaml", "base: parent"), ("themes/named.yaml", "base: Harbour")]);
    let library = folder.library();
    assert_eq!(ids(&library), ["child!", "named!"]);
    for (parent, expected) in [(HARBOUR, ["child", "named", "parent"]), ("colors: 7", ["child!", "named!", "parent!"])]
    {
        folder.write("themes/parent.yaml", parent);
        assert!(library.rescan());
        library.scan(|_, _| true);
        assert_eq!(ids(&library), expected);
    }
    assert!(!library.rescan());
}

#[test]
fn search_is_fuzzy_and_puts_the_closest_first() {
    let folder = Folder::new(&[
        ("themes/a.yaml", "name: Quiz Zone"),
        ("themes/b.yaml", "name: Big Qz"),
        ("themes/c.yaml", "name: Qz Light\nmode: light"),
    ]);
    let library = folder.library();
    let mut query = Query::default();
    query.search = Some("qz".into());
    let found = |query: &Query| library.list(query).themes.into_iter().map(|theme| theme.id).collect::<Vec<_>>();
    assert_eq!(found(&query), ["c", "b", "a"]);
    (query.mode, query.offset) = (Some(redye_core::Mode::Dark), Some(1));
    assert_eq!(found(&query), ["a"]);
}

#[cfg(unix)]
#[test]
fn link_loops_end() {
    use std::os::unix::fs::symlink;
    let folder = Folder::new(&[("themes/pack/a.yaml", HARBOUR), ("config.json", "{}")]);
    for (target, link) in
        [(".", "pack/self"), ("..", "up"), ("pack", "again"), ("loop.yaml", "loop.yaml"), ("nothing", "dangling.yaml")]
    {
        symlink(target, folder.path("themes").join(link)).unwrap();
    }
    assert_eq!(folder.ids(), ["dangling!", "loop!", "pack/a"]);
}

#[test]
fn a_search_by_name_follows_renamed_and_new_themes() {
    let folder = Folder::new(&[("themes/a.yaml", "name: Ember")]);
    let library = folder.library();
    assert_eq!(library.load("Ember").unwrap().id(), "a");

    folder.write("themes/a.yaml", "name: Glacier Bay");
    assert!(library.rescan());
    assert_eq!(library.load("Ember").unwrap_err().code, Code::UnknownTheme);
    assert_eq!(library.load("Glacier Bay").unwrap().id(), "a");

    folder.write("themes/b.yaml", "name: Ember");
    assert!(library.rescan());
    assert_eq!(library.load("Embre").unwrap_err().help.unwrap(), "did you mean `b`?");
}

#[test]
fn an_ambiguous_base_counts_every_theme_but_its_child() {
    let folder = Folder::new(&[]);
    for letter in 'a'..='k' {
        folder.write(&format!("themes/{letter}.yaml"), "name: Twin\nbase: Twin");
    }
    folder.write("other/a.yaml", "name: Twin");
    folder.write("other/z.yaml", "name: Twin");
    let library = folder.library().extended_by_folder(&folder.path("other"));
    let error = only_error(&library.load("b").unwrap());
    assert_eq!(error.message, "the base cannot be found: 11 themes go by `Twin`");
    assert_eq!(error.help.unwrap(), "use an id: `a`, `c`, `d`, `e`, `f`, `g`, `h`, `i`, and 3 more");
}

#[test]
fn suggestions_match_a_comparison_with_every_name() {
    // Few letters make many near misses.
    let mut seed = 1_u32;
    let mut word = || {
        let mut next = || {
            seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            (seed >> 16) as usize
        };
        let length = 2 + next() % 10;
        (0..length).map(|_| ['q', 'x', 'z', 'j'][next() % 4]).collect::<String>()
    };
    let names: std::collections::BTreeSet<String> = (0..150).map(|_| word()).collect();
    let folder = Folder::new(&[]);
    for name in &names {
        folder.write(&format!("themes/{name}.yaml"), "base: dark");
    }
    let library = Library::open(folder.dir().themes());

    let mut suggestions = 0;
    for typed in (0..1500).map(|_| word()).filter(|typed| !names.contains(typed)) {
        let (edits, nearest) = names.iter().map(|name| (strsim::osa_distance(&typed, name), name)).min().unwrap();
        let help = library.load(&typed).unwrap_err().help.unwrap();
        if edits <= (typed.len() / 3).clamp(1, 3) {
            assert_eq!(help, format!("did you mean `{nearest}`?"), "{typed}");
            suggestions += 1;
        } else {
            assert_eq!(help, "`redye list` shows the ids", "{typed}");
        }
    }
    assert!(suggestions > 300, "{suggestions}");
}
