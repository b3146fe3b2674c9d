//! The programs that can be linked: one file each, and one line in the list.

mod alacritty;
mod bat;
mod config_files;
#[cfg(test)]
mod editor_tests;
mod foot;
mod ghostty;
mod helix;
mod kitty;
mod lua_tokens;
mod neovim;
mod tauri_app;
#[cfg(test)]
mod test_home;
mod tmux;
mod vscode;
mod wezterm;
mod windows_terminal;
mod zed;

use redye_core::{ConfigDir, ExportFormat, Places};

use crate::{machine::Machine, program::Program};

/// In the order in which they are shown.
pub(crate) const PROGRAMS: &[&dyn Program] = &[
    &alacritty::Alacritty,
    &kitty::Kitty,
    &ghostty::Ghostty,
    &wezterm::Wezterm,
    &foot::Foot,
    &windows_terminal::WindowsTerminal,
    &tmux::Tmux,
    &neovim::Neovim,
    &helix::Helix,
    &zed::Zed,
    &vscode::VsCode,
    &bat::Bat,
];

/// Fits an export to the version of its program that this user has, where no one text suits every version.
pub fn fit_export(format: ExportFormat, export: String) -> String {
    if format != ExportFormat::Foot {
        return export;
    }
    match Places::of_this_user() {
        Some(places) => foot::fit_export(&Machine { places }, export),
        None => export,
    }
}

/// The Tauri apps that have the plugin, by identifier. `own` is Redye's own config folder.
pub(crate) fn tauri_apps(machine: &Machine, own: &ConfigDir) -> Vec<Box<dyn Program>> {
    let mut apps: Vec<Box<dyn Program>> = Vec::new();
    for app in tauri_app::TauriApp::all(machine, own) {
        if PROGRAMS.iter().all(|program| program.name() != app.name()) {
            apps.push(Box::new(app));
        }
    }
    apps
}
