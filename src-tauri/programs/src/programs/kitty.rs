//! kitty. The last value of a setting counts, so Redye's file is included at the end.

use std::{
    collections::HashSet,
    ffi::OsString,
    path::{Path, PathBuf},
};

use redye_core::{Error, ExportFormat, OperatingSystem, Resolved};

use super::config_files::{self, INCLUDE_DEPTH, folder_of, text_of};
use crate::{
    lines,
    machine::Machine,
    processes::{self, Signal, Target},
    program::{Layout, Program, Refusal},
    report::Reload,
};

const THEME_FILE: &str = "redye.conf";
/// From version 0.38 these override all other colours.
const AUTOMATIC_THEMES: [&str; 3] = ["dark-theme.auto.conf", "light-theme.auto.conf", "no-preference-theme.auto.conf"];

pub(super) struct Kitty;

impl Program for Kitty {
    fn name(&self) -> &str {
        "kitty"
    }

    fn title(&self) -> &str {
        "kitty"
    }

    fn is_found(&self, machine: &Machine) -> bool {
        machine.binary(&["kitty"]).is_some() || config_path(machine).is_file()
    }

    fn layout(&self, machine: &Machine) -> Result<Layout, Error> {
        config_files::refuse_windows(&machine.places, self.title())?;
        let config = config_path(machine);
        Ok(Layout { theme_file: config.with_file_name(THEME_FILE), config, dialect: None })
    }

    fn theme_text(&self, _layout: &Layout, theme: &Resolved) -> String {
        theme.export(ExportFormat::Kitty)
    }

    fn select(&self, machine: &Machine, layout: &Layout, config: Option<&str>) -> Result<String, Refusal> {
        let config = config.unwrap_or_default();
        if config.lines().any(|line| is_our_include(machine, layout, line)) {
            return Ok(config.to_owned());
        }
        Ok(lines::append(config, &include_line(machine, layout)?))
    }

    fn deselect(&self, machine: &Machine, layout: &Layout, config: &str, _: Option<&str>) -> Result<String, Refusal> {
        Ok(lines::remove(config, |line| is_our_include(machine, layout, line.text)))
    }

    fn by_hand(&self, machine: &Machine, layout: &Layout) -> String {
        config_files::add_at_end(layout, include_line(machine, layout))
    }

    fn obstacle(&self, machine: &Machine, layout: &Layout, config: &str) -> Option<String> {
        let lines = lines::split(config);
        let Some(ours) = lines.iter().rposition(|line| is_our_include(machine, layout, line.text)) else {
            return Some(config_files::line_is_gone(include_line(machine, layout)));
        };
        let folder = folder_of(&layout.config);
        if let Some(name) = AUTOMATIC_THEMES.iter().find(|name| folder.join(name).is_file())
            && !is_older_than(machine, (0, 38, 0))
        {
            return Some(format!("{name}, beside its config, overrides all other colours"));
        }
        let sample = config_files::sample(ExportFormat::Kitty);
        let search = OverrideSearch { machine, keys: sample.lines().filter_map(setting).map(|(key, _)| key).collect() };
        if let Some(line) = lines[ours + 1..].iter().find(|line| search.overrides(line.text, folder, INCLUDE_DEPTH)) {
            return Some(config_files::overridden_at(line.number, line.text));
        }
        None
    }

    fn needs_restart(&self, machine: &Machine) -> Option<String> {
        processes::needs_restart(machine, &target(machine))
    }

    fn reload_kind(&self, machine: &Machine, _layout: &Layout) -> Reload {
        if is_older_than(machine, target(machine).since) { Reload::Restart } else { Reload::Live }
    }

    fn reload(&self, machine: &Machine, _layout: &Layout) -> Result<(), Error> {
        processes::signal(machine, &target(machine))
    }
}

fn config_path(machine: &Machine) -> PathBuf {
    let places = &machine.places;
    let usual = places.program_files("kitty").remove(0);
    if places.variable("KITTY_CONFIG_DIRECTORY").is_some() {
        return usual;
    }
    // kitty looks here even if `XDG_CONFIG_HOME` names another folder, and a new config would hide this one.
    let fallback = places.home().join(".config/kitty/kitty.conf");
    config_files::first_file([usual.clone(), fallback]).unwrap_or(usual)
}

fn is_older_than(machine: &Machine, wanted: (u64, u64, u64)) -> bool {
    let version = machine.binary(&["kitty"]).and_then(|binary| machine.version(&binary, "--version"));
    version.is_some_and(|version| (version.major, version.minor, version.patch) < wanted)
}

fn target(machine: &Machine) -> Target {
    // Before 0.24 the signal quit kitty on macOS.
    let since = if machine.places.system() == OperatingSystem::MacOs { (0, 24, 0) } else { (0, 21, 0) };
    Target { names: &["kitty"], signal: Signal::User1, since, accepts: is_terminal }
}

/// `kitty @ …` and `kitty +…` are tools that the signal would kill, but `kitty +open` is a terminal.
fn is_terminal(arguments: &[OsString]) -> bool {
    let Some(first) = arguments.first() else { return true };
    match first.to_string_lossy().as_ref() {
        "+open" => true,
        "+" => arguments.get(1).is_some_and(|second| second == "open"),
        first => !first.starts_with(['@', '+']),
    }
}

/// A line's key and value.
fn setting(line: &str) -> Option<(&str, &str)> {
    let (key, value) = line.trim().split_once(char::is_whitespace)?;
    if key.starts_with('#') { None } else { Some((key, value.trim_start())) }
}

/// Redye's file is beside the config, unless that folder is read-only.
fn include_line(machine: &Machine, layout: &Layout) -> Result<String, Refusal> {
    if folder_of(&layout.theme_file) == folder_of(&layout.config) {
        return Ok(format!("include {THEME_FILE}"));
    }
    // kitty replaces variables in the path, and has no way to quote it.
    if layout.theme_file.to_string_lossy().contains('$') {
        return Err(config_files::unwritable(&layout.theme_file));
    }
    Ok(format!("include {}", config_files::portable(&machine.places, &layout.theme_file)?))
}

fn is_our_include(machine: &Machine, layout: &Layout, line: &str) -> bool {
    let Some(("include", path)) = setting(line) else { return false };
    machine.places.expand(&home_as_tilde(path), folder_of(&layout.config)) == layout.theme_file
}

struct OverrideSearch<'a> {
    machine: &'a Machine,
    /// Those of Redye's file.
    keys: HashSet<&'a str>,
}

impl OverrideSearch<'_> {
    fn overrides(&self, line: &str, folder: &Path, depth: usize) -> bool {
        let Some((key, value)) = setting(line) else { return false };
        let included = match key {
            "include" => vec![self.machine.places.expand(&home_as_tilde(value), folder)],
            "globinclude" => {
                let pattern = format!("{}/{value}", glob::Pattern::escape(&folder.to_string_lossy()));
                glob::glob(&pattern).into_iter().flatten().flatten().collect()
            }
            _ => return self.keys.contains(key),
        };
        depth > 0 && included.iter().any(|file| self.file_overrides(file, depth - 1))
    }

    fn file_overrides(&self, file: &Path, depth: usize) -> bool {
        !file.ends_with(THEME_FILE) && text_of(file).lines().any(|line| self.overrides(line, folder_of(file), depth))
    }
}

fn home_as_tilde(path: &str) -> String {
    path.replacen("${HOME}/", "~/", 1).replacen("$HOME/", "~/", 1)
}

#[cfg(test)]
mod tests {
    use super::{super::test_home::TestHome, *};

    const INCLUDE: &str = "include redye.conf";

    #[test]
    fn a_theme_in_another_folder_is_named_from_home() {
        let home = TestHome::new();
        let select = |theme_file: &str| {
            let layout = Layout { theme_file: home.path(theme_file), ..home.layout(&Kitty) };
            let linked = Kitty.select(&home.machine, &layout, None)?;
            assert_eq!(Kitty.deselect(&home.machine, &layout, &linked, None)?, "");
            Ok::<String, Refusal>(linked)
        };
        assert_eq!(select("home/é #'a/redye.conf").unwrap(), "include ~/é #'a/redye.conf\n");
        assert!(select("home/$a/redye.conf").is_err());
    }

    #[test]
    fn the_include_comes_last() {
        let home = TestHome::new();
        let linked = home.link(&Kitty, "# include redye.conf\nbackground #000\n");
        assert_eq!(linked, "# include redye.conf\nbackground #000\ninclude redye.conf\n");
        assert_eq!(home.obstacle(&Kitty, &linked), None);
        assert_eq!(home.create(&Kitty), "include redye.conf\n");
    }

    #[test]
    fn later_colours_are_an_obstacle_even_in_an_include() {
        let home = TestHome::new();
        home.write("home/.config/kitty/keys.conf", "map f1 new_tab\ninclude keys.conf\n");
        home.write("home/.config/kitty/more/theme.conf", "color3 #ff0\n");
        let with = |later: &str| home.obstacle(&Kitty, &format!("{INCLUDE}\n{later}\n"));
        assert_eq!(with("include keys.conf\nbackground_opacity 0.9"), None);
        for later in ["color15\t#fff", "include more/theme.conf", "include $HOME/.config/kitty/more/theme.conf"] {
            assert!(with(later).unwrap().starts_with("line 2 "), "{later}");
        }
        assert!(with("globinclude more/*.conf").is_some());
        assert!(home.obstacle(&Kitty, "").unwrap().contains(INCLUDE));
        home.write("home/.config/kitty/dark-theme.auto.conf", "");
        assert!(with("").unwrap().contains("dark-theme.auto.conf"));
    }

    #[test]
    fn a_config_outside_the_config_folder_is_not_hidden() {
        let home = TestHome::new().with_config_folder("elsewhere");
        let config = home.write("home/.config/kitty/kitty.conf", "");
        assert_eq!(home.layout(&Kitty).config, config);
    }

    #[test]
    fn only_terminals_get_the_signal() {
        let accepts = |arguments: &str| is_terminal(&Vec::from_iter(arguments.split_whitespace().map(OsString::from)));
        for terminal in ["", "--single-instance", "+open a", "+ open a"] {
            assert!(accepts(terminal), "{terminal}");
        }
        for tool in ["@ ls", "@ls", "+kitten ssh", "+ runpy", "+"] {
            assert!(!accepts(tool), "{tool}");
        }
    }
}
