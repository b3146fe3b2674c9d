//! One theme from several sources is one entry, and themes can be found by their colours.

use redye_core::{Library, Mode, OperatingSystem, Query};
use serde_json::{Value, json};

use crate::{Folder, installed::places};

const WARM: [&str; 6] = ["#e0605a", "#8fc46a", "#e6c060", "#5fa0e0", "#c080d8", "#5cc4c0"];
const NEON: [&str; 6] = ["#ff0000", "#00ff00", "#ffff00", "#0000ff", "#ff00ff", "#00ffff"];

fn kitty(background: &str, text: &str, hues: [&str; 6]) -> String {
    let mut file = format!("background {background}\nforeground {text}\n");
    for (index, hue) in hues.iter().enumerate() {
        file += &format!("color{} {hue}\n", index + 1);
    }
    file
}

fn sea() -> String {
    kitty("#12202b", "#e4ecf2", WARM)
}

/// Three ports of one theme, of which `rich/sea` states the most.
fn three_seas() -> Folder {
    let rich = sea() + "cursor #4fb3d9\nselection_background #28445a\n";
    let a_shade_off = kitty("#14222c", "#dde6ee", WARM);
    Folder::new(&[
        ("themes/a/Sea.conf", &sea()),
        ("themes/b/base16-sea.conf", &a_shade_off),
        ("themes/rich/SEA.conf", &rich),
    ])
}

fn query(fields: Value) -> Query {
    serde_json::from_value(fields).unwrap()
}

fn found(library: &Library, fields: Value) -> Vec<String> {
    library.list(&query(fields)).themes.into_iter().map(|theme| theme.id).collect()
}

fn grouped_files(folder: &Folder) -> Vec<String> {
    found(&folder.library(), json!({ "grouped": true, "source": "folder" }))
}

#[test]
fn the_richest_port_stands_for_the_others_until_the_group_is_opened() {
    let library = three_seas().library();
    let closed = library.list(&query(json!({ "grouped": true, "source": "folder", "locate": "a/sea" })));
    assert_eq!((closed.total, closed.position, &*closed.themes[0].id), (1, Some(0), "rich/sea"));
    let group = json!({ "id": "rich/sea", "size": 3, "isMember": false, "members": ["b/base16-sea", "a/sea"] });
    assert_eq!(json!(closed.themes[0].group), group);

    let open = json!({ "grouped": true, "source": "folder", "opened": ["rich/sea"], "locate": "a/sea", "offset": 2 });
    let open = library.list(&query(open));
    assert_eq!((open.total, open.position, &*open.themes[0].id), (3, Some(2), "a/sea"));
    assert_eq!(json!(open.themes[0].group), json!({ "id": "rich/sea", "size": 3, "isMember": true, "members": [] }));
}

#[test]
fn a_list_that_is_not_grouped_says_nothing_of_groups() {
    let page = three_seas().library().list(&query(json!({ "source": "folder", "opened": ["rich/sea"] })));
    assert_eq!(page.total, 3);
    assert!(!json!(page).to_string().contains("\"group\""));
}

#[test]
fn a_group_has_only_the_members_that_match() {
    let library = three_seas().library();
    let page = library.list(&query(json!({ "grouped": true, "ids": ["a/sea", "b/base16-sea"] })));
    let group = page.themes[0].group.as_ref().unwrap();
    assert_eq!((page.total, &*page.themes[0].id, &*group.id, group.size), (1, "b/base16-sea", "rich/sea", 2));
    assert_eq!(library.list(&query(json!({ "grouped": true, "ids": ["a/sea"] }))).themes[0].group, None);
}

#[test]
fn namesakes_of_other_colours_and_copies_of_other_names_stay_apart() {
    let folder = Folder::new(&[
        ("themes/a/sea.conf", &sea()),
        ("themes/day/sea.conf", &kitty("#fdf6e3", "#33424a", WARM)),
        ("themes/neon/sea.conf", &kitty("#12202b", "#e4ecf2", NEON)),
        ("themes/wine/sea.conf", &kitty("#4a0d22", "#e4ecf2", WARM)),
        ("themes/z/tide.conf", &sea()),
    ]);
    assert_eq!(grouped_files(&folder), ["a/sea", "day/sea", "neon/sea", "wine/sea", "z/tide"]);
}

#[test]
fn the_same_background_with_other_hues_is_enough_unless_the_name_is_a_common_one() {
    let dim = kitty("#282828", "#ebdbb2", ["#cc241d", "#98971a", "#d79921", "#458588", "#b16286", "#689d6a"]);
    let bright = kitty("#282828", "#d5c4a1", ["#fb4934", "#b8bb26", "#fabd2f", "#83a598", "#d3869b", "#8ec07c"]);
    let folder = Folder::new(&[
        ("themes/a/Default.conf", &dim),
        ("themes/b/Default.conf", &bright),
        ("themes/a/Earth.conf", &dim),
        ("themes/b/Earth.conf", &bright),
    ]);
    assert_eq!(grouped_files(&folder), ["a/default", "b/default", "a/earth"]);
}

#[test]
fn installed_themes_are_listed_without_a_scan_and_a_current_one_is_never_hidden() {
    let folder = Folder::new(&[
        ("home/.config/kitty/kitty.conf", &sea()),
        ("home/.config/kitty/themes/sea.conf", &sea()),
        ("themes/sea.conf", &sea()),
    ]);
    let library = Library::open(folder.dir().themes()).with_installed(places(&folder, OperatingSystem::Linux));
    let installed = found(&library, json!({ "source": "installed" }));
    assert_eq!(installed, ["installed/kitty/current", "installed/kitty/sea"]);
    assert_eq!(found(&library, json!({ "source": "folder" })), [""; 0]);

    let name = library.load("installed/kitty/current").unwrap().name().to_owned();
    folder.write(&format!("themes/x/{}.conf", redye_core::slug(&name)), sea());
    library.rescan();
    library.scan(|_, _| true);
    let page = library.list(&query(json!({ "grouped": true })));
    let entry = |id| page.themes.iter().find(|theme| theme.id == id).unwrap();
    assert_eq!(entry("installed/kitty/current").group, None);
    assert_eq!(entry("sea").group.as_ref().unwrap().members, ["installed/kitty/sea"]);
}

#[test]
fn a_bundled_theme_of_two_modes_does_not_join_a_dark_and_a_light_namesake() {
    let folder = Folder::new(&[]);
    let solarized = Library::bundled().load("solarized").unwrap();
    for mode in Mode::ALL {
        let theme = solarized.resolve(Some(mode), None);
        let hues = [1, 2, 3, 4, 5, 6].map(|number| &*theme.vars[&format!("--ansi-{number}")]);
        let port = kitty(&theme.vars["--bg-primary"], &theme.vars["--text-primary"], hues);
        folder.write(&format!("themes/{mode}/Solarized.conf"), port);
    }
    let ids = ["solarized", "dark/solarized", "light/solarized"];
    assert_eq!(found(&folder.library(), json!({ "grouped": true, "ids": ids })), ["solarized", "light/solarized"]);
}

#[test]
fn a_file_of_our_own_format_is_never_hidden_and_hides_nothing_while_it_is_broken() {
    let folder = three_seas();
    let native = "name: Sea\ncolors:\n  --bg-primary: '#12202b'\n  --text-primary: '#e4ecf2'\n";
    folder.write("themes/mine.yaml", format!("{native}  --border: nonsense\n"));
    assert_eq!(grouped_files(&folder), ["mine", "rich/sea"]);
    folder.write("themes/mine.yaml", native);
    folder.write("themes/mine-too.yaml", native);
    assert_eq!(grouped_files(&folder), ["mine", "mine-too"]);
}

#[test]
fn groups_follow_a_change_of_the_folder() {
    let folder = three_seas();
    let library = folder.library();
    let grouped = json!({ "grouped": true, "source": "folder" });
    assert_eq!(found(&library, grouped.clone()), ["rich/sea"]);
    folder.write("themes/rich/SEA.conf", kitty("#fdf6e3", "#33424a", WARM));
    library.rescan();
    library.scan(|_, _| true);
    assert_eq!(found(&library, grouped), ["b/base16-sea", "rich/sea"]);
}

#[test]
fn similar_themes_come_nearest_first_without_copies_or_broken_ones() {
    let folder = three_seas();
    folder.write("themes/renamed.conf", sea());
    folder.write("themes/day.conf", kitty("#fdf6e3", "#33424a", WARM));
    folder.write("themes/neon.conf", kitty("#12202b", "#e4ecf2", NEON));
    folder.write("themes/tide.conf", kitty("#15242f", "#e4ecf2", WARM));
    folder.write("themes/broken.yaml", "name: Broken\ncolors:\n  --bg-primary: '#12202b'\n  --border: nonsense\n");
    let library = folder.library();
    assert_eq!(found(&library, json!({ "similarTo": "a/sea", "source": "folder" })), ["tide", "neon", "day"]);
    assert_eq!(found(&library, json!({ "similarTo": "gone" })), [""; 0]);
}

#[test]
fn a_theme_of_two_modes_is_compared_in_the_mode_that_is_asked_for() {
    let folder = Folder::new(&[
        ("themes/cream.conf", &kitty("#fdf6e3", "#586e75", WARM)),
        ("themes/paper.conf", &kitty("#ffffff", "#1f2328", WARM)),
    ]);
    let library = folder.library();
    let nearest = |id| found(&library, json!({ "similarTo": id, "mode": "light", "source": "folder" })).remove(0);
    assert_eq!([nearest("solarized"), nearest("github")], ["cream", "paper"]);
}
