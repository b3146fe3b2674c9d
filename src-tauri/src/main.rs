//! The Redye app. It uses only the plugin's public API.

#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod allocator;
#[cfg(any(windows, target_os = "macos"))]
mod cli_path;
mod closing;
mod editor;
mod explorer;
mod launch;
mod menu;
mod opened_file;
mod opening;
mod placement;
mod programs;
mod rendering;
mod transfer;
mod windows;

use std::{
    fmt::Display,
    path::Path,
    process::ExitCode,
    sync::mpsc::{self, Receiver, Sender},
    thread,
};

use tauri::{AppHandle, RunEvent};
use tauri_plugin_redye::{Code, ConfigDir, Error, RedyeExt};
use tauri_plugin_store::StoreExt;

use crate::launch::{
    Launch,
    arguments::{self, USAGE, Wanted},
    instance::{self, Claim},
};

type Outcome = Result<(), Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    allocator::keep_one_pool_for_each_core();
    rendering::prefer_the_processor_without_a_graphics_card();
    match arguments::read() {
        Ok(Wanted::Help) => println!("{USAGE}"),
        Ok(Wanted::Version) => println!("redye-app {}", env!("CARGO_PKG_VERSION")),
        Ok(Wanted::Launch(launch)) => {
            if let Err(error) = run_or_pass_on(launch) {
                eprintln!("error: {error}");
                return ExitCode::FAILURE;
            }
        }
        Err(mistake) => {
            eprintln!("error: {mistake}\n\n{USAGE}");
            return ExitCode::from(2);
        }
    }
    ExitCode::SUCCESS
}

fn run_or_pass_on(launch: Launch) -> Outcome {
    let config = ConfigDir::standard()?;
    let (sender, launches) = mpsc::channel();
    sender.send(launch.clone())?;
    match instance::claim(config.path(), &launch, sender.clone()) {
        Ok(Claim::First) => {}
        Ok(Claim::PassedOn) => return Ok(()),
        Ok(Claim::Unanswered) => return Err("Redye is running but does not answer; end it, and try again".into()),
        Err(error) => eprintln!("warning: a second launch will not find this one: {error}"),
    }
    run(&config, sender, launches)
}

fn run(config: &ConfigDir, sender: Sender<Launch>, launches: Receiver<Launch>) -> Outcome {
    let themes = tauri_plugin_redye::Builder::new().config_dir(config.path()).installed_themes(true);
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
        .manage(opened_file::OpenedFile::default())
        .manage(programs::Linking::default())
        .manage(windows::WantedView::default())
        .invoke_handler(tauri::generate_handler![
            closing::ready_to_close,
            explorer::follow_link,
            explorer::open_folder,
            explorer::open_in_editor,
            explorer::reveal,
            explorer::watch,
            menu::run_menu_item,
            opening::read_opening,
            opened_file::add_opened_file,
            opened_file::dismiss_opened_file,
            opened_file::opened_file,
            opened_file::show_opened_theme,
            programs::link_program,
            programs::list_programs,
            programs::plan_link,
            programs::plan_unlink,
            programs::start_following,
            programs::unlink_program,
            transfer::export_to_file,
            transfer::import_files,
            windows::close_window,
            windows::open_preferences,
            windows::take_wanted_view,
        ])
        .setup(|app| set_up(app.handle(), launches))
        .build(tauri::generate_context!())?
        .run(move |app, event| on_event(app, event, &sender));
    Ok(())
}

fn set_up(app: &AppHandle, launches: Receiver<Launch>) -> Outcome {
    // Opened here, so that pages need no permission to open a store at a path of their choice.
    app.store("view.json")?;
    opened_file::close_when_a_theme_is_chosen(app);
    // Before there is a window, so that its first frame is as they ask.
    for launch in launches.try_iter() {
        carry_out(app, &launch);
    }
    opening::read_bundled_themes_ahead(app);
    placement::start(app)?;
    windows::open_main(app)?;

    let app = app.clone();
    thread::Builder::new().name("redye-opening".into()).spawn(move || {
        for launch in launches {
            carry_out(&app, &launch);
            // This fails only while the app is closing.
            let _ = windows::bring_main_forward(&app, launch.activation_token);
        }
    })?;
    Ok(())
}

fn carry_out(app: &AppHandle, launch: &Launch) {
    if launch.safe_mode {
        app.redye().enter_safe_mode();
    }
    if let Some(file) = &launch.file {
        opened_file::open(app, Path::new(file));
    }
}

#[cfg_attr(not(target_os = "macos"), expect(unused_variables))]
fn on_event(app: &AppHandle, event: RunEvent, launches: &Sender<Launch>) {
    match event {
        RunEvent::ExitRequested { .. } => {
            instance::refuse_launches();
            placement::remember_all(app);
        }
        RunEvent::Exit => {
            instance::refuse_launches();
            programs::finish(app);
        }
        // Finder and the Dock start no second process, and pass no arguments.
        #[cfg(target_os = "macos")]
        RunEvent::Opened { urls } => {
            let file = urls.iter().find_map(|url| url.to_file_path().ok());
            let _ = launches.send(Launch { file: file.map(Into::into), ..Launch::default() });
        }
        _ => {}
    }
}

fn failed(path: &Path, action: &str, cause: impl Display) -> Error {
    Error::new(Code::System, format!("{} could not be {action}: {cause}", path.display()))
}
