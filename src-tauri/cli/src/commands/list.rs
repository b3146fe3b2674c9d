//! `redye list`.

use std::collections::{HashMap, HashSet};

use anstream::ColorChoice;
use redye_core::{Color, Entry, Library, Loaded, Query};

use crate::{
    libraries::user_library,
    output::{self, Outcome},
};

const SWATCHES: [&str; 8] =
    ["--text-primary", "--accent", "--ansi-1", "--ansi-3", "--ansi-2", "--ansi-6", "--ansi-4", "--ansi-5"];

pub fn run(json: bool) -> Outcome {
    let library = user_library()?;
    library.scan(|done, total| {
        output::progress(done, total);
        true
    });
    for problem in library.problems() {
        output::warning(&problem);
    }
    let themes = library.list(&Query::default()).themes;
    if json {
        return output::print_json(&themes);
    }
    let has_color = anstream::AutoStream::choice(&std::io::stdout()) != ColorChoice::Never;
    let swatches = if has_color { swatches_by_id(&library, &themes) } else { HashMap::new() };
    let no_swatches = if has_color { " ".repeat(SWATCHES.len() + 4) } else { String::new() };
    let id_width = column_width(themes.iter().map(|theme| &theme.id));
    let name_width = column_width(themes.iter().map(|theme| &theme.name));

    let mut table = String::new();
    for theme in &themes {
        let Entry { id, name, format, .. } = theme;
        let swatches = match swatches.get(id) {
            Some(swatches) if theme.ok => swatches,
            _ => &no_swatches,
        };
        let modes = modes_column(theme);
        table.push_str(&format!("{swatches}{id:id_width$}  {name:name_width$}  {modes:10}  {format}\n"));
    }
    output::print_styled(&table)
}

fn column_width<'a>(cells: impl Iterator<Item = &'a String>) -> usize {
    const WIDEST: usize = 40;
    let longest = cells.map(|cell| cell.chars().count()).max().unwrap_or(0);
    longest.min(WIDEST)
}

fn modes_column(theme: &Entry) -> String {
    if !theme.ok {
        return "broken".to_owned();
    }
    let modes: Vec<&str> = theme.modes.iter().map(|mode| mode.as_str()).collect();
    modes.join(",")
}

/// Reads each file once, however many themes it holds.
fn swatches_by_id(library: &Library, entries: &[Entry]) -> HashMap<String, String> {
    let mut by_id = HashMap::new();
    let mut read_files = HashSet::new();
    for entry in entries.iter().filter(|entry| entry.ok) {
        if let Some(file) = &entry.path
            && entry.program.is_none()
        {
            if read_files.insert(file) {
                for theme in library.load_file(file) {
                    by_id.insert(theme.id().to_owned(), swatches(&theme));
                }
            }
        } else if let Ok(theme) = library.load(&entry.id) {
            by_id.insert(entry.id.clone(), swatches(&theme));
        }
    }
    by_id
}

fn swatches(theme: &Loaded) -> String {
    const FOREGROUND: u8 = 38;
    const BACKGROUND: u8 = 48;
    let escape = |layer: u8, Color { r, g, b, .. }: Color| format!("\x1b[{layer};2;{r};{g};{b}m");
    let theme = theme.resolve(None, None);
    let mut squares = String::new();
    for color in SWATCHES.iter().filter_map(|token| theme.color(token)) {
        squares.push_str(&escape(FOREGROUND, color));
        squares.push('■');
    }
    format!("{} {squares} \x1b[0m  ", escape(BACKGROUND, theme.background()))
}
