//! An app whose pages know nothing of themes. Ctrl+K, or Cmd+K on macOS, opens the picker.

fn main() -> tauri::Result<()> {
    tauri::Builder::default()
        .plugin(tauri_plugin_redye::Builder::new().shortcut("CmdOrCtrl+K").auto())
        .run(tauri::generate_context!())
}
