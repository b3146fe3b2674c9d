//! Reads `config.json` as people write it.

use std::{collections::HashSet, path::Path};

use super::{
    Settings, ThemeChoice, favorites,
    templates::{self, TemplateSetting, Templates},
};
use crate::{
    ConfigDir, DEFAULT_THEME, Mode,
    base::{
        diagnostic::{Code, Diagnostic, Error, Problem, Report},
        files, limits,
        text::{self, Source},
    },
    model::css,
    read::{
        formats,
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
    /// The problems of the settings. Those of `templates` are apart, as a host app may have a key of that name.
    pub diagnostics: Vec<Diagnostic>,
    /// The usable entries of `templates`.
    pub templates: Vec<TemplateSetting>,
    /// Why each of the other entries of `templates` is left out.
    pub template_errors: Vec<Error>,
    template_diagnostics: Vec<Diagnostic>,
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
        let (settings, templates) = match parse(path, &mut source, &mut report) {
            Ok((settings, templates)) => (Some(settings), templates),
            Err(problem) => {
                report.push(problem);
                (None, Templates::default())
            }
        };
        let mut template_errors = Vec::new();
        for (message, problems) in templates.broken {
            template_errors.push(Error::new(Code::BrokenSettings, message).because(source.locate_all(&problems)));
        }
        let is_blank = settings.is_some() && source.text.trim().is_empty();
        let diagnostics = source.locate_all(&report.problems);
        SettingsFile {
            settings,
            diagnostics,
            templates: templates.usable,
            template_errors,
            template_diagnostics: source.locate_all(&templates.report.problems),
            source,
            is_blank,
        }
    }

    /// The problems of the settings and of the templates.
    pub fn all_diagnostics(&self) -> Vec<Diagnostic> {
        [self.diagnostics.as_slice(), &self.template_diagnostics].concat()
    }

    pub(crate) fn text(&self) -> &str {
        &self.source.text
    }
}

fn parse(path: &Path, source: &mut Source, report: &mut Report) -> Result<(Settings, Templates), Problem> {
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
    let spelt_right: Vec<&str> = KEYS.known.iter().copied().filter(|key| root.get(key).is_some()).collect();
    for entry in root.entries() {
        // Other keys are the user's or a host app's business.
        let Some(meant) = KEYS.meant(&entry.key) else { continue };
        // A misspelt key counts only while the right one is absent.
        if meant != &*entry.key && spelt_right.contains(&meant) {
            continue;
        }
        match KEYS.read(entry, &mut seen, report) {
            Some("theme") => settings.theme = theme(entry, report),
            Some("mode") => settings.mode = forced_mode(entry, report).into(),
            Some("accent") => settings.accent = accent(entry, report),
            Some("customCss") => settings.custom_css = is_switched_on(entry, report),
            _ => {}
        }
    }
    // A host app may have a key of its own that is like this one, so no other spelling and no other value counts.
    settings.installed = !matches!(root.get("installed").and_then(Node::text), Some("false" | "off"));
    match favorites::read(&root) {
        Some(ids) => settings.favorite_themes = ids,
        None => settings.favorites_key_is_taken = true,
    }
    let templates = root.get("templates").map(templates::read).unwrap_or_default();
    Ok((settings, templates))
}

/// Nothing, if the mode is left to the system.
fn forced_mode(entry: &Entry, report: &mut Report) -> Option<Mode> {
    let written = keys::text(entry, report)?;
    if written.eq_ignore_ascii_case("auto") {
        return None;
    }
    let help = "write `system`, `dark` or `light`";
    keys::choice(written, &["system", "dark", "light"], entry, help, report)?.parse().ok()
}

fn is_switched_on(entry: &Entry, report: &mut Report) -> bool {
    let Some(written) = keys::text(entry, report) else { return true };
    let choice = keys::choice(written, &["true", "false", "on", "off"], entry, "write `true` or `false`", report);
    !matches!(choice, Some("false" | "off"))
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
    let value = formats::tidy(written, true);
    let color = match css::parse_color(&value, Mode::Dark) {
        Ok(color) => color,
        Err(problem) => {
            report.push(problem.at(entry.value.span));
            return None;
        }
    };
    if let Some(slip) = css::color_slip(&value) {
        report.push(slip.at(entry.value.span));
    }
    if value != written {
        report.push(keys::read_as(written, &value, entry.value.span));
    }
    Some(color.to_string())
}
