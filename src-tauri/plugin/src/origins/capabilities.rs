//! What a plugin can learn of an app's capabilities.
//!
//! It can read those in the config file. Those in files of their own, and those added at run time, Tauri keeps to
//! itself: it only answers whether a webview's current page may call a given command.

use std::convert::Infallible;

use tauri::{
    AppHandle, Config, Runtime, Url, Webview,
    ipc::ScopeObject,
    utils::{
        acl::{self, Value},
        config::CapabilityEntry,
        platform::Target,
    },
};

macro_rules! with_commands {
    ($($name:ident),* $(,)?) => { &[$(stringify!($name)),*] };
}

/// The commands to ask about, by plugin: all of Redye's, and those that remote pages are commonly given.
const COMMANDS: &[(&str, &[&str])] = &[
    ("redye", include!("../command_list.in")),
    ("app", &["name", "version"]),
    ("event", &["emit", "emit_to", "listen"]),
    ("image", &["new"]),
    ("menu", &["new"]),
    ("path", &["resolve_directory"]),
    ("resources", &["close"]),
    ("tray", &["new"]),
    ("webview", &["get_all_webviews", "set_webview_zoom"]),
    ("window", &["close", "minimize", "set_title", "show", "start_dragging", "title"]),
    ("clipboard-manager", &["write_text"]),
    ("dialog", &["message", "open", "save"]),
    ("fs", &["read_file", "read_text_file"]),
    ("http", &["fetch"]),
    ("log", &["log"]),
    ("notification", &["notify"]),
    ("opener", &["open_url"]),
    ("shell", &["open"]),
    ("store", &["get"]),
];

pub(super) fn inline_patterns(config: &Config) -> Vec<String> {
    let mut patterns = Vec::new();
    for entry in &config.app.security.capabilities {
        if let CapabilityEntry::Inlined(capability) = entry
            && let Some(remote) = &capability.remote
            && capability.is_active(&Target::current())
        {
            patterns.extend_from_slice(&remote.urls);
        }
    }
    patterns
}

#[allow(deprecated, reason = "older versions of Tauri have the type by this name only")]
pub(super) fn any_matches(patterns: &[String], url: &Url) -> bool {
    patterns.iter().any(|pattern| pattern.parse::<acl::RemoteUrlPattern>().is_ok_and(|pattern| pattern.test(url)))
}

/// Whether some capability lets the webview's current page call one of [`COMMANDS`].
pub(super) fn allow_something<R: Runtime>(webview: &Webview<R>) -> bool {
    for (plugin, commands) in COMMANDS {
        for command in *commands {
            if let Ok(Some(_)) = webview.resolve_command_scope::<Unread>(plugin, command) {
                return true;
            }
        }
    }
    false
}

/// Stands for any plugin's scope entry. Tauri caches scopes by type, so one of our own disturbs no other plugin.
#[derive(Debug)]
struct Unread;

impl ScopeObject for Unread {
    type Error = Infallible;

    fn deserialize<R: Runtime>(_: &AppHandle<R>, _: Value) -> Result<Unread, Infallible> {
        Ok(Unread)
    }
}
