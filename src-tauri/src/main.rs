//! The Redye app. It uses only the plugin's public API.

#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

mod menu;
mod windows;

use std::{error::Error, process::ExitCode};

use tauri_plugin_redye::ConfigDir;

const USAGE: &str = "Usage: redye-app [--safe-mode]

  --safe-mode  Start with custom CSS off. Its text and the settings stay as they are.
  --version    Print the version.";

fn main() -> ExitCode {
    let arguments: Vec<String> =
        std::env::args_os().skip(1).map(|argument| argument.to_string_lossy().into()).collect();
    match arguments.join(" ").as_str() {
        "--help" | "-h" => println!("{USAGE}"),
        "--version" | "-V" => println!("redye-app {}", env!("CARGO_PKG_VERSION")),
        flag @ ("" | "--safe-mode") => {
            if let Err(error) = run(!flag.is_empty()) {
                eprintln!("error: {error}");
                return ExitCode::FAILURE;
            }
        }
        other => {
            eprintln!("error: unexpected `{other}`\n\n{USAGE}");
            return ExitCode::from(2);
        }
    }
    ExitCode::SUCCESS
}

fn run(safe_mode: bool) -> Result<(), Box<dyn Error>> {
    let themes = tauri_plugin_redye::Builder::new().config_dir(ConfigDir::standard()?.path()).safe_mode(safe_mode);
    tauri::Builder::default()
        .plugin(themes.build())
        .plugin(tauri_plugin_dialog::init())
        .plugin(tauri_plugin_fs::init())
        .plugin(tauri_plugin_store::Builder::new().build())
        .menu(menu::build)
        .on_menu_event(menu::on_event)
        .on_window_event(windows::on_event)
        .invoke_handler(tauri::generate_handler![windows::open_preferences])
        .setup(|app| Ok(windows::open_main(app.handle())?))
        .run(tauri::generate_context!())?;
    Ok(())
}
