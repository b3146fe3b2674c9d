//! bat: a TextMate theme, which it sees only once its cache has been built again.

use std::{
    fs,
    path::{Path, PathBuf},
    time::Duration,
};

use redye_core::{Code, Error, ExportFormat, OperatingSystem, Resolved};

use crate::{
    lines,
    machine::Machine,
    program::{Layout, Program, Refusal},
    report::Reload,
    run,
};

const NAME: &str = "redye";
const LINE: &str = "--theme=redye";
const CACHE_FILES: [&str; 3] = ["metadata.yaml", "themes.bin", "syntaxes.bin"];

/// A build takes about a second, and longer with many syntaxes of the user's own.
const BUILD_LIMIT: Duration = Duration::from_secs(30);

pub(super) struct Bat;

/// Debian calls it `batcat`, because the `bat` in its `sbin` is Bacula's console.
fn binary(machine: &Machine) -> Option<PathBuf> {
    match machine.binary(&["bat"]) {
        Some(binary) if !binary.ends_with("sbin/bat") => Some(binary),
        _ => machine.binary(&["batcat"]),
    }
}

fn config_folder(machine: &Machine) -> PathBuf {
    let places = &machine.places;
    places.variable("BAT_CONFIG_DIR").unwrap_or_else(|| match places.system() {
        OperatingSystem::Windows => places.app_data().join("bat"),
        _ => places.config().join("bat"),
    })
}

fn config_file(machine: &Machine) -> PathBuf {
    machine.places.variable("BAT_CONFIG_PATH").unwrap_or_else(|| config_folder(machine).join("config"))
}

fn cache_folder(machine: &Machine) -> PathBuf {
    let places = &machine.places;
    places.variable("BAT_CACHE_PATH").unwrap_or_else(|| match places.system() {
        OperatingSystem::Windows => places.local_app_data().join("bat"),
        _ => places.cache().join("bat"),
    })
}

/// The folder with `themes` and `syntaxes` in it, as it was when bat was linked.
fn source_folder(layout: &Layout) -> &Path {
    layout.theme_file.ancestors().nth(2).unwrap_or(Path::new(""))
}

/// The last `--theme`, which is the one that counts, and its line.
fn chosen_theme(config: &str) -> Result<Option<(String, usize)>, Refusal> {
    let mut chosen = None;
    let mut awaits_name = false;
    for line in lines::split(config) {
        let Some(words) = shlex::split(line.text) else {
            return Err(Refusal(format!("line {} has a quote that is not closed", line.number)));
        };
        for word in words {
            if awaits_name {
                chosen = Some((word.clone(), line.number));
            } else if let Some(name) = word.strip_prefix("--theme=") {
                chosen = Some((name.to_owned(), line.number));
            }
            awaits_name = word == "--theme";
        }
    }
    Ok(chosen)
}

fn is_selected(config: &str) -> Result<bool, Refusal> {
    Ok(chosen_theme(config)?.is_some_and(|(name, _)| name == NAME))
}

fn environment_obstacle(machine: &Machine) -> Option<String> {
    if machine.places.value("BAT_THEME").is_some_and(|name| name != NAME) {
        return Some("the variable BAT_THEME chooses another theme".into());
    }
    let options = machine.places.value("BAT_OPTS")?;
    if is_selected(&options.to_string_lossy()) == Ok(true) {
        return None;
    }
    Some("the variable BAT_OPTS is set, so bat does not read its config".into())
}

/// bat refuses a cache that another minor version has built.
fn cache_obstacle(machine: &Machine) -> Option<String> {
    let installed = machine.version(&binary(machine)?, "--version")?;
    let metadata = fs::read_to_string(cache_folder(machine).join(CACHE_FILES[0])).unwrap_or_default();
    let built_by = metadata.lines().find_map(|line| line.strip_prefix("bat_version:")).unwrap_or_default();
    if built_by.trim_matches([' ', '"', '\'']).starts_with(&format!("{}.{}.", installed.major, installed.minor)) {
        return None;
    }
    Some("its cache is missing or is of another version: run `bat cache --build`".into())
}

fn has_files_of_the_user(layout: &Layout) -> bool {
    for name in ["themes", "syntaxes"] {
        let Ok(entries) = fs::read_dir(source_folder(layout).join(name)) else { continue };
        if entries.flatten().any(|entry| entry.path() != layout.theme_file) {
            return true;
        }
    }
    false
}

fn remove_cache(machine: &Machine) -> Result<(), Error> {
    let folder = cache_folder(machine);
    for name in CACHE_FILES {
        let path = folder.join(name);
        if path.exists() {
            fs::remove_file(&path)
                .map_err(|error| Error::new(Code::System, format!("{} was not removed: {error}", path.display())))?;
        }
    }
    // This fails, as it should, if anything else is in there.
    let _ = fs::remove_dir(folder);
    Ok(())
}

impl Program for Bat {
    fn name(&self) -> &str {
        "bat"
    }

    fn title(&self) -> &str {
        "bat"
    }

    fn is_found(&self, machine: &Machine) -> bool {
        config_file(machine).is_file() || binary(machine).is_some()
    }

    fn layout(&self, machine: &Machine) -> Result<Layout, Error> {
        let theme_file = config_folder(machine).join("themes").join("redye.tmTheme");
        Ok(Layout { theme_file, config: config_file(machine), dialect: None })
    }

    fn theme_text(&self, _layout: &Layout, theme: &Resolved) -> String {
        theme.export(ExportFormat::Bat)
    }

    fn select(&self, _machine: &Machine, _layout: &Layout, config: Option<&str>) -> Result<String, Refusal> {
        let config = config.unwrap_or_default();
        if is_selected(config)? {
            return Ok(config.to_owned());
        }
        let edited = lines::append(&lines::remove(config, |line| line.text.trim() == LINE), LINE);
        if !is_selected(&edited)? {
            return Err(Refusal("its last `--theme` has no value".into()));
        }
        Ok(edited)
    }

    fn deselect(&self, _: &Machine, _: &Layout, config: &str, _original: Option<&str>) -> Result<String, Refusal> {
        Ok(lines::remove(config, |line| line.text.trim() == LINE))
    }

    fn by_hand(&self, _machine: &Machine, layout: &Layout) -> String {
        format!("Add this at the end of {}:\n{LINE}", layout.config.display())
    }

    fn obstacle(&self, machine: &Machine, _layout: &Layout, config: &str) -> Option<String> {
        match chosen_theme(config) {
            Err(Refusal(reason)) => Some(reason),
            Ok(None) => Some(format!("the line `{LINE}` is gone")),
            Ok(Some((name, line))) if name != NAME => Some(format!("line {line} chooses another theme")),
            Ok(Some(_)) => environment_obstacle(machine).or_else(|| cache_obstacle(machine)),
        }
    }

    fn reload_kind(&self, _machine: &Machine, _layout: &Layout) -> Reload {
        Reload::Restart
    }

    fn reload(&self, machine: &Machine, layout: &Layout) -> Result<(), Error> {
        let Some(binary) = binary(machine) else {
            let error = Error::new(Code::System, "bat's cache was not built, because bat is not on the PATH");
            return Err(error.help("run `bat cache --build`"));
        };
        let arguments = ["cache".into(), "--build".into(), "--source".into(), source_folder(layout).into()];
        // Where there is a file or a folder called `cache`, bat takes the word for that.
        let empty_folder = tempfile::tempdir()
            .map_err(|error| Error::new(Code::System, format!("bat's cache was not built: {error}")))?;
        run::run_in(machine, empty_folder.path(), &binary, &arguments, BUILD_LIMIT)?;
        Ok(())
    }

    /// A cache that nothing needs would only stop bat after its next update.
    fn reload_unlinked(&self, machine: &Machine, layout: &Layout) -> Result<(), Error> {
        if has_files_of_the_user(layout) { self.reload(machine, layout) } else { remove_cache(machine) }
    }
}
