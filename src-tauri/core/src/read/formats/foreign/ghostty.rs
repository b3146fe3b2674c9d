//! Ghostty. The `theme` comes first, then the config's own colours, and then each `config-file`.

use std::{collections::VecDeque, rc::Rc};

use super::{
    Defaults, Mapping,
    config_colors::{ConfigColors, Terminal},
    config_file::{ConfigFile, Opener},
    draft::Key,
    ghostty_theme, theme, value,
};
use crate::{
    base::{
        diagnostic::{Code, Problem, Report},
        file_name::FileName,
    },
    model::theme::Theme,
    read::{
        formats::Input,
        syntax::{Entry, Node, Syntax},
    },
};

#[rustfmt::skip]
pub(crate) const MAPPING: Mapping = &[
    ("--bg-primary", &["background"]),
    ("--text-primary", &["foreground"]),
    ("--selection", &["selection-background"]),
    ("--selection-text", &["selection-foreground"]),
    ("--cursor", &["cursor-color"]),
    ("--border", &["split-divider-color"]),
];

#[rustfmt::skip]
const DEFAULTS: Defaults = Defaults {
    background: 0x282c34,
    text: Some(0xffffff),
    ansi: Some([
        0x1d1f21, 0xcc6666, 0xb5bd68, 0xf0c674, 0x81a2be, 0xb294bb, 0x8abeb7, 0xc5c8c6,
        0x666666, 0xd54e53, 0xb9ca4a, 0xe7c547, 0x7aa6da, 0xc397d8, 0x70c0b1, 0xeaeaea,
    ]),
};

const TERMINAL: Terminal = Terminal { mapping: MAPPING, defaults: DEFAULTS, parse: value::x11_color };

pub(crate) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    if input.syntax != Syntax::Assignments {
        return None;
    }
    // Many a program has `theme = "name"` in its TOML.
    let has_colors = input.root.entries().iter().any(|entry| color_key(entry).is_some());
    if !has_colors && FileName::of(Some(input.includes.own)).has(&["toml"]) {
        return None;
    }

    let mut opener = Opener::new(input);
    let files = config_files(ConfigFile::own(input), &mut opener, report);
    let mut own_colors = ConfigColors::new(&TERMINAL);
    for file in &files {
        add_colors(file, &mut own_colors, report);
    }

    let mut theme = theme(input.root, &["name"], Vec::new());
    let mut has_any_key = false;
    for (mode, theme_file) in ghostty_theme::chosen(&files, &mut opener, report) {
        let mut colors = ConfigColors::new(&TERMINAL);
        if let Some(file) = theme_file {
            add_colors(&file, &mut colors, report);
        }
        own_colors.lay_over(&mut colors);
        has_any_key |= colors.has_any_key;
        match mode {
            Some(mode) => *theme.section_mut(mode) = colors.declarations(),
            None => theme.colors = colors.declarations(),
        }
    }
    if has_any_key || opener.has_failed { Some(vec![theme]) } else { None }
}

/// The files in the order that Ghostty loads them: one that is named waits behind all that were named before it.
fn config_files(own: ConfigFile, opener: &mut Opener<'_>, report: &mut Report) -> Vec<Rc<ConfigFile>> {
    let own = Rc::new(own);
    let mut waiting = VecDeque::new();
    queue_named_files(&own, &mut waiting);
    let mut files = vec![own];
    while let Some((from, value)) = waiting.pop_front() {
        let written = value.text().unwrap_or_default();
        let opened = match written.strip_prefix('?') {
            Some(optional) => {
                let target = from.target(optional.trim_matches('"'), value.span);
                opener.open_if_there(&from, &target, Syntax::Assignments, report)
            }
            None => opener.open(&from, &from.target(written, value.span), Syntax::Assignments, report),
        };
        if let Some(file) = opened {
            let file = Rc::new(file);
            queue_named_files(&file, &mut waiting);
            files.push(file);
        }
    }
    files
}

fn queue_named_files(file: &Rc<ConfigFile>, waiting: &mut VecDeque<(Rc<ConfigFile>, Node)>) {
    for entry in file.root.entries().iter().filter(|entry| &*entry.key == "config-file") {
        if is_reset(entry) {
            waiting.clear();
        } else {
            waiting.push_back((file.clone(), entry.value.clone()));
        }
    }
}

fn add_colors(file: &ConfigFile, colors: &mut ConfigColors, report: &mut Report) {
    for entry in file.root.entries() {
        if let Some(key) = color_key(entry) {
            colors.set(key, &entry.value, file, report);
        } else if &*entry.key == "palette" && is_reset(entry) {
            for number in 0..16 {
                colors.reset(Key::Ansi(number));
            }
        } else if &*entry.key == "palette" {
            colors.has_any_key = true;
            let problem = Problem::warning(Code::InvalidValue, "this is not a palette entry; it was ignored")
                .help("give each colour a line of its own, with a number up to 255: `palette = 1=#cc6666`");
            file.warn(problem.at(entry.value.span), "an invalid palette line, which was ignored", report);
        }
    }
}

fn color_key(entry: &Entry) -> Option<Key> {
    match entry.key.strip_prefix("palette ") {
        Some(number) => Key::ansi(number.parse().ok()?),
        None => TERMINAL.key(&entry.key),
    }
}

/// An empty value puts a setting back to its default.
fn is_reset(entry: &Entry) -> bool {
    entry.value.text() == Some("")
}
