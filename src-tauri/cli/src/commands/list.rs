//! `redye list`.

use anstream::ColorChoice;
use redye_core::{Color, Entry, Library, Query};

use crate::{
    output::{self, Outcome},
    theme_arg,
};

const SWATCHES: [&str; 8] =
    ["--text-primary", "--accent", "--ansi-1", "--ansi-3", "--ansi-2", "--ansi-6", "--ansi-4", "--ansi-5"];

pub fn run(json: bool) -> Outcome {
    let library = theme_arg::library()?;
    library.scan(|done, total| {
        output::progress(done, total);
        true
    });
    library.problems().iter().for_each(output::warning);
    let themes = library.list(&Query::default()).themes;
    if json {
        return output::print_json(&themes);
    }
    let has_color = anstream::AutoStream::choice(&std::io::stdout()) != ColorChoice::Never;
    let width = |column: fn(&Entry) -> &str| {
        themes.iter().map(|theme| column(theme).chars().count()).max().unwrap_or(0).min(40)
    };
    let (id_width, name_width) = (width(|theme| &theme.id), width(|theme| &theme.name));
    let rows = themes.iter().map(|theme| {
        let Entry { id, name, format, .. } = theme;
        let modes = if theme.ok {
            theme.modes.iter().map(|mode| mode.as_str()).collect::<Vec<_>>().join(",")
        } else {
            "broken".into()
        };
        let swatches = if has_color { swatches(&library, theme) } else { String::new() };
        format!("{swatches}{id:id_width$}  {name:name_width$}  {modes:10}  {format}\n")
    });
    output::print_styled(&rows.collect::<String>())
}

fn swatches(library: &Library, theme: &Entry) -> String {
    let Some(theme) = library.load(&theme.id).ok().filter(|_| theme.ok).map(|theme| theme.resolve(None, None)) else {
        return " ".repeat(SWATCHES.len() + 4);
    };
    let escape = |layer: u8, Color { r, g, b, .. }: Color| format!("\x1b[{layer};2;{r};{g};{b}m");
    let dots: String =
        SWATCHES.iter().filter_map(|token| theme.color(token)).map(|color| escape(38, color) + "■").collect();
    format!("{} {dots} \x1b[0m  ", escape(48, theme.background()))
}
