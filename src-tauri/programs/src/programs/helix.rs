//! Helix: a theme in the user's folder. `SIGUSR1` makes it read its config and its theme again.

use std::{ops::Range, path::PathBuf};

use redye_core::{Error, ExportFormat, OperatingSystem, Resolved};
use toml::de::{DeTable, DeValue};

use crate::{
    lines,
    machine::Machine,
    processes::{self, Signal, Target},
    program::{Layout, Program, Refusal},
    report::Reload,
};

const NAME: &str = "redye";
const QUOTED_NAME: &str = "\"redye\"";
const LINE: &str = "theme = \"redye\"";
const BINARIES: &[&str] = &["helix", "hx"];

/// The keys of a `[theme]` table.
const MODES: [&str; 3] = ["light", "dark", "fallback"];

const RUNNING: Target = Target { names: BINARIES, signal: Signal::User1, since: (22, 12, 0), accepts: |_| true };

pub(super) struct Helix;

fn config_folder(machine: &Machine) -> PathBuf {
    match machine.places.system() {
        OperatingSystem::Windows => machine.places.app_data().join("helix"),
        _ => machine.places.config().join("helix"),
    }
}

/// Some hex viewers are called `hx` too. Helix's versions have been years since 2022, and theirs are far below that.
fn is_hx_another_program(machine: &Machine) -> bool {
    let Some(binary) = machine.binary(&["hx"]) else { return false };
    machine.version(&binary, "--version").is_some_and(|version| version.major < 22)
}

fn target(machine: &Machine) -> Target {
    if is_hx_another_program(machine) { Target { names: &["helix"], ..RUNNING } } else { RUNNING }
}

/// A string in the config that names a theme.
struct Choice {
    /// Its key in a `[theme]` table. Nothing for `theme` itself.
    mode: Option<&'static str>,
    name: String,
    span: Range<usize>,
}

fn parse(config: &str) -> Result<DeTable<'_>, Refusal> {
    match DeTable::parse(config) {
        Ok(table) => Ok(table.into_inner()),
        Err(error) => {
            let line = lines::number_at(config, error.span().map_or(0, |span| span.start));
            Err(Refusal(format!("line {line} has an error: {}", error.message())))
        }
    }
}

/// In the order of the text.
fn choices(config: &str) -> Result<Vec<Choice>, Refusal> {
    let settings = parse(config)?;
    let Some(theme) = settings.get("theme") else { return Ok(Vec::new()) };
    let mut choices = Vec::new();
    match theme.get_ref() {
        DeValue::String(name) => choices.push(Choice { mode: None, name: name.to_string(), span: theme.span() }),
        DeValue::Table(table) => {
            for mode in MODES {
                if let Some(value) = table.get(mode)
                    && let DeValue::String(name) = value.get_ref()
                {
                    choices.push(Choice { mode: Some(mode), name: name.to_string(), span: value.span() });
                }
            }
        }
        _ => {}
    }
    if choices.is_empty() {
        return Err(Refusal(format!(
            "`theme` on line {} names no theme",
            lines::number_at(config, theme.span().start)
        )));
    }
    choices.sort_by_key(|choice| choice.span.start);
    Ok(choices)
}

/// Above every table, but below a `#:schema` directive, which has to come first.
fn place_for_line(config: &str) -> usize {
    match lines::split(config).first() {
        Some(line) if line.text.starts_with("#:") => line.end(),
        _ => 0,
    }
}

fn other_settings(config: &str) -> Option<String> {
    let mut settings: toml::Table = config.parse().ok()?;
    settings.remove("theme");
    // As text, since a `nan` is not equal to itself.
    Some(format!("{settings:?}"))
}

fn checked(config: &str, edited: String) -> Result<String, Refusal> {
    parse(&edited)?;
    if other_settings(config) != other_settings(&edited) {
        return Err(Refusal("the edit would change another setting".into()));
    }
    Ok(edited)
}

impl Program for Helix {
    fn name(&self) -> &str {
        "helix"
    }

    fn title(&self) -> &str {
        "Helix"
    }

    fn is_found(&self, machine: &Machine) -> bool {
        config_folder(machine).is_dir() || machine.binary(BINARIES).is_some()
    }

    fn layout(&self, machine: &Machine) -> Result<Layout, Error> {
        let folder = config_folder(machine);
        let theme_file = folder.join("themes").join("redye.toml");
        Ok(Layout { theme_file, config: folder.join("config.toml"), dialect: None })
    }

    fn theme_text(&self, _layout: &Layout, theme: &Resolved) -> String {
        theme.export(ExportFormat::Helix)
    }

    fn select(&self, _machine: &Machine, _layout: &Layout, config: Option<&str>) -> Result<String, Refusal> {
        let config = config.unwrap_or_default();
        let choices = choices(config)?;
        if choices.is_empty() {
            return checked(config, lines::insert(config, place_for_line(config), LINE));
        }
        let mut edited = config.to_owned();
        for choice in choices.into_iter().rev() {
            if choice.name != NAME {
                edited.replace_range(choice.span, QUOTED_NAME);
            }
        }
        checked(config, edited)
    }

    fn deselect(&self, _: &Machine, _: &Layout, config: &str, original: Option<&str>) -> Result<String, Refusal> {
        let original = original.unwrap_or_default();
        let mut former_choices = choices(original).unwrap_or_default();
        former_choices.retain(|former| former.name != NAME);

        let mut edited = config.to_owned();
        for choice in choices(config)?.into_iter().rev() {
            if choice.name != NAME {
                continue;
            }
            let same_key = former_choices.iter().find(|former| former.mode == choice.mode);
            let number = lines::number_at(config, choice.span.start);
            let is_our_line = |line: &lines::Line<'_>| line.number == number && line.text == LINE;
            if let Some(former) = same_key.or(former_choices.first()) {
                edited.replace_range(choice.span, &original[former.span.clone()]);
            } else if lines::split(config).iter().any(is_our_line) {
                edited = lines::remove(&edited, is_our_line);
            } else {
                // The user has made the line their own, or a table needs the key.
                edited.replace_range(choice.span, "\"default\"");
            }
        }
        checked(config, edited)
    }

    fn by_hand(&self, _machine: &Machine, layout: &Layout) -> String {
        format!("Put this at the top of {}, in place of any other `theme`:\n{LINE}", layout.config.display())
    }

    fn obstacle(&self, _machine: &Machine, _layout: &Layout, config: &str) -> Option<String> {
        let choices = match choices(config) {
            Ok(choices) => choices,
            Err(Refusal(reason)) => return Some(reason),
        };
        if choices.is_empty() {
            return Some(format!("the line `{LINE}` is gone"));
        }
        if let Some(other) = choices.iter().find(|choice| choice.name != NAME) {
            return Some(format!("line {} chooses another theme", lines::number_at(config, other.span.start)));
        }
        None
    }

    fn needs_restart(&self, machine: &Machine) -> Option<String> {
        processes::needs_restart(machine, &target(machine))
    }

    fn reload_kind(&self, machine: &Machine, _layout: &Layout) -> Reload {
        if machine.places.system() == OperatingSystem::Windows {
            return Reload::Restart;
        }
        let version = machine.binary(target(machine).names).and_then(|binary| machine.version(&binary, "--version"));
        match version {
            Some(version) if (version.major, version.minor, version.patch) < RUNNING.since => Reload::Restart,
            _ => Reload::Live,
        }
    }

    fn reload(&self, machine: &Machine, _layout: &Layout) -> Result<(), Error> {
        if machine.places.system() == OperatingSystem::Windows {
            return Ok(());
        }
        processes::signal(machine, &target(machine))
    }
}
