//! Alacritty. Redye's file is its last import, and it watches its imports by itself.

mod imports;
mod outline;
mod own_colors;
#[cfg(test)]
mod tests;

use std::path::{Path, PathBuf};

use redye_core::{Error, ExportFormat, OperatingSystem, Resolved, printable};

use self::{
    imports::{IN_GENERAL, Imports, TOP_LEVEL, quoted},
    outline::{Outline, Syntax, Value},
};
use super::config_files::{self, INCLUDE_DEPTH, first_file, folder_of, text_of};
use crate::{
    lines,
    machine::Machine,
    program::{Layout, Program, Refusal},
    report::Reload,
};

/// The major and the minor number.
type Release = (u64, u64);

const READS_TOML: Release = (0, 13);
const HAS_GENERAL_TABLE: Release = (0, 14);
const READS_ETC: Release = (0, 16);

pub(super) struct Alacritty;

impl Program for Alacritty {
    fn name(&self) -> &str {
        "alacritty"
    }

    fn title(&self) -> &str {
        "Alacritty"
    }

    fn is_found(&self, machine: &Machine) -> bool {
        machine.binary(&["alacritty"]).is_some() || first_file(machine.places.program_files("alacritty")).is_some()
    }

    /// The dialect is the path of the list of imports.
    fn layout(&self, machine: &Machine) -> Result<Layout, Error> {
        let release = installed_release(machine);
        let in_force = config_in_force(machine, release);
        let is_yaml = match release {
            Some(release) => release < READS_TOML,
            None => in_force.as_deref().is_some_and(|config| syntax_of(config) == Syntax::Yaml),
        };
        let extension = if is_yaml { "yml" } else { "toml" };
        let usual = machine.places.program_files("alacritty").remove(0).with_extension(extension);
        let list = if release.is_some_and(|release| release < HAS_GENERAL_TABLE) { TOP_LEVEL } else { IN_GENERAL };
        Ok(Layout {
            theme_file: usual.with_file_name(format!("redye.{extension}")),
            config: in_force.filter(|config| is_users(machine, config)).unwrap_or(usual),
            dialect: Some(list.to_owned()),
        })
    }

    fn theme_text(&self, layout: &Layout, theme: &Resolved) -> String {
        let toml = theme.export(ExportFormat::Alacritty);
        match syntax_of(&layout.theme_file) {
            Syntax::Toml => toml,
            Syntax::Yaml => as_yaml(&toml),
        }
    }

    fn select(&self, machine: &Machine, layout: &Layout, config: Option<&str>) -> Result<String, Refusal> {
        let config = match config {
            Some(config) => config.to_owned(),
            None => new_config(machine, layout)?,
        };
        let imports = imports_of(layout, &config)?;
        if imports.files().iter().any(|file| is_theme_file(machine, layout, file)) {
            return Ok(config.clone());
        }
        let edited = imports.with(&config_files::portable(&machine.places, &layout.theme_file)?)?;
        Ok(own_colors::set_aside(syntax_of(&layout.config), &edited))
    }

    fn deselect(&self, machine: &Machine, layout: &Layout, config: &str, _: Option<&str>) -> Result<String, Refusal> {
        let mut edited = config.to_owned();
        // `alacritty migrate` or the user may have moved the import to the other list.
        for list in [TOP_LEVEL, IN_GENERAL] {
            let before = edited.clone();
            for file in Imports::of(syntax_of(&layout.config), &before, list)?.files() {
                if is_theme_file(machine, layout, file) {
                    edited = Imports::of(syntax_of(&layout.config), &edited, list)?.without(file)?;
                }
            }
        }
        Ok(own_colors::bring_back(syntax_of(&layout.config), &edited))
    }

    fn by_hand(&self, machine: &Machine, layout: &Layout) -> String {
        let item = match config_files::portable(&machine.places, &layout.theme_file) {
            Ok(file) => quoted(&file),
            Err(refusal) => return config_files::move_the_folder(&refusal),
        };
        let lines = match syntax_of(&layout.config) {
            Syntax::Yaml => format!("import: [{item}]"),
            Syntax::Toml if usual_list(layout) == TOP_LEVEL => format!("import = [{item}]"),
            Syntax::Toml => format!("[general]\nimport = [{item}]"),
        };
        format!("Make this the last import of {}, and take its own colours out:\n{lines}", layout.config.display())
    }

    fn obstacle(&self, machine: &Machine, layout: &Layout, config: &str) -> Option<String> {
        if let Some(in_force) = config_in_force(machine, installed_release(machine))
            && in_force != layout.config
            && is_users(machine, &in_force)
        {
            let in_force = printable(&in_force.to_string_lossy());
            return Some(format!("it now reads {in_force}, so unlink it and link it again"));
        }
        let imports = match imports_of(layout, config) {
            Ok(imports) => imports,
            Err(refusal) => return Some(format!("its config cannot be read: {}", refusal.0)),
        };
        let files = imports.files();
        let Some(ours) = files.iter().rposition(|file| is_theme_file(machine, layout, file)) else {
            return Some("Redye's file is not among the imports of its config".into());
        };
        let outline = Outline::parse(syntax_of(&layout.config), config).ok()?;
        let own_colors = outline.leaves().filter(|entry| own_colors::is_ours_too(entry));
        if let Some(offset) = own_colors.map(|entry| entry.key_start).min() {
            let number = lines::number_at(config, offset);
            return Some(config_files::overridden_at(number, config.lines().nth(number - 1)?));
        }
        let folder = folder_of(&layout.config);
        let later = files[ours + 1..].iter().find(|file| sets_colors(machine, layout, file, folder, INCLUDE_DEPTH))?;
        Some(format!("its later import of {} overrides the theme", printable(later)))
    }

    fn reload_kind(&self, _machine: &Machine, layout: &Layout) -> Reload {
        let Ok(outline) = Outline::parse(syntax_of(&layout.config), &text_of(&layout.config)) else {
            return Reload::Live;
        };
        match outline.get("live_config_reload").or_else(|| outline.get("general.live_config_reload")) {
            Some(entry) if entry.value == Value::Scalar("false".into()) => Reload::Restart,
            _ => Reload::Live,
        }
    }

    /// A window that was open before linking does not watch the new import (seen in 0.11 and 0.17), only the config.
    /// Giving the config the permissions that it has makes it reload, and changes nothing that the user can see.
    fn reload(&self, _machine: &Machine, layout: &Layout) -> Result<(), Error> {
        if let Ok(config) = layout.config.metadata() {
            // This fails for a config that is not the user's. A window opened since linking follows anyway.
            let _ = std::fs::set_permissions(&layout.config, config.permissions());
        }
        Ok(())
    }
}

fn installed_release(machine: &Machine) -> Option<Release> {
    let version = machine.version(&machine.binary(&["alacritty"])?, "--version")?;
    Some((version.major, version.minor))
}

/// Alacritty reads one config only: the first that exists.
fn config_in_force(machine: &Machine, release: Option<Release>) -> Option<PathBuf> {
    let places = &machine.places;
    let is_before = |wanted: Release| release.is_some_and(|release| release < wanted);
    let names: &[&str] = if is_before(READS_TOML) { &["alacritty.yml"] } else { &["alacritty.toml", "alacritty.yml"] };
    let mut configs = Vec::new();
    for name in names {
        if places.system() == OperatingSystem::Windows {
            configs.push(places.app_data().join("alacritty").join(name));
            continue;
        }
        for path in [&format!("alacritty/{name}"), *name] {
            configs.push(places.config().join(path));
            configs.extend(places.in_shared_config(path));
        }
        // What is left of the core's list is in the home folder, and then in /etc.
        let listed = places.program_files("alacritty").into_iter();
        let named = listed.filter(|config| config.extension() == Path::new(name).extension());
        configs.extend(named.filter(|config| is_users(machine, config) || !is_before(READS_ETC)));
    }
    first_file(configs)
}

fn is_users(machine: &Machine, config: &Path) -> bool {
    let places = &machine.places;
    config.starts_with(places.home()) || config.starts_with(places.config()) || config.starts_with(places.app_data())
}

/// It imports the system's config, which it would otherwise hide.
fn new_config(machine: &Machine, layout: &Layout) -> Result<String, Refusal> {
    match config_in_force(machine, installed_release(machine)) {
        Some(system) if !is_users(machine, &system) => imports_of(layout, "")?.with(&config_files::as_text(&system)?),
        _ => Ok(String::new()),
    }
}

fn syntax_of(file: &Path) -> Syntax {
    match file.extension() {
        Some(extension) if extension == "yml" || extension == "yaml" => Syntax::Yaml,
        _ => Syntax::Toml,
    }
}

fn usual_list(layout: &Layout) -> &'static str {
    if layout.dialect.as_deref() == Some(TOP_LEVEL) { TOP_LEVEL } else { IN_GENERAL }
}

fn imports_of<'a>(layout: &Layout, config: &'a str) -> Result<Imports<'a>, Refusal> {
    Imports::of(syntax_of(&layout.config), config, usual_list(layout))
}

fn is_theme_file(machine: &Machine, layout: &Layout, written: &str) -> bool {
    machine.places.expand(written, folder_of(&layout.config)) == layout.theme_file
}

fn sets_colors(machine: &Machine, layout: &Layout, written: &str, folder: &Path, depth: usize) -> bool {
    let file = machine.places.expand(written, folder);
    if depth == 0 || file == layout.theme_file {
        return false;
    }
    let text = text_of(&file);
    let Ok(outline) = Outline::parse(syntax_of(&file), &text) else { return false };
    let Ok(imports) = Imports::of(syntax_of(&file), &text, usual_list(layout)) else { return false };
    outline.leaves().any(own_colors::is_ours_too)
        || imports.files().iter().any(|inner| sets_colors(machine, layout, inner, folder_of(&file), depth - 1))
}

/// The keys are the same as before 0.13.
fn as_yaml(export: &str) -> String {
    let mut yaml = format!("{}\n\n", export.lines().next().unwrap_or_default());
    write_yaml_table(&mut yaml, &export.parse().unwrap_or_default(), "");
    yaml
}

fn write_yaml_table(yaml: &mut String, table: &toml::Table, indent: &str) {
    for (key, value) in table {
        if let Some(inner) = value.as_table() {
            *yaml += &format!("{indent}{key}:\n");
            write_yaml_table(yaml, inner, &format!("{indent}  "));
        } else if let Some(color) = value.as_str() {
            *yaml += &format!("{indent}{key}: {}\n", quoted(color));
        }
    }
}
