//! The baseline's window and page, with the plugin in the place of its watcher.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let folder = std::env::args_os().nth(1).ok_or("usage: bench-plugin CONFIG_FOLDER")?;
    let themes = tauri_plugin_redye::Builder::new().config_dir(folder).build();
    Ok(tauri::Builder::default().plugin(themes).run(tauri::generate_context!("src-tauri/bench/tauri.conf.json"))?)
}
