//! One function for each command.

mod check;
mod current;
mod import;
mod link;
mod list;
mod programs;
mod render;
mod watch;

use clap::CommandFactory;
use redye_core::{Change, Code, ConfigDir, Error, Library, ModeChoice, SettingsFile, create_theme, save_settings};
use redye_programs::fit_export;

use crate::{
    args::{Cli, Command, ThemeArg},
    followers,
    libraries::user_library,
    output::{self, Failure, Outcome},
};

pub fn run(command: Command) -> Outcome {
    match command {
        Command::List { json } => list::run(json),
        Command::Resolve { theme, mode } => output::print_json(&theme.load()?.resolve(mode, None)),
        Command::Use { theme, mode } => choose(&theme, mode),
        Command::Current { json } => current::run(json),
        Command::Programs { json } => programs::run(json),
        Command::Link(args) => link::link(&args),
        Command::Unlink(args) => link::unlink(&args),
        Command::Watch => watch::run(),
        Command::Check(args) => check::run(&args),
        Command::New { name, base, accent } => {
            let added = create_theme(&ConfigDir::standard()?, &user_library()?, &name, &base, accent)?;
            // The settings may have named the new theme already.
            followers::update();
            output::print(format!("{}\n", added.path.display()))
        }
        Command::Import { paths } => {
            let outcome = import::run(&paths);
            followers::update();
            outcome.map(drop)
        }
        Command::Export { format, palette: true, .. } if !format.takes_palette() => {
            Err(Failure::Usage("this format's names are fixed; `--palette` is for json, yaml, css and tailwind"))
        }
        Command::Export { theme, format, palette: true, mode } => {
            output::print(theme.load()?.export_palette_in(format, mode))
        }
        Command::Export { theme, format, mode, .. } => {
            output::print(fit_export(format, theme.load()?.export_in(format, mode)))
        }
        Command::Render(args) => render::run(*args),
        Command::Schema => output::print(Library::bundled().schema()),
        Command::Reset => reset(),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "redye", &mut script);
            output::print(script)
        }
        Command::Path => output::print(format!("{}\n", ConfigDir::standard()?.path().display())),
    }
}

fn choose(arg: &ThemeArg, mode: Option<ModeChoice>) -> Outcome {
    let dir = ConfigDir::standard()?;
    let mut theme = arg.load()?;
    if let Some(path) = theme.path()
        && !path.starts_with(dir.themes())
        && theme.program().is_none()
    {
        let copies = import::run(&[path.into()])?;
        if let Some(copy) = copies.first() {
            theme = arg.pick(user_library()?.load_file(&copy.path))?;
        }
    }
    let mut change = Change::default().theme(theme.id());
    if let Some(mode) = mode {
        change = change.mode(mode);
    }
    save_settings(&dir, &change)?;
    let printed = output::print(format!("Using {} ({})\n", theme.name(), theme.id()));
    followers::update();
    printed
}

fn reset() -> Outcome {
    let dir = ConfigDir::standard()?;
    let file = SettingsFile::read(&dir);
    if file.settings.is_none() {
        let error = Error::new(Code::BrokenSettings, "config.json has an error, so it was left as it is");
        output::diagnostics(&file.diagnostics);
        return Err(error
            .help("mend or move the file; meanwhile `redye-app --safe-mode` starts without custom CSS")
            .into());
    }
    save_settings(&dir, &Change::reset())?;
    let printed = output::print("The default theme is chosen and custom CSS is off. Nothing was deleted.\n");
    followers::update();
    printed
}
