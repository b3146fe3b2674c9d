//! Reads `config.json` as people write it.

use std::{collections::HashSet, path::Path};

use super::{Settings, ThemeChoice};
use crate::{
    Color, ConfigDir, DEFAULT_THEME,
    base::{
        diagnostic::{Code, Diagnostic, Problem, Report},
        files, limits,
        text::{self, Source},
    },
    read::{
        keys::{self, Keys},
        syntax::{self, Entry, Node},
    },
};

pub(super) const KEYS: Keys = Keys {
    known: &["theme", "mode", "accent", "customCss"],
    aliases: &[&[("accentcolor", "accent"), ("accentcolour", "accent")]],
};
const PAIR: Keys = Keys { known: &["light", "dark"], aliases: &[&[("day", "light"), ("night", "dark")]] };

/// `config.json` as it was found.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct SettingsFile {
    /// Nothing, if the file cannot be parsed. A single bad value only falls back to its default.
    pub settings: Option<Settings>,
    /// Its problems.
    pub diagnostics: Vec<Diagnostic>,
    pub(super) source: Source,
    /// Whether the file is missing or has nothing in it, as it is for a moment during a save.
    pub(crate) is_blank: bool,
}

impl SettingsFile {
    /// Reads the folder's `config.json`. A missing one gives the defaults.
    pub fn read(dir: &ConfigDir) -> SettingsFile {
        SettingsFile::read_path(&dir.settings())
    }

    /// Reads any file as `config.json`.
    pub fn read_path(path: &Path) -> SettingsFile {
        let mut report = Report::default();
        let mut source = Source::new(Some(path.into()), String::new());
        let settings = parse(path, &mut source, &mut report).map_err(|problem| report.push(problem)).ok();
        let is_blank = settings.is_some() && source.text.trim().is_empty();
        SettingsFile { settings, diagnostics: source.locate_all(&report.problems), source, is_blank }
    }
}

fn parse(path: &Path, source: &mut Source, report: &mut Report) -> Result<Settings, Problem> {
    source.text = text::decode(&files::read(path, limits::FILE_BYTES)?.unwrap_or_default(), report)?;
    text::unwrap(source, report)?;
    let root = syntax::json::read(source, report)?;
    if !root.is_map() && !root.is_null() {
        let problem =
            Problem::error(Code::InvalidValue, format!("the settings are an object, but this is {}", root.describe()));
        return Err(problem.at(root.span).help(r#"write `{ "theme": "nord" }`"#));
    }
    let mut settings = Settings::default();
    let mut seen = HashSet::new();
    // Other keys are the user's or a host app's business.
    for entry in root.entries().iter().filter(|entry| is_ours(&entry.key, &root)) {
        match KEYS.read(entry, &mut seen, report) {
            Some("theme") => settings.theme = theme(entry, report),
            Some("mode") => {
                let mode = keys::text(entry, report)
                    .map(|mode| if mode.eq_ignore_ascii_case("auto") { "system" } else { mode });
                let mode = mode.and_then(|mode| {
                    keys::choice(mode, &["system", "dark", "light"], entry, "write `system`, `dark` or `light`", report)
                });
                settings.mode = mode.and_then(|mode| mode.parse().ok()).into();
            }
            Some("accent") => settings.accent = accent(entry, report),
            Some("customCss") => {
                let choices = ["true", "false", "on", "off"];
                let switch = keys::text(entry, report)
                    .and_then(|text| keys::choice(text, &choices, entry, "write `true` or `false`", report));
                settings.custom_css = !matches!(switch, Some("false" | "off"));
            }
            _ => {}
        }
    }
    Ok(settings)
}

/// A misspelt key counts only while the right one is absent.
fn is_ours(written: &str, root: &Node) -> bool {
    KEYS.meant(written).is_some_and(|key| key == written || root.entries().iter().all(|entry| &*entry.key != key))
}

fn theme(entry: &Entry, report: &mut Report) -> Option<ThemeChoice> {
    if !entry.value.is_map() {
        return keys::text(entry, report).map(ThemeChoice::from);
    }
    let (mut light, mut dark, mut seen) = (None, None, HashSet::new());
    for half in entry.value.entries() {
        match PAIR.read(half, &mut seen, report) {
            Some("light") => light = keys::text(half, report),
            Some("dark") => dark = keys::text(half, report),
            _ => {}
        }
    }
    if light.is_none() || dark.is_none() {
        let warning =
            Problem::warning(Code::InvalidValue, "`theme` lacks `light` or `dark`, so that mode has the default theme");
        report.push(warning.at(entry.value.span).help(r#"write `{ "light": "…", "dark": "…" }`, or one id"#));
    }
    Some(ThemeChoice::Pair { light: light.unwrap_or(DEFAULT_THEME).into(), dark: dark.unwrap_or(DEFAULT_THEME).into() })
}

fn accent(entry: &Entry, report: &mut Report) -> Option<String> {
    let written = keys::text(entry, report)?;
    let value = crate::read::formats::tidy(written, true);
    let color: Color = crate::model::css::parse_color(&value, crate::Mode::Dark)
        .map_err(|problem| report.push(problem.at(entry.value.span)))
        .ok()?;
    if value != written {
        report.push(keys::read_as(written, &value, entry.value.span));
    }
    Some(color.to_string())
}
