//! An app for the window tests. Its pages, windows and permissions are given at run time.

mod options;

use std::{borrow::Cow, error::Error, fs, path::PathBuf};

use serde_json::{Map, Value, json};
use tauri::{
    App, AppHandle, Assets, Context, Manager, WebviewUrl, WebviewWindowBuilder, Wry,
    ipc::Invoke,
    menu::{Menu, SubmenuBuilder},
    utils::{
        acl::{capability::Capability, resolved::Resolved},
        assets::{AssetKey, AssetsIter, CspHash},
        config::{CapabilityEntry, Csp, FrontendDist},
        platform::Target,
    },
};

use crate::options::{Options, Plugin, Window};

const WIDTH: f64 = 800.0;
const HEIGHT: f64 = 600.0;
const STRICT_POLICY: &str = "default-src 'self'; connect-src 'self' ipc: http://ipc.localhost";

fn main() -> Result<(), Box<dyn Error>> {
    let options = std::env::args_os().nth(1).ok_or("usage: test-host OPTIONS_FILE")?;
    let options: Options = serde_json::from_slice(&fs::read(options)?)?;

    let mut context = tauri::generate_context!("src-tauri/test-host/tauri.conf.json");
    context.set_assets(Box::new(Folder(options.pages.clone())));
    context.config_mut().app.security.csp = Some(Csp::Policy(policy(&options)));
    if let Some(url) = &options.frontend_url {
        context.config_mut().build.frontend_dist = Some(FrontendDist::Url(url.clone()));
    }
    grant_permissions(&mut context, &options)?;

    let mut themes = tauri_plugin_redye::Builder::new().map(options.map.clone());
    if let Some(css) = &options.stylesheet {
        themes = themes.stylesheet(css);
    }
    if let Some(keys) = &options.shortcut {
        themes = themes.shortcut(keys);
    }
    let mut app = match options.plugin {
        Plugin::None => tauri::Builder::default(),
        Plugin::Init => tauri::Builder::default().plugin(themes.build()),
        Plugin::Auto => tauri::Builder::default().plugin(themes.auto()),
    };
    if options.menu {
        app = app.menu(|app| Menu::with_items(app, &[&SubmenuBuilder::new(app, "File").text("new", "New").build()?]));
    }
    let answers = options.answers.clone();
    app.invoke_handler(move |invoke| answer(invoke, &answers))
        .setup(move |app| open_windows(app, &options))
        .run(context)?;
    Ok(())
}

fn answer(invoke: Invoke, answers: &Map<String, Value>) -> bool {
    if let Some(answer) = answers.get(invoke.message.command()) {
        invoke.resolver.resolve(answer);
        return true;
    }
    let commands: fn(Invoke) -> bool = tauri::generate_handler![open_picker, open_window, print, window_theme];
    commands(invoke)
}

fn policy(options: &Options) -> String {
    match &options.csp {
        Some(policy) => policy.clone(),
        None if options.unsafe_inline => format!("{STRICT_POLICY}; style-src 'self' 'unsafe-inline'"),
        None => STRICT_POLICY.into(),
    }
}

/// Resolves a capability as Tauri's build does for a file in `capabilities/`, which the config does not show.
fn grant_permissions(context: &mut Context<Wry>, options: &Options) -> Result<(), Box<dyn Error>> {
    let permissions = options.permissions.clone().unwrap_or_else(|| vec!["redye:default".into()]);
    let capability: Capability = serde_json::from_str(
        &json!({ "identifier": "test", "windows": ["*"], "remote": { "urls": options.remote }, "permissions": permissions })
            .to_string(),
    )?;
    if options.inline_capability {
        context.config_mut().app.security.capabilities = vec![CapabilityEntry::Inlined(capability.clone())];
    }
    let manifests = serde_json::from_str(include_str!(concat!(env!("OUT_DIR"), "/acl-manifests.json")))?;
    let resolved = Resolved::resolve(&manifests, [("test".into(), capability)].into(), Target::current())?;
    *context.runtime_authority_mut() = tauri::runtime_authority!(manifests, resolved);
    Ok(())
}

fn open_windows(app: &App, options: &Options) -> Result<(), Box<dyn Error>> {
    open(app.handle(), &options.main)?;
    for window in &options.windows {
        open(app.handle(), window)?;
    }
    Ok(())
}

/// Windows stand side by side, in the order in which they open.
fn open(app: &AppHandle, window: &Window) -> Result<(), Box<dyn Error>> {
    let position = app.webview_windows().len();
    let numbered = if position == 0 { "main".into() } else { format!("window-{position}") };
    let label = window.label.clone().unwrap_or(numbered);
    let url: WebviewUrl = serde_json::from_value(json!(window.url.as_deref().unwrap_or("index.html")))?;
    let mut builder = WebviewWindowBuilder::new(app, &label, url)
        .title(&label)
        .inner_size(WIDTH, HEIGHT)
        .position(WIDTH * position as f64, 0.0)
        .theme(window.theme);
    // On macOS this needs a private API.
    #[cfg(not(target_os = "macos"))]
    {
        builder = builder.transparent(window.transparent);
    }
    if let Some(color) = window.background {
        builder = builder.background_color(color);
    }
    if let Some(script) = &window.script {
        builder = builder.initialization_script(script);
    }
    builder.build()?;
    Ok(())
}

#[tauri::command]
async fn open_picker(app: AppHandle) -> Result<(), tauri_plugin_redye::Error> {
    tauri_plugin_redye::open_picker(&app)
}

#[tauri::command]
async fn open_window(app: AppHandle, options: Window) -> Result<(), String> {
    open(&app, &options).map_err(|error| error.to_string())
}

/// Lets a page report where no WebDriver can reach it.
#[tauri::command]
fn print(message: Value) {
    println!("{message}");
}

#[tauri::command]
async fn window_theme(window: tauri::Window) -> tauri::Result<tauri::Theme> {
    window.theme()
}

/// Pages that are read from a folder on each request.
struct Folder(PathBuf);

impl Assets<Wry> for Folder {
    fn get(&self, key: &AssetKey) -> Option<Cow<'_, [u8]>> {
        fs::read(self.0.join(key.as_ref().trim_start_matches('/'))).ok().map(Cow::Owned)
    }

    fn iter(&self) -> Box<AssetsIter<'_>> {
        Box::new(std::iter::empty())
    }

    fn csp_hashes(&self, _: &AssetKey) -> Box<dyn Iterator<Item = CspHash<'_>> + '_> {
        Box::new(std::iter::empty())
    }
}
