//! foot. The last value of a setting counts, and only `[main]` can include a file, so it is reopened at the end.

use std::{collections::HashSet, path::Path};

use redye_core::{Code, Error, ExportFormat, OperatingSystem, Resolved};

use super::config_files::{self, INCLUDE_DEPTH, folder_of, text_of};
use crate::{
    lines::{self, Line},
    machine::Machine,
    program::{Layout, Program, Refusal},
    report::Reload,
};

const CONFIG: &str = "foot/foot.ini";
const REOPENED_MAIN: &str = "[main] # reopened for Redye";

// A dialect is the list of the sections with colours. Each gets the theme, so it shows whichever foot starts with.
const BEFORE_1_23: &str = "colors";
const BEFORE_1_26: &str = "colors colors2";
const SINCE_1_26: &str = "colors-dark colors-light";

pub(super) struct Foot;

impl Program for Foot {
    fn name(&self) -> &str {
        "foot"
    }

    fn title(&self) -> &str {
        "foot"
    }

    fn is_found(&self, machine: &Machine) -> bool {
        machine.binary(&["foot"]).is_some() || machine.places.config().join(CONFIG).is_file()
    }

    fn layout(&self, machine: &Machine) -> Result<Layout, Error> {
        if machine.places.system() != OperatingSystem::Linux {
            return Err(Error::new(Code::InvalidValue, "foot does not run on this system"));
        }
        let config = machine.places.config().join(CONFIG);
        let dialect = installed_dialect(machine).unwrap_or_else(|| dialect_of(&text_of(&config)));
        Ok(Layout { theme_file: config.with_file_name("redye.ini"), config, dialect: Some(dialect.to_owned()) })
    }

    fn theme_text(&self, layout: &Layout, theme: &Resolved) -> String {
        in_dialect(theme.export(ExportFormat::Foot), layout.dialect.as_deref().unwrap_or(BEFORE_1_23))
    }

    fn select(&self, machine: &Machine, layout: &Layout, config: Option<&str>) -> Result<String, Refusal> {
        let include = include_line(machine, &layout.theme_file)?;
        let Some(config) = config else {
            // foot reads one config only, so the new one takes in the system's.
            return match config_files::first_file(machine.places.in_shared_config(CONFIG)) {
                Some(system) => Ok(format!("{}\n{include}\n", include_line(machine, &system)?)),
                None => Ok(format!("{include}\n")),
            };
        };
        if settings(config).iter().any(|setting| setting.includes(machine, &layout.theme_file)) {
            return Ok(config.to_owned());
        }
        match config.lines().rev().find_map(section_name) {
            None | Some("main") => Ok(lines::append(config, &include)),
            Some(_) => Ok(lines::append(config, &format!("{REOPENED_MAIN}\n{include}"))),
        }
    }

    fn deselect(&self, machine: &Machine, layout: &Layout, config: &str, _: Option<&str>) -> Result<String, Refusal> {
        let mut ours = settings(config);
        ours.retain(|setting| setting.includes(machine, &layout.theme_file));
        let config = lines::remove(config, |line| ours.iter().any(|setting| setting.line == *line));

        let is_empty_section = |header: &Line<'_>| {
            let next = config[header.end()..].lines().find(|line| !without_comment(line).is_empty());
            next.is_none_or(|line| section_name(line).is_some())
        };
        let config = lines::remove(&config, |line| line.text == REOPENED_MAIN && is_empty_section(line));
        // Settings that the user has put below the header still need it.
        Ok(lines::replace(&config, |line| (line.text == REOPENED_MAIN).then(|| "[main]".to_owned())))
    }

    fn by_hand(&self, machine: &Machine, layout: &Layout) -> String {
        let include = include_line(machine, &layout.theme_file);
        config_files::add_at_end(layout, include.map(|include| format!("[main]\n{include}")))
    }

    fn obstacle(&self, machine: &Machine, layout: &Layout, config: &str) -> Option<String> {
        let all = settings(config);
        let Some(ours) = all.iter().rposition(|setting| setting.includes(machine, &layout.theme_file)) else {
            return Some(config_files::line_is_gone(include_line(machine, &layout.theme_file)));
        };
        let sample = config_files::sample(ExportFormat::Foot);
        let keys = settings(&sample).iter().map(|setting| setting.key).collect();
        if let Some(later) = all[ours + 1..].iter().find(|later| later.overrides(machine, &keys, INCLUDE_DEPTH)) {
            return Some(config_files::overridden_at(later.line.number, later.line.text));
        }
        if installed_dialect(machine).is_some_and(|dialect| Some(dialect) != layout.dialect.as_deref()) {
            return Some("this version of foot names its colours differently, so unlink it and link it again".into());
        }
        None
    }

    fn reload_kind(&self, _machine: &Machine, _layout: &Layout) -> Reload {
        Reload::Restart
    }
}

/// An export with the sections that this computer's foot reads. 1.28 refuses the export's own `[colors]`.
pub(super) fn fit_export(machine: &Machine, export: String) -> String {
    match Foot.layout(machine).ok().and_then(|layout| layout.dialect) {
        Some(dialect) => in_dialect(export, &dialect),
        None => export,
    }
}

fn in_dialect(export: String, dialect: &str) -> String {
    let Some((heading, colors)) = export.split_once("\n[colors]\n") else { return export };
    let mut text = heading.to_owned();
    for section in dialect.split(' ') {
        text += &format!("\n[{section}]\n{colors}");
    }
    text
}

fn installed_dialect(machine: &Machine) -> Option<&'static str> {
    let version = machine.version(&machine.binary(&["foot"])?, "--version")?;
    match (version.major, version.minor) {
        (0, _) | (1, ..23) => Some(BEFORE_1_23),
        (1, 23..26) => Some(BEFORE_1_26),
        _ => Some(SINCE_1_26),
    }
}

fn dialect_of(config: &str) -> &'static str {
    let sections: Vec<&str> = config.lines().filter_map(section_name).collect();
    if sections.contains(&"colors-dark") || sections.contains(&"colors-light") {
        SINCE_1_26
    } else if sections.contains(&"colors2") {
        BEFORE_1_26
    } else {
        BEFORE_1_23
    }
}

fn include_line(machine: &Machine, file: &Path) -> Result<String, Refusal> {
    let path = config_files::portable(&machine.places, file)?;
    // There is no way to quote a path.
    if without_comment(&path) != path {
        return Err(config_files::unwritable(file));
    }
    Ok(format!("include={path}"))
}

/// A comment starts a line or follows a blank.
fn without_comment(line: &str) -> &str {
    let starts_comment = |offset: &usize| *offset == 0 || line[..*offset].ends_with([' ', '\t']);
    let comment = line.match_indices('#').map(|(offset, _)| offset).find(starts_comment);
    line[..comment.unwrap_or(line.len())].trim()
}

fn section_name(line: &str) -> Option<&str> {
    without_comment(line).strip_prefix('[')?.strip_suffix(']')
}

struct Setting<'a> {
    line: Line<'a>,
    section: &'a str,
    key: &'a str,
    value: &'a str,
}

fn settings(config: &str) -> Vec<Setting<'_>> {
    let mut section = "main";
    let mut settings = Vec::new();
    for line in lines::split(config) {
        if let Some(name) = section_name(line.text) {
            section = name;
        } else if let Some((key, value)) = without_comment(line.text).split_once('=') {
            settings.push(Setting { line, section, key: key.trim(), value: value.trim() });
        }
    }
    settings
}

impl Setting<'_> {
    fn is_include(&self) -> bool {
        self.section == "main" && self.key == "include"
    }

    fn includes(&self, machine: &Machine, file: &Path) -> bool {
        self.is_include() && machine.places.expand(self.value, folder_of(file)) == file
    }

    fn overrides(&self, machine: &Machine, our_keys: &HashSet<&str>, depth: usize) -> bool {
        if self.is_include() && depth > 0 {
            let included = text_of(&machine.places.expand(self.value, machine.places.home()));
            return settings(&included).iter().any(|setting| setting.overrides(machine, our_keys, depth - 1));
        }
        self.section.starts_with("colors") && our_keys.contains(self.key)
    }
}

#[cfg(all(test, unix))]
mod tests {
    use super::{super::test_home::TestHome, *};

    const INCLUDE: &str = "include=~/.config/foot/redye.ini";

    #[test]
    fn the_include_follows_the_users_colours() {
        let home = TestHome::new();
        let linked = home.link(&Foot, "[colors]\nbackground=000000\n");
        assert_eq!(linked, format!("[colors]\nbackground=000000\n{REOPENED_MAIN}\n{INCLUDE}\n"));
        assert_eq!(home.obstacle(&Foot, &linked), None);
        assert_eq!(home.link(&Foot, "[main]\n# [colors]\n"), format!("[main]\n# [colors]\n{INCLUDE}\n"));
    }

    #[test]
    fn settings_below_the_reopened_section_keep_their_header() {
        let home = TestHome::new();
        let linked = home.link(&Foot, "[bell]\n");
        assert_eq!(home.unlink(&Foot, &format!("{linked}pad=2x2\n")), "[bell]\n[main]\npad=2x2\n");
        assert_eq!(home.unlink(&Foot, &format!("{linked}\n[csd]\n")), "[bell]\n\n[csd]\n");
    }

    #[test]
    fn a_new_config_includes_the_systems() {
        let home = TestHome::new();
        assert_eq!(home.create(&Foot), format!("{INCLUDE}\n"));
        let system = home.write("etc/xdg/foot/foot.ini", "pad=2x2\n");
        assert_eq!(home.create(&Foot), format!("include={}\n{INCLUDE}\n", system.display()));
    }

    #[test]
    fn the_sections_follow_the_version() {
        for (version, expected) in [("1.13.1", BEFORE_1_23), ("1.23.0", BEFORE_1_26), ("1.26.0", SINCE_1_26)] {
            let home = TestHome::new();
            home.install("foot", version);
            let text = home.theme_text(&Foot);
            assert_eq!(Vec::from_iter(text.lines().filter_map(section_name)).join(" "), expected);
        }
    }

    #[test]
    fn later_colours_and_an_upgrade_are_obstacles() {
        let home = TestHome::new();
        home.write("home/theme.ini", "[colors-dark]\nregular1=ff0000\n");
        let with = |later: &str| home.obstacle(&Foot, &format!("{INCLUDE}\n{later}\n"));
        assert_eq!(with("[colors]\nalpha=0.9"), None);
        assert!(with("[colors]\nbackground = 000000").unwrap().starts_with("line 3 "));
        assert!(with("include=~/theme.ini").unwrap().starts_with("line 2 "));
        let old_layout = home.layout(&Foot);
        home.install("foot", "1.27.0");
        assert!(Foot.obstacle(&home.machine, &old_layout, INCLUDE).unwrap().contains("link it again"));
    }

    #[test]
    fn a_path_that_would_start_a_comment_is_refused() {
        let home = TestHome::new().with_config_folder("é $a#'b");
        assert_eq!(home.link(&Foot, ""), "include=~/é $a#'b/foot/redye.ini\n");
        assert!(home.with_config_folder("a #b").refusal(&Foot, "").contains("cannot hold"));
    }
}
