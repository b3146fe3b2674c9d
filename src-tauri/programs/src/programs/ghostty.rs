//! Ghostty. The user's own colours beat a `theme`, but a `config-file` is read after them, so Redye's file is one.

use std::{
    collections::HashSet,
    ffi::OsString,
    path::{Path, PathBuf},
};

use redye_core::{Error, ExportFormat, Resolved, printable};

use super::config_files::{self, folder_of, text_of};
use crate::{
    lines,
    machine::Machine,
    processes::{self, Signal, Target},
    program::{Layout, Program, Refusal},
    report::Reload,
};

const THEME_FILE: &str = "redye.conf";
/// The signal kills older versions.
const TARGET: Target = Target { names: &["ghostty"], signal: Signal::User2, since: (1, 2, 0), accepts: is_terminal };

pub(super) struct Ghostty;

impl Program for Ghostty {
    fn name(&self) -> &str {
        "ghostty"
    }

    fn title(&self) -> &str {
        "Ghostty"
    }

    fn is_found(&self, machine: &Machine) -> bool {
        machine.binary(&["ghostty"]).is_some() || !existing_configs(machine).is_empty()
    }

    fn layout(&self, machine: &Machine) -> Result<Layout, Error> {
        config_files::refuse_windows(&machine.places, self.title())?;
        // Ghostty itself leaves a config with nothing but comments. Every version reads the name `config`.
        let has_settings = |path: &PathBuf| text_of(path).lines().any(|line| setting(line).is_some());
        let in_use = existing_configs(machine).into_iter().find(has_settings);
        let config = in_use.unwrap_or_else(|| machine.places.config().join("ghostty/config"));
        Ok(Layout { theme_file: config.with_file_name(THEME_FILE), config, dialect: None })
    }

    fn theme_text(&self, _layout: &Layout, theme: &Resolved) -> String {
        theme.export(ExportFormat::Ghostty)
    }

    fn select(&self, machine: &Machine, layout: &Layout, config: Option<&str>) -> Result<String, Refusal> {
        let config = config.unwrap_or_default();
        if config.lines().any(|line| is_our_include(machine, layout, line)) {
            return Ok(config.to_owned());
        }
        Ok(lines::append(config, &include_line(layout)?))
    }

    fn deselect(&self, machine: &Machine, layout: &Layout, config: &str, _: Option<&str>) -> Result<String, Refusal> {
        Ok(lines::remove(config, |line| is_our_include(machine, layout, line.text)))
    }

    fn by_hand(&self, _machine: &Machine, layout: &Layout) -> String {
        config_files::add_at_end(layout, include_line(layout))
    }

    fn obstacle(&self, machine: &Machine, layout: &Layout, config: &str) -> Option<String> {
        let lines = lines::split(config);
        let Some(ours) = lines.iter().rposition(|line| is_our_include(machine, layout, line.text)) else {
            return Some(config_files::line_is_gone(include_line(layout)));
        };
        // An empty value clears the list of files.
        if let Some(line) = lines[ours..].iter().find(|line| setting(line.text) == Some(("config-file", ""))) {
            return Some(config_files::overridden_at(line.number, line.text));
        }
        let sample = config_files::sample(ExportFormat::Ghostty);
        let our_colors: HashSet<String> = sample.lines().filter_map(color_name).collect();
        let files = files_in_reading_order(machine, layout, config);
        for file in files.iter().skip_while(|file| **file != layout.theme_file).skip(1) {
            if text_of(file).lines().filter_map(color_name).any(|name| our_colors.contains(&name)) {
                let file = printable(&file.to_string_lossy());
                return Some(format!("{file} is read after Redye's file and overrides the theme"));
            }
        }
        None
    }

    fn needs_restart(&self, machine: &Machine) -> Option<String> {
        processes::needs_restart(machine, &TARGET)
    }

    fn reload_kind(&self, machine: &Machine, _layout: &Layout) -> Reload {
        match machine.binary(&["ghostty"]).and_then(|binary| machine.version(&binary, "--version")) {
            Some(version) if (version.major, version.minor, version.patch) < TARGET.since => Reload::Restart,
            _ => Reload::Live,
        }
    }

    fn reload(&self, machine: &Machine, _layout: &Layout) -> Result<(), Error> {
        processes::signal(machine, &TARGET)
    }
}

/// With the one that wins first.
fn existing_configs(machine: &Machine) -> Vec<PathBuf> {
    machine.places.program_files("ghostty").into_iter().filter(|path| path.is_file()).collect()
}

/// `ghostty +list-themes` and the like are tools that the signal would kill. What follows `-e` is another program's.
fn is_terminal(arguments: &[OsString]) -> bool {
    let mut own_arguments = arguments.iter().take_while(|argument| *argument != "-e");
    !own_arguments.any(|argument| argument.to_string_lossy().starts_with('+'))
}

/// A line's key and value.
fn setting(line: &str) -> Option<(&str, &str)> {
    let (key, value) = line.trim().split_once('=')?;
    if key.starts_with('#') { None } else { Some((key.trim_end(), value.trim_start().trim_matches('"'))) }
}

/// A line's key, with the number if it is of the palette.
fn color_name(line: &str) -> Option<String> {
    match setting(line)? {
        ("palette", value) => Some(format!("palette {}", value.split_once('=')?.0.trim())),
        (key, _) => Some(key.to_owned()),
    }
}

fn included_path(line: &str) -> Option<&str> {
    match setting(line)? {
        ("config-file", path) if !path.is_empty() => Some(path.trim_start_matches('?').trim_matches('"')),
        _ => None,
    }
}

/// Redye's file is beside the config, unless that folder is read-only. With the question mark it may be missing.
fn include_line(layout: &Layout) -> Result<String, Refusal> {
    // Version 1.0 does not know `~/`.
    let path = layout.theme_file.strip_prefix(folder_of(&layout.config)).unwrap_or(&layout.theme_file);
    Ok(format!("config-file = ?{}", config_files::as_text(path)?))
}

fn is_our_include(machine: &Machine, layout: &Layout, line: &str) -> bool {
    included_path(line).is_some_and(|path| machine.places.expand(path, folder_of(&layout.config)) == layout.theme_file)
}

/// A file that an included file names goes to the end of the queue, so it is read after Redye's.
fn files_in_reading_order(machine: &Machine, layout: &Layout, config: &str) -> Vec<PathBuf> {
    const MOST_FILES: usize = 64;
    let enqueue = |queue: &mut Vec<PathBuf>, file: &Path, text: &str| {
        for written in text.lines().filter_map(included_path) {
            let path = machine.places.expand(written, folder_of(file));
            if !queue.contains(&path) {
                queue.push(path);
            }
        }
    };
    let mut queue = Vec::new();
    enqueue(&mut queue, &layout.config, config);
    for index in 0..MOST_FILES {
        let Some(file) = queue.get(index).cloned() else { break };
        enqueue(&mut queue, &file, &text_of(&file));
    }
    queue
}

#[cfg(test)]
mod tests {
    use super::{super::test_home::TestHome, *};

    const INCLUDE: &str = "config-file = ?redye.conf";

    #[cfg(unix)]
    #[test]
    fn a_theme_in_another_folder_is_named_in_full() {
        let home = TestHome::new();
        let layout = Layout { theme_file: "/é #$a/redye.conf".into(), ..home.layout(&Ghostty) };
        let linked = Ghostty.select(&home.machine, &layout, None).unwrap();
        assert_eq!(linked, "config-file = ?/é #$a/redye.conf\n");
        assert_eq!(Ghostty.deselect(&home.machine, &layout, &linked, None).unwrap(), "");
    }

    #[test]
    fn the_users_theme_and_colours_stay_and_are_no_obstacle() {
        let home = TestHome::new();
        let linked = home.link(&Ghostty, "theme = nord\n");
        assert_eq!(linked, "theme = nord\nconfig-file = ?redye.conf\n");
        assert_eq!(home.obstacle(&Ghostty, &format!("{linked}background = #000000\n")), None);
    }

    #[test]
    fn the_config_with_settings_is_the_one_to_edit() {
        let home = TestHome::new();
        home.write("home/.config/ghostty/config.ghostty", "# a = b\n");
        assert_eq!(home.layout(&Ghostty).config, home.path("home/.config/ghostty/config"));
        let config = home.write("home/.config/ghostty/config.ghostty", "font-size = 9\n");
        assert_eq!(home.layout(&Ghostty).config, config);
    }

    #[test]
    fn a_file_that_is_read_later_is_an_obstacle() {
        let home = TestHome::new();
        home.write("home/.config/ghostty/colors", "palette = 3=#ffff00\n");
        home.write("home/.config/ghostty/extra", "palette = 200=#ffff00\nconfig-file = extra\n");
        home.write("home/.config/ghostty/outer", "config-file = ?\"colors\"\n");
        let obstacle = |config: String| home.obstacle(&Ghostty, &config);
        assert_eq!(obstacle(format!("config-file = colors\n{INCLUDE}\nconfig-file = extra\n")), None);
        assert!(obstacle(format!("{INCLUDE}\nconfig-file = colors\n")).unwrap().contains("colors is read after"));
        assert!(obstacle(format!("config-file = outer\n{INCLUDE}\n")).unwrap().contains("colors is read after"));
        assert!(obstacle(format!("{INCLUDE}\nconfig-file =\n")).unwrap().starts_with("line 2 "));
    }

    #[test]
    fn only_terminals_get_the_signal() {
        let accepts = |arguments: &str| is_terminal(&Vec::from_iter(arguments.split_whitespace().map(OsString::from)));
        assert!(accepts("") && accepts("--gtk-single-instance=true") && accepts("-e vi +3 file"));
        assert!(!accepts("+list-themes") && !accepts("--plain +list-themes"));
    }

    #[cfg(unix)]
    #[test]
    fn an_old_version_needs_a_restart() {
        for (version, reload) in [("1.1.3", Reload::Restart), ("1.2.0", Reload::Live)] {
            let home = TestHome::new();
            home.install("ghostty", version);
            assert_eq!(Ghostty.reload_kind(&home.machine, &home.layout(&Ghostty)), reload);
        }
    }
}
