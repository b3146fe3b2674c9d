//! The first frame, when the chosen theme cannot be found by its id. A paint with revision 1 is the first frame.

use redye_core::{Code, Engine};

use crate::{
    Folder,
    live::{eventually, shows, start, theme},
};

fn folder_choosing(query: &str) -> Folder {
    let harbour = format!("name: Quiet Harbour\n{}", theme("#12202b"));
    Folder::new(&[("config.json", &format!(r#"{{"theme": "{query}"}}"#)), ("themes/mine.yaml", &harbour)])
}

#[track_caller]
fn assert_first_frame(engine: &Engine, id: &str) {
    let paint = engine.paint();
    assert_eq!((paint.theme.id.as_str(), paint.revision), (id, 1));
}

#[test]
fn a_theme_chosen_by_name_follows_the_first_frame_and_is_in_it_from_then_on() {
    let folder = folder_choosing("Quiet Harbour");
    let engine = start(&folder);
    assert_eq!(engine.status().problems, []);
    shows(&engine, "#12202b");
    assert_eq!(engine.paint().revision, 2, "the folder was searched before the first frame");
    drop(engine);
    assert_first_frame(&start(&folder), "mine");
}

#[test]
fn a_remembered_name_gives_way_to_the_file_that_has_it_now() {
    let folder = folder_choosing("Quiet Harbour");
    shows(&start(&folder), "#12202b");
    folder.write("themes/mine.yaml", theme("#111111"));
    folder.write("themes/other.yaml", format!("name: Quiet Harbour\n{}", theme("#200000")));
    shows(&start(&folder), "#200000");
}

#[test]
fn a_bundled_theme_chosen_by_name_is_in_the_very_first_frame() {
    assert_first_frame(&start(&folder_choosing("Dra cula")), "dracula");
}

#[test]
fn a_base_given_by_name_follows_the_first_frame_and_is_in_it_from_then_on() {
    let folder = folder_choosing("child");
    folder.write("themes/child.yaml", "base: Quiet Harbour\n");
    let engine = start(&folder);
    assert_eq!(engine.status().problems, []);
    shows(&engine, "#12202b");
    assert_eq!(engine.paint().revision, 2, "the folder was searched before the first frame");
    drop(engine);
    assert_eq!(start(&folder).paint().theme.vars["--bg-primary"], "#12202b");
}

#[test]
fn a_missing_theme_gets_the_default_at_once_and_a_suggestion_later() {
    let folder = folder_choosing("Quiet Harbor");
    let engine = start(&folder);
    assert_first_frame(&engine, "default");
    eventually(|| !engine.status().problems.is_empty());
    let problem = engine.status().problems[0].clone();
    assert_eq!((problem.code, problem.help.as_deref()), (Code::UnknownTheme, Some("did you mean `mine`?")));
}

#[test]
fn a_host_apps_own_templates_key_is_no_problem() {
    let engine = start(&Folder::new(&[("config.json", r#"{"theme": "dracula", "templates": ["letter", "invoice"]}"#)]));
    assert_first_frame(&engine, "dracula");
    assert_eq!(engine.status().problems, []);
}
