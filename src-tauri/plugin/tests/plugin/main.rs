//! The plugin in an app on Tauri's mock runtime, which needs no display.

mod app;
mod commands;
mod modules;
mod permissions;
mod previews;
mod scripts;
