//! What needs a program that misbehaves, or a stop between two steps. `tests/linking` has the rest.

use std::{
    cell::Cell,
    collections::BTreeMap,
    fs, io,
    path::{Path, PathBuf},
    rc::Rc,
    sync::{Arc, mpsc},
    thread,
    time::{Duration, Instant},
};

use parking_lot::Mutex;
use redye_core::{Code, ConfigDir, Error, Event, Library, Mode, OperatingSystem, Places, Resolved};

use crate::{
    Current, Follower, Programs, Reload,
    disk::steps::before_each_step,
    lines,
    machine::Machine,
    program::{Layout, Program, Refusal},
};

const LINE: &str = "include themes/redye";

/// Files in its folder decide how it reloads: `fails`, `panics` and `hangs`. It counts its reloads in another.
struct Fake(&'static str);

impl Program for Fake {
    fn name(&self) -> &str {
        self.0
    }
    fn title(&self) -> &str {
        self.0
    }
    fn is_found(&self, _: &Machine) -> bool {
        true
    }
    fn layout(&self, machine: &Machine) -> Result<Layout, Error> {
        let folder = machine.places.config().join(self.0);
        Ok(Layout { theme_file: folder.join("themes/redye"), config: folder.join("config"), dialect: None })
    }
    fn theme_text(&self, _: &Layout, theme: &Resolved) -> String {
        format!("# By Redye\nbackground {}\n", theme.vars["--bg-primary"])
    }
    fn fixed_files(&self, layout: &Layout) -> Vec<(PathBuf, String)> {
        vec![(layout.config.with_file_name("manifest"), "name redye\n".into())]
    }
    fn select(&self, _: &Machine, _: &Layout, config: Option<&str>) -> Result<String, Refusal> {
        let config = config.unwrap_or_default();
        Ok(if config.contains(LINE) { config.into() } else { lines::append(config, LINE) })
    }
    fn deselect(&self, _: &Machine, _: &Layout, config: &str, _: Option<&str>) -> Result<String, Refusal> {
        Ok(lines::remove(config, |line| line.text == LINE))
    }
    fn by_hand(&self, _: &Machine, _: &Layout) -> String {
        format!("Add this:\n{LINE}")
    }
    fn obstacle(&self, _: &Machine, _: &Layout, config: &str) -> Option<String> {
        if config.contains(LINE) { None } else { Some("the line is gone".into()) }
    }
    fn reload_kind(&self, _: &Machine, _: &Layout) -> Reload {
        Reload::Live
    }
    fn reload(&self, machine: &Machine, layout: &Layout) -> Result<(), Error> {
        let is_set = |switch: &str| layout.config.with_file_name(switch).exists();
        assert!(!is_set("panics"), "a test makes this program panic");
        while is_set("hangs") {
            thread::sleep(Duration::from_millis(2));
        }
        let count = machine.places.state().join(self.0);
        fs::write(&count, fs::read_to_string(&count).unwrap_or_default() + "x").unwrap();
        if is_set("fails") { Err(Error::new(Code::System, "no socket")) } else { Ok(()) }
    }
}

struct Home {
    folder: tempfile::TempDir,
    programs: Programs,
}

type Tree = BTreeMap<PathBuf, Option<Vec<u8>>>;

impl Home {
    fn new() -> Home {
        let folder = tempfile::tempdir().unwrap();
        let places = Places::new(OperatingSystem::Linux, folder.path());
        let programs = Programs::new(ConfigDir::new(folder.path().join("own")), places);
        Home { programs: programs.with_known(&[&Fake("one"), &Fake("two"), &Fake("three")]), folder }
    }

    fn path(&self, below_config: &str) -> PathBuf {
        self.folder.path().join(".config").join(below_config)
    }

    fn write(&self, path: &str, text: &str) {
        fs::create_dir_all(self.path(path).parent().unwrap()).unwrap();
        fs::write(self.path(path), text).unwrap();
    }

    fn read(&self, path: &str) -> String {
        fs::read_to_string(self.path(path)).unwrap_or_default()
    }

    fn link(&self, name: &str) -> Result<(), Error> {
        self.programs.link(&self.programs.plan_link(name)?, &theme("nord")).map(drop)
    }

    fn unlink(&self, name: &str) -> Result<(), Error> {
        self.programs.unlink(&self.programs.plan_unlink(name)?).map(drop)
    }

    fn reloads(&self, name: &str) -> usize {
        fs::read(self.folder.path().join(".local/state").join(name)).unwrap_or_default().len()
    }

    fn tree(&self) -> Tree {
        fn add(path: &Path, tree: &mut Tree) {
            for entry in fs::read_dir(path).into_iter().flatten().flatten() {
                tree.insert(entry.path(), fs::read(entry.path()).ok());
                add(&entry.path(), tree);
            }
        }
        let mut tree = Tree::new();
        add(&self.path(""), &mut tree);
        tree
    }
}

fn theme(id: &str) -> Current {
    Current::new(&Library::bundled().load(id).unwrap(), Mode::Dark, None)
}

/// Lets `work` take so many steps, and no more. Says whether it was cut short.
fn kill_after(steps: usize, work: impl FnOnce() -> Result<(), Error>) -> bool {
    let taken = Rc::new(Cell::new(0));
    let counter = taken.clone();
    let count_step = move || {
        counter.set(counter.get() + 1);
        if counter.get() > steps { Err(io::Error::other("killed")) } else { Ok(()) }
    };
    let result = before_each_step(count_step, work);
    let was_killed = taken.get() > steps;
    assert!(was_killed || result.is_ok(), "{result:?}");
    was_killed
}

const STARTING_POINTS: &[fn(&Home)] = &[
    |_| {},
    |home| home.write("one/config", "font big\r\n"),
    |home| {
        home.write("one/config", "font big");
        home.write("one/themes/redye", "# By Redye\nbackground #123456\n");
    },
    |home| {
        home.write("one/config", "font big\n");
        fs::hard_link(home.path("one/config"), home.path("twin")).unwrap();
    },
];

const NEXT_RUNS: &[fn(&Home)] = &[
    |home| drop(home.programs.list()),
    |home| drop(home.programs.update(&theme("dracula"))),
    |home| home.unlink("one").unwrap(),
    |home| {
        home.link("one").unwrap();
        assert_eq!(home.read("one/config").matches(LINE).count(), 1);
        home.unlink("one").unwrap();
    },
];

fn assert_is_whole(home: &Home, original: &str) {
    let config = home.read("one/config");
    assert_eq!(config.replace(LINE, "").trim_end(), original.trim_end());
    assert!(!config.contains(LINE) || home.read("one/themes/redye").contains("background"));
    assert!(home.tree().keys().all(|path| !path.to_string_lossy().contains("draft")));
}

#[test]
fn a_link_that_is_killed_at_any_step_is_undone_by_any_next_run() {
    for (prepare, next_run) in
        STARTING_POINTS.iter().flat_map(|prepare| NEXT_RUNS.iter().map(move |run| (prepare, run)))
    {
        for steps in 0.. {
            let home = Home::new();
            prepare(&home);
            let before = home.tree();
            let original = home.read("one/config");
            if !kill_after(steps, || home.link("one")) {
                assert!(steps > 8);
                break;
            }
            assert_is_whole(&home, &original);
            next_run(&home);
            assert_eq!(home.tree(), before, "after {steps} steps");
            assert!(home.programs.linked_names().is_empty());
        }
    }
}

#[test]
fn an_unlink_that_is_killed_at_any_step_is_finished_by_any_next_run() {
    for (prepare, next_run) in
        STARTING_POINTS.iter().flat_map(|prepare| NEXT_RUNS.iter().map(move |run| (prepare, run)))
    {
        // The first two steps save the record. Until then the program is simply linked.
        for steps in 2.. {
            let home = Home::new();
            prepare(&home);
            let before = home.tree();
            let original = home.read("one/config");
            home.link("one").unwrap();
            if !kill_after(steps, || home.unlink("one")) {
                assert!(steps > 5);
                break;
            }
            assert_is_whole(&home, &original);
            next_run(&home);
            assert_eq!(home.tree(), before, "after {steps} steps");
            assert!(home.programs.linked_names().is_empty());
        }
    }
}

/// A home whose config has a hard link, and whose `link` was killed just after writing into it.
fn home_killed_after_overwriting(original: &str) -> (Home, Tree) {
    for steps in 0.. {
        let home = Home::new();
        home.write("one/config", original);
        fs::hard_link(home.path("one/config"), home.path("twin")).unwrap();
        let before = home.tree();
        assert!(kill_after(steps, || home.link("one")));
        if home.read("one/config") != original {
            return (home, before);
        }
    }
    unreachable!()
}

#[test]
fn a_write_in_place_that_a_kill_has_parted_is_undone_by_the_next_run() {
    let original = "font big\n";
    let linked = lines::append(original, LINE);
    for written in original.len()..linked.len() {
        let (home, before) = home_killed_after_overwriting(original);
        home.write("one/config", &linked[..written]);
        home.programs.list();
        assert_eq!(home.tree(), before, "linking, after {written} bytes");

        home.link("one").unwrap();
        assert!(kill_after(2, || home.unlink("one")));
        let blanked = "\n".repeat(written - original.len());
        home.write("one/config", &format!("{original}{blanked}{}", &linked[written..]));
        home.programs.list();
        assert_eq!(home.tree(), before, "unlinking, after {written} bytes");
    }
}

#[test]
fn an_edit_made_after_a_kill_survives_the_recovery() {
    for steps in 0.. {
        let home = Home::new();
        home.write("one/config", "font big\n");
        if !kill_after(steps, || home.link("one")) {
            break;
        }
        home.write("one/config", &(home.read("one/config") + "size 3\n"));
        home.programs.list();
        assert_eq!(home.read("one/config"), "font big\nsize 3\n");
    }
}

#[test]
fn an_edit_made_while_the_draft_is_written_is_not_lost() {
    let home = Home::new();
    home.write("one/config", "font big\n");
    let config = home.path("one/config");
    let draft = home.folder.path().join(".local/state/redye/links/one.draft");
    let edit_once_drafted = move || {
        if fs::read_to_string(&draft).is_ok_and(|text| text.starts_with("font big")) {
            fs::write(&config, "font small\n")?;
        }
        Ok(())
    };
    let error = before_each_step(edit_once_drafted, || home.link("one")).unwrap_err();
    assert_eq!(error.code, Code::Conflict);
    assert_eq!(home.read("one/config"), "font small\n");
    assert!(!home.path("one/themes").exists());
}

fn home_with_three_links() -> Home {
    let home = Home::new();
    for name in ["one", "two", "three"] {
        home.link(name).unwrap();
    }
    home
}

#[test]
fn a_failure_or_a_panic_stops_no_other_program() {
    let home = home_with_three_links();
    home.write("one/fails", "");
    home.write("three/panics", "");
    let updates = home.programs.update(&theme("dracula"));
    let problems: Vec<_> = updates.iter().map(|update| (update.name.as_str(), update.problem.as_deref())).collect();
    assert_eq!(
        problems,
        [("one", Some("no socket")), ("three", Some("a fault in Redye stopped the update")), ("two", None)]
    );
    assert!(home.read("two/themes/redye").contains("#282a36"));
    assert_eq!(home.programs.list()[0].problem.as_deref(), Some("no socket"));

    fs::remove_file(home.path("one/fails")).unwrap();
    home.programs.update(&theme("nord"));
    assert_eq!(home.programs.list()[0].problem, None);
}

#[test]
fn many_updates_to_one_theme_reload_once() {
    let home = home_with_three_links();
    thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| home.programs.update(&theme("dracula")));
        }
    });
    assert_eq!(["one", "two", "three"].map(|name| home.reloads(name)), [2, 2, 2]);
}

fn wait_until(is_done: impl Fn() -> bool) {
    let deadline = Instant::now() + Duration::from_secs(20);
    while !is_done() {
        assert!(Instant::now() < deadline);
        thread::sleep(Duration::from_millis(2));
    }
}

#[test]
fn a_program_that_hangs_delays_no_other_and_then_skips_to_the_latest() {
    let home = home_with_three_links();
    home.write("one/hangs", "");
    let chosen = Arc::new(Mutex::new(theme("dracula")));
    let current = chosen.clone();
    let (reports, reported) = mpsc::channel();
    let follower = Follower::start(
        home.programs.clone(),
        move || current.lock().clone(),
        move |updates| drop(reports.send(updates.to_vec())),
    );
    let shows = |name: &str, theme: &Current| {
        home.read(&format!("{name}/themes/redye")).contains(&theme.resolved.vars["--bg-primary"])
    };
    wait_until(|| shows("one", &theme("dracula")));
    assert!(reported.recv().unwrap().iter().all(|update| update.name != "one"));
    for id in ["catppuccin-mocha", "nord"] {
        *chosen.lock() = theme(id);
        follower.listener()(&Event::OffScreen);
        wait_until(|| shows("two", &theme(id)));
    }

    fs::remove_file(home.path("one/hangs")).unwrap();
    wait_until(|| home.reloads("one") == 3);
    follower.finish();
    assert!(shows("one", &theme("nord")));
    assert_eq!(home.reloads("one"), 3);
}
