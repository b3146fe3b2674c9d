//! Opens the picker over a page, and lets that page use it.

use std::{collections::BTreeMap, sync::Once};

use parking_lot::Mutex;
use redye_core::{Code, Error};
use tauri::{AppHandle, Runtime, Webview};

/// For the app's own pages only, as it names no remote ones. A `deny-` permission of the app's still wins.
const CAPABILITY: &str = r#"{ "identifier": "redye-picker", "windows": ["*"], "permissions": ["redye:picker"] }"#;

pub(crate) struct Picker<R: Runtime> {
    /// The webviews whose page gets the theme, by label.
    webviews: Mutex<BTreeMap<String, Webview<R>>>,
    permitting: Once,
}

impl<R: Runtime> Picker<R> {
    pub fn new() -> Self {
        Picker { webviews: Mutex::default(), permitting: Once::new() }
    }

    pub fn offer_in(&self, webview: &Webview<R>) {
        self.webviews.lock().insert(webview.label().into(), webview.clone());
    }

    pub fn withdraw_from(&self, label: &str) {
        self.webviews.lock().remove(label);
    }

    /// An author who asks for the picker in Rust need not also write a capability for it.
    pub fn permit(&self, app: &AppHandle<R>) {
        self.permitting.call_once(|| {
            if let Err(error) = add_capability(app, CAPABILITY) {
                log::info!("the picker needs `redye:default` in one of the app's capabilities, as {error}");
            }
        });
    }

    /// The webview that the user is most likely to be looking at.
    pub fn target(&self) -> Result<Webview<R>, Error> {
        // A copy, so that no lock is held while Tauri runs.
        let webviews: Vec<_> = self.webviews.lock().values().cloned().collect();
        let best = webviews.into_iter().max_by_key(|webview| {
            let window = webview.window();
            let is_focused = window.is_focused().unwrap_or(false);
            let is_visible = window.is_visible().unwrap_or(false);
            (is_focused, is_visible, webview.label() == "main")
        });
        best.ok_or_else(|| Error::new(Code::System, "no window shows one of the app's pages to open the picker in"))
    }
}

/// `Manager::add_capability` is always there in early versions of Tauri 2, and later only with the default feature
/// `dynamic-acl`. No dependency line can ask for both, so a stand-in is called where the method is missing.
#[allow(unused_imports, dead_code)]
fn add_capability<R: Runtime>(app: &AppHandle<R>, capability: &str) -> tauri::Result<()> {
    use tauri::Manager;

    trait StandIn {
        fn add_capability(&self, _: &str) -> tauri::Result<()> {
            Err(std::io::Error::other("Tauri's `dynamic-acl` feature is off").into())
        }
    }
    // One reference further away than Tauri's method, so that one is found first.
    impl<R: Runtime> StandIn for &AppHandle<R> {}

    app.add_capability(capability)
}
