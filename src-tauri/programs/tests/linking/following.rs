//! A follower on a real engine.

use std::{
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering},
    },
    thread,
    time::{Duration, Instant},
};

use redye_core::{Change, Engine, Mode, Options};
use redye_programs::{Current, Follower, Kind};

use crate::home::*;

const GHOSTTY_THEME: &str = ".config/ghostty/redye.conf";
const HELIX_THEME: &str = ".config/helix/themes/redye.toml";

struct Running {
    engine: Arc<Engine>,
    follower: Follower,
    writes: Arc<AtomicUsize>,
}

fn start(home: &Home) -> Running {
    let mut options = Options::new(home.dir.clone());
    options.installed = Some(home.places.clone());
    options.system_mode = Some(Mode::Dark);
    let engine = Arc::new(Engine::start(options).unwrap());
    let writes = Arc::new(AtomicUsize::new(0));
    let source = engine.clone();
    let counter = writes.clone();
    let follower = Follower::start(
        home.programs.clone(),
        move || Current::of_engine(&source),
        move |updates| {
            counter.fetch_add(updates.iter().filter(|update| update.changed).count(), Ordering::SeqCst);
        },
    );
    engine.subscribe(follower.listener());
    Running { engine, follower, writes }
}

impl Running {
    /// Gives a wrong write the time to happen, and returns the number of writes so far.
    fn settle(&self) -> usize {
        thread::sleep(Duration::from_millis(400));
        self.follower.finish();
        self.writes.load(Ordering::SeqCst)
    }
}

#[track_caller]
fn wait_for(home: &Home, path: &str, text: &str) {
    let deadline = Instant::now() + Duration::from_secs(20);
    while !home.read(path).contains(text) {
        assert!(Instant::now() < deadline, "{path} has no {text}:\n{}", home.read(path));
        thread::sleep(Duration::from_millis(5));
    }
}

fn save_own_theme(home: &Home, background: &str) {
    home.write("own/themes/mine.yaml", format!("colors:\n  --bg-primary: '{background}'\n"));
}

fn home_with_own_theme() -> Home {
    let home = Home::new();
    save_own_theme(&home, "#101010");
    home.write("own/config.json", r#"{"theme": "mine"}"#);
    home.link("kitty");
    home
}

#[test]
fn the_start_a_save_a_choice_and_the_systems_mode_all_go_out() {
    let home = home_with_own_theme();
    let running = start(&home);
    wait_for(&home, KITTY_THEME, "#101010");
    save_own_theme(&home, "#202020");
    wait_for(&home, KITTY_THEME, "#202020");
    home.write("own/config.json", r#"{"theme": {"dark": "dracula", "light": "nord"}}"#);
    wait_for(&home, KITTY_THEME, DRACULA);
    running.engine.set_system_mode(Mode::Light);
    wait_for(&home, KITTY_THEME, NORD);
}

#[test]
fn a_preview_stays_in_but_a_save_behind_it_goes_out() {
    let home = home_with_own_theme();
    let running = start(&home);
    wait_for(&home, KITTY_THEME, "#101010");
    running.engine.preview(Some("dracula")).unwrap();
    assert_eq!(running.settle(), 1);
    save_own_theme(&home, "#202020");
    wait_for(&home, KITTY_THEME, "#202020");
    assert!(running.engine.status().previewing);
}

#[test]
fn a_broken_or_missing_choice_does_not_send_out_the_default() {
    for config in [r#"{"theme": "broken"}"#, r#"{"theme": "missing"}"#, r#"{"theme": [}"#] {
        let home = Home::new();
        home.link("kitty");
        home.write("own/themes/broken.yaml", "colors:\n  --bg-primary: nothing\n");
        home.write("own/config.json", config);
        let running = start(&home);
        assert_eq!(running.settle(), 0, "{config}");
        home.write("own/config.json", r#"{"theme": "dracula"}"#);
        wait_for(&home, KITTY_THEME, DRACULA);
    }
}

#[test]
fn a_mistake_in_a_template_entry_stops_no_program() {
    let home = Home::new();
    home.link("kitty");
    home.write("own/config.json", r#"{"mode": "dark", "templates": {"half": {"template": "a.tera"}}}"#);
    let _running = start(&home);
    wait_for(&home, KITTY_THEME, "#09090b");
}

#[test]
fn a_theme_that_is_read_from_a_linked_program_does_not_loop() {
    let kitty = (KITTY, "background #112233\nforeground #eeeeee\n");
    let ghostty = (".config/ghostty/config", "theme = mine\n");
    for (id, (config, text)) in [("installed/kitty/current", kitty), ("installed/ghostty/current", ghostty)] {
        let home = Home::new();
        home.write(".config/ghostty/themes/mine", "background = #112233\nforeground = #eeeeee\n");
        home.write(config, text);
        let running = start(&home);
        running.engine.update(Change::default().theme(id)).unwrap();
        for name in ["kitty", "ghostty", "helix"] {
            home.link_with(name, &Current::of_engine(&running.engine));
        }
        let writes = running.settle();
        let revision = running.engine.paint().revision;
        assert!(writes <= 2, "{id}: {writes}");
        assert_eq!((running.settle(), running.engine.paint().revision), (writes, revision), "{id}");
        assert_eq!(running.engine.paint().theme.vars["--bg-primary"], "#112233");
        for theme_file in [KITTY_THEME, GHOSTTY_THEME, HELIX_THEME] {
            assert!(home.read(theme_file).contains("112233"), "{id}: {theme_file}");
        }

        // The accent would change the file on each round.
        let own_file = if config == KITTY { KITTY_THEME } else { GHOSTTY_THEME };
        let written = home.read(own_file);
        running.engine.update(Change::default().accent(Some("#ff0000".parse().unwrap()))).unwrap();
        running.settle();
        assert_eq!(home.read(own_file), written, "{id}");

        running.engine.update(Change::default().theme("dracula")).unwrap();
        wait_for(&home, own_file, &DRACULA[1..]);
    }
}

#[test]
fn redyes_own_file_can_be_chosen_and_is_then_left_alone() {
    let home = Home::new();
    home.link("helix");
    home.link_with("kitty", &theme("dracula"));
    let written = home.read(HELIX_THEME);
    home.write("own/config.json", r##"{"theme": "installed/helix/redye", "accent": "#ff0000"}"##);
    let running = start(&home);
    wait_for(&home, KITTY_THEME, NORD);
    assert_eq!((running.settle(), home.read(HELIX_THEME)), (1, written));
}

#[test]
fn a_link_made_elsewhere_and_a_new_template_follow() {
    let home = Home::new();
    home.write("own/config.json", r#"{"theme": "nord"}"#);
    home.write("own/bar.tera", "bar #{{ base.hex }}");
    let running = start(&home);
    running.settle();
    home.write(
        "own/config.json",
        r#"{"theme": "nord", "templates": {"bar": {"template": "bar.tera", "output": "~/bar"}}}"#,
    );
    wait_for(&home, "bar", NORD);
    let state = home.state("bar");
    assert!(state.kind == Kind::Template && state.linked && state.problem.is_none());

    home.link("kitty");
    running.engine.update(Change::default().theme("dracula")).unwrap();
    wait_for(&home, KITTY_THEME, DRACULA);
    wait_for(&home, "bar", DRACULA);
}

#[test]
fn a_linked_app_shows_the_theme_with_no_code_of_its_own() {
    let home = Home::new();
    let app =
        Engine::start(Options::new(redye_core::ConfigDir::new(home.path(".config/com.example.notes/redye")))).unwrap();
    home.link("com.example.notes");
    home.programs.update(&theme("dracula"));
    let deadline = Instant::now() + Duration::from_secs(20);
    while app.paint().theme.vars["--bg-primary"] != DRACULA {
        assert!(Instant::now() < deadline);
        thread::sleep(Duration::from_millis(5));
    }
}

#[test]
fn a_templates_problem_says_how_to_mend_it() {
    let home = Home::new();
    home.write("own/a.tera", "text");
    home.write("own/config.json", r#"{"templates": {"bar": {"template": "a.tera", "output": "a.tera"}}}"#);
    let fix = "give `output` another path";
    assert!(home.state("bar").problem.unwrap().contains(fix));
    assert!(home.programs.update(&theme("nord")).remove(0).problem.unwrap().contains(fix));
}

#[test]
fn a_program_that_was_linked_with_an_older_theme_catches_up() {
    let home = home_with_own_theme();
    let running = start(&home);
    running.settle();
    home.link_with("ghostty", &theme("nord"));
    running.follower.look_again();
    wait_for(&home, GHOSTTY_THEME, "#101010");
}
