//! The theme that the app would show now.

use redye_core::{
    Color, ConfigDir, DEFAULT_THEME, Engine, Error, Loaded, Mode, Options, Places, Settings, SettingsFile,
};
use redye_programs::Current;

use crate::{libraries::user_library, output, system_mode::SystemMode};

/// With the same options as the app's.
pub fn start_engine(dir: ConfigDir, system_mode: Option<Mode>) -> Result<Engine, Error> {
    let mut options = Options::new(dir);
    options.system_mode = system_mode;
    options.installed = Places::of_this_user();
    Engine::start(options)
}

/// It warns if this is a stand-in for the chosen theme.
pub fn theme() -> Result<Current, Error> {
    let dir = ConfigDir::standard()?;
    let Some(settings) = SettingsFile::read(&dir).settings else {
        return as_remembered(dir, SystemMode::listen().first(), None);
    };
    let Some(mode) = settings.mode.forced().or_else(|| SystemMode::listen().first()) else {
        return as_remembered(dir, None, None);
    };
    match load_chosen(&settings, mode) {
        Ok(theme) => Ok(Current::new(&theme, mode, accent(&settings))),
        Err(error) => {
            let system_mode = if settings.mode.forced().is_some() { None } else { Some(mode) };
            as_remembered(dir, system_mode, Some(error))
        }
    }
}

fn load_chosen(settings: &Settings, mode: Mode) -> Result<Loaded, Error> {
    let query = match (&settings.theme, std::env::var("REDYE_THEME")) {
        (Some(choice), _) => choice.get(mode).to_owned(),
        (None, Ok(theme)) if !theme.trim().is_empty() => theme,
        (None, _) => DEFAULT_THEME.to_owned(),
    };
    let theme = user_library()?.load(&query)?;
    theme.checked()?;
    Ok(theme)
}

fn accent(settings: &Settings) -> Option<Color> {
    settings.accent.as_ref()?.parse().ok()
}

/// Only an engine knows the last good settings, theme and mode. It also writes to the config folder, so it is the last
/// resort. It does not wait to search for a missing theme, so `theme_error` says what the search found.
fn as_remembered(dir: ConfigDir, system_mode: Option<Mode>, theme_error: Option<Error>) -> Result<Current, Error> {
    let engine = start_engine(dir, system_mode)?;
    match theme_error {
        Some(error) => output::warning(&error),
        None => engine.status().problems.iter().for_each(output::warning),
    }
    Ok(Current::of_engine(&engine))
}
