//! Starts the engine as the builder asks.

use redye_core::{ConfigDir, DEFAULT_THEME, Engine, Error, Host, Options, Pins, ThemeChoice};
use tauri::{AppHandle, Manager, Runtime};

use crate::{Builder, integration::Integration, system_mode};

/// Set to anything but `0`, it starts any app with custom CSS off.
const SAFE_MODE_VARIABLE: &str = "REDYE_SAFE_MODE";

pub(crate) fn config_dir<R: Runtime>(
    app: &AppHandle<R>,
    builder: &Builder,
    integration: Integration,
) -> tauri::Result<ConfigDir> {
    if let Some(dir) = &builder.dir {
        return Ok(dir.clone());
    }
    let own = app.path().app_config_dir()?;
    Ok(match integration {
        Integration::Tokens => ConfigDir::new(own),
        // Many apps have a `config.json` of their own.
        Integration::Auto => ConfigDir::new(own.join("redye")),
    })
}

pub(crate) fn pins(builder: &Builder, integration: Integration) -> Result<Pins, Error> {
    match integration {
        Integration::Tokens => Ok(Pins::default()),
        Integration::Auto => Pins::new(&builder.mapping),
    }
}

pub(crate) fn start_engine(
    dir: ConfigDir,
    app_name: &str,
    builder: &Builder,
    integration: Integration,
    system: &system_mode::Source,
) -> Result<Engine, Error> {
    let mut options = Options::new(dir);
    options.default_theme = builder.default_theme.clone();
    options.safe_mode = builder.safe_mode || is_safe_mode_in_environment();
    options.host = host(app_name, builder, integration);

    // Only Linux has to wait for the system's mode, and it is told of it later anyway.
    let may_skip_wait = cfg!(target_os = "linux") && integration == Integration::Auto;
    if !may_skip_wait {
        options.system_mode = system.first();
    }
    let engine = Engine::start(options)?;
    if may_skip_wait
        && has_theme_in_some_mode(&engine)
        && let Some(mode) = system.first()
    {
        engine.set_system_mode(mode);
    }
    Ok(engine)
}

fn host(app_name: &str, builder: &Builder, integration: Integration) -> Host {
    let mut host = builder.host.clone();
    if integration == Integration::Auto {
        if builder.stylesheet.is_some() {
            log::warn!("`stylesheet` has no effect with `auto()`, which finds the app's colours in its pages");
        }
        return host.default_name(app_name);
    }
    if let Some(css) = &builder.stylesheet {
        host = host.stylesheet(css);
    }
    host.map(builder.mapping.clone())
}

fn has_theme_in_some_mode(engine: &Engine) -> bool {
    let status = engine.status();
    status.id != DEFAULT_THEME || matches!(status.settings.theme, Some(ThemeChoice::Pair { .. }))
}

fn is_safe_mode_in_environment() -> bool {
    std::env::var_os(SAFE_MODE_VARIABLE).is_some_and(|value| !value.is_empty() && value != "0")
}
