//! Starts the engine as the builder asks.

use redye_core::{ConfigDir, DEFAULT_THEME, Engine, Error, Host, Pins, Places, ThemeChoice};
use tauri::{AppHandle, Manager, Runtime};

use crate::{integration::Integration, options::Options, scripts::Scripts, shortcut::Shortcut, system_mode};

/// Set to anything but `0`, it starts any app with custom CSS off.
const SAFE_MODE_VARIABLE: &str = "REDYE_SAFE_MODE";

pub(crate) fn config_dir<R: Runtime>(
    app: &AppHandle<R>,
    options: &Options,
    integration: Integration,
) -> tauri::Result<ConfigDir> {
    if let Some(dir) = &options.dir {
        return Ok(dir.clone());
    }
    let own = app.path().app_config_dir()?;
    Ok(match integration {
        Integration::Tokens => ConfigDir::new(own),
        // Many apps have a `config.json` of their own.
        Integration::Auto => ConfigDir::new(own.join("redye")),
    })
}

pub(crate) fn scripts(options: &Options, integration: Integration) -> Result<Scripts, Error> {
    let picker_key = match &options.shortcut {
        Some(keys) => Some(Shortcut::parse_unreserved(keys)?),
        None => None,
    };
    let pins = match integration {
        Integration::Tokens => Pins::default(),
        Integration::Auto => Pins::new(&options.mapping)?,
    };
    Scripts::new(integration, pins, picker_key)
}

pub(crate) fn start_engine(
    dir: ConfigDir,
    app_name: &str,
    options: &Options,
    integration: Integration,
    system: &system_mode::Source,
) -> Result<Engine, Error> {
    let mut engine_options = redye_core::Options::new(dir);
    engine_options.default_theme = options.default_theme.clone();
    engine_options.safe_mode = options.safe_mode || is_safe_mode_in_environment();
    engine_options.host = host(app_name, options, integration);
    if options.installed_themes {
        engine_options.installed = Places::of_this_user();
    }

    // On Linux the system's mode takes a moment to read. An app that keeps its own look need not wait for it, since
    // the engine is told when it comes.
    let may_skip_wait = cfg!(target_os = "linux") && integration == Integration::Auto;
    if !may_skip_wait {
        engine_options.system_mode = system.first();
    }
    let engine = Engine::start(engine_options)?;
    if may_skip_wait
        && has_theme_in_some_mode(&engine)
        && let Some(mode) = system.first()
    {
        engine.set_system_mode(mode);
    }
    Ok(engine)
}

fn host(app_name: &str, options: &Options, integration: Integration) -> Host {
    let mut host = options.host.clone();
    if integration == Integration::Auto {
        if options.stylesheet.is_some() {
            log::warn!("`stylesheet` has no effect with `auto()`, which finds the app's colours in its pages");
        }
        return host.default_name(app_name);
    }
    if let Some(css) = &options.stylesheet {
        host = host.stylesheet(css);
    }
    host.map(options.mapping.clone())
}

fn has_theme_in_some_mode(engine: &Engine) -> bool {
    let status = engine.status();
    status.id != DEFAULT_THEME || matches!(status.settings.theme, Some(ThemeChoice::Pair { .. }))
}

fn is_safe_mode_in_environment() -> bool {
    std::env::var_os(SAFE_MODE_VARIABLE).is_some_and(|value| !value.is_empty() && value != "0")
}
