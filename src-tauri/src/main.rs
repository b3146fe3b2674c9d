//! The Redye app. It uses only the plugin's public API.

#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

#[cfg(any(windows, target_os = "macos"))]
mod cli_path;
mod closing;
mod editor;
mod explorer;
mod menu;
mod opening;
mod programs;
mod rendering;
mod transfer;
mod wanted_program;
mod windows;

use std::{fmt::Display, path::Path, process::ExitCode};

use tauri::RunEvent;
use tauri_plugin_redye::{Code, ConfigDir, Error};
use tauri_plugin_store::StoreExt;

const USAGE: &str = "Usage: redye-app [--safe-mode]

  --safe-mode  Start with custom CSS off. Its text and the settings stay as they are.
  --version    Print the version.";

fn main() -> ExitCode {
    rendering::prefer_the_processor_without_a_graphics_card();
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

fn run(safe_mode: bool) -> Result<(), Box<dyn std::error::Error>> {
    let themes = tauri_plugin_redye::Builder::new()
        .config_dir(ConfigDir::standard()?.path())
        .installed_themes(true)
        .safe_mode(safe_mode);
    tauri::Builder::default()
        .plugin(themes.build())
        .plugin(tauri_plugin_dialog::init())
        .plugin(tauri_plugin_fs::init())
        .plugin(tauri_plugin_store::Builder::new().build())
        .menu(menu::build)
        .on_menu_event(menu::on_event)
        .on_window_event(windows::on_event)
        .manage(closing::Closing::default())
        .manage(explorer::Watch::default())
        .manage(programs::Linking::default())
        .manage(wanted_program::WantedProgram::default())
        .manage(windows::WantedView::default())
        .invoke_handler(tauri::generate_handler![
            closing::ready_to_close,
            explorer::config_folder,
            explorer::follow_link,
            explorer::open_folder,
            explorer::open_in_editor,
            explorer::reveal,
            explorer::watch,
            menu::run_menu_item,
            opening::read_opening,
            programs::link_program,
            programs::list_programs,
            programs::plan_link,
            programs::plan_unlink,
            programs::start_following,
            programs::unlink_program,
            transfer::export_to_file,
            transfer::import_files,
            wanted_program::offer_to_link,
            wanted_program::take_wanted_program,
            windows::open_preferences,
            windows::take_wanted_view,
        ])
        .setup(|app| {
            // Opened here, so that pages need no permission to open a store at a path of their choice.
            app.store("view.json")?;
            Ok(windows::open_main(app.handle())?)
        })
        .build(tauri::generate_context!())?
        .run(|app, event| {
            if let RunEvent::Exit = event {
                programs::finish(app);
            }
        });
    Ok(())
}

fn failed(path: &Path, action: &str, cause: impl Display) -> Error {
    Error::new(Code::System, format!("{} could not be {action}: {cause}", path.display()))
}
