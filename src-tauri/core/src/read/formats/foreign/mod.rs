//! Other programs' themes. Each format gives a table from tokens to its own keys, and a way to look a key up.

pub(super) mod alacritty;
pub(super) mod base16;
mod config_colors;
mod config_file;
pub(super) mod daisyui;
mod draft;
pub(super) mod foot;
pub(super) mod ghostty;
mod ghostty_theme;
pub(super) mod helix;
mod helix_built_in;
pub(super) mod helix_merged;
pub(super) mod iterm2;
pub(super) mod kitty;
pub(super) mod konsole;
pub(super) mod obsidian;
pub(super) mod omarchy;
mod precedence;
mod properties;
pub(super) mod pywal;
pub(super) mod qt;
mod scheme;
mod schemes;
mod selectors;
pub(super) mod shadcn;
pub(super) mod stylesheet;
mod tailwind;
mod textmate;
pub(super) mod tinted8;
mod value;
pub(super) mod vscode;
mod vscode_settings;
mod vscode_style;
pub(super) mod warp;
pub(super) mod wezterm;
mod wildcards;
pub(super) mod windows_terminal;
mod x11_names;
pub(super) mod xresources;
pub(super) mod zed;

pub(crate) use self::draft::Mapping;
use self::{draft::Defaults, value::Stated};
use super::one_line;
use crate::{
    model::theme::{Declaration, Theme},
    read::syntax::Node,
};

/// As most formats call the eight terminal colours.
const HUES: [&str; 8] = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

/// A theme with the first of `names` that `about` has, and its author.
fn theme(about: &Node, names: &[&str], colors: Vec<Declaration>) -> Theme {
    let text = |key: &&str| about.get(key).and_then(Node::text).map(one_line).filter(|text| !text.is_empty());
    Theme { name: names.iter().find_map(text), author: text(&"author"), colors, lenient: true, ..Theme::default() }
}
