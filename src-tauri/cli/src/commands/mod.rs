//! One function for each command.

mod list;

use redye_core::{Change, ConfigDir, ModeChoice, save_settings};

use crate::{
    args::{Command, ThemeArg},
    output::{self, Outcome},
};

pub fn run(command: Command) -> Outcome {
    match command {
        Command::List { json } => list::run(json),
        Command::Resolve { theme, mode } => output::print_json(&theme.load()?.resolve(mode, None)),
        Command::Use { theme, mode } => choose(&theme, mode),
        Command::Path => output::print(format!("{}\n", ConfigDir::standard()?.path().display())),
    }
}

fn choose(theme: &ThemeArg, mode: Option<ModeChoice>) -> Outcome {
    let theme = theme.load()?;
    let change = mode.into_iter().fold(Change::default().theme(theme.id()), Change::mode);
    save_settings(&ConfigDir::standard()?, &change)?;
    output::print(format!("Using {} ({})\n", theme.name(), theme.id()))
}
