//! One file for each program.

mod alacritty;
mod ghostty;
mod helix;
mod kitty;
mod omarchy;
mod pywal;
mod vscode;
mod warp;
mod wezterm;
mod zed;

use super::program::Program;

pub(crate) static PROGRAMS: &[Program] = &[
    alacritty::PROGRAM,
    ghostty::PROGRAM,
    helix::PROGRAM,
    kitty::PROGRAM,
    omarchy::PROGRAM,
    pywal::PROGRAM,
    vscode::CODE,
    vscode::CURSOR,
    vscode::INSIDERS,
    vscode::VSCODIUM,
    vscode::WINDSURF,
    warp::PROGRAM,
    wezterm::PROGRAM,
    zed::PROGRAM,
];
