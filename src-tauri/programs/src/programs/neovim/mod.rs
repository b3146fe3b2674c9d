//! Neovim: a colour scheme that watches its own file, and a last line in `init.lua` or `init.vim` that loads it.

mod lua_script;
mod vim_script;

use std::{
    fs,
    path::{Path, PathBuf},
};

use redye_core::{Error, ExportFormat, OperatingSystem, Resolved, read_file};

use crate::{
    lines,
    machine::Machine,
    program::{Layout, Program, Refusal},
    report::Reload,
};

const WATCH: &str = include_str!("watch.lua");

/// Neovim runs the scripts in these after the user's `init` file.
const LATER_FOLDERS: [&str; 2] = ["plugin", "after/plugin"];

pub(super) struct Neovim;

#[derive(Clone, Copy)]
enum Language {
    Lua,
    Vim,
}

impl Language {
    fn of(script: &Path) -> Option<Language> {
        match script.extension()?.to_str()? {
            "lua" => Some(Language::Lua),
            "vim" => Some(Language::Vim),
            _ => None,
        }
    }

    fn of_config(layout: &Layout) -> Language {
        Language::of(&layout.config).unwrap_or(Language::Lua)
    }

    /// It raises no error on a computer that has the config but not the scheme.
    fn line(self) -> &'static str {
        match self {
            Language::Lua => "pcall(vim.cmd, \"colorscheme redye\")",
            Language::Vim => "silent! colorscheme redye",
        }
    }

    /// The last line that loads a colour scheme.
    fn last_choice(self, script: &str) -> Result<Option<Choice>, Refusal> {
        let code = match self {
            Language::Lua => lua_script::without_comments(script)?,
            Language::Vim => vim_script::without_comments(script),
        };
        for line in lines::split(&code).iter().rev() {
            if let Some(name) = scheme_in(line.text) {
                return Ok(Some(Choice { line: line.number, is_ours: name == "redye" }));
            }
        }
        Ok(None)
    }
}

struct Choice {
    line: usize,
    is_ours: bool,
}

/// The name, or the variable, that a line gives to `colorscheme`. A key's mapping does not run it at the start.
fn scheme_in(line: &str) -> Option<&str> {
    if line.contains("map") || line.to_ascii_lowercase().contains("<cr>") {
        return None;
    }
    let is_in_name = |letter: char| letter.is_alphanumeric() || matches!(letter, '_' | '-');
    let rest = match line.trim_start().strip_prefix("colo ") {
        Some(rest) => rest,
        None => {
            let (before, rest) = line.rsplit_once("colorscheme")?;
            if before.ends_with(is_in_name) || !rest.starts_with([' ', '\t', '(', '"', '\'', '[', ',']) {
                return None;
            }
            rest
        }
    };
    let argument = rest.trim_start_matches([' ', '\t', '(', '"', '\'', '[', ',', '.']);
    let name = argument.split(|letter| !is_in_name(letter)).next()?;
    if name.is_empty() { None } else { Some(name) }
}

fn config_folder(machine: &Machine) -> PathBuf {
    let places = &machine.places;
    let root = match places.system() {
        OperatingSystem::Windows => places.variable("XDG_CONFIG_HOME").unwrap_or_else(|| places.local_app_data()),
        _ => places.config(),
    };
    match places.value("NVIM_APPNAME") {
        Some(name) if !name.is_empty() && Path::new(name).is_relative() => root.join(name),
        _ => root.join("nvim"),
    }
}

/// Neovim reports an error if both are there, and then runs `init.lua`.
fn init_file(folder: &Path) -> PathBuf {
    let lua = folder.join("init.lua");
    let vim = folder.join("init.vim");
    if !lua.exists() && vim.symlink_metadata().is_ok() { vim } else { lua }
}

fn later_script_obstacle(folder: &Path) -> Option<String> {
    let mut obstacle = None;
    for later_folder in LATER_FOLDERS {
        let Ok(entries) = fs::read_dir(folder.join(later_folder)) else { continue };
        let mut scripts: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
        scripts.sort();
        for script in scripts {
            let Some(language) = Language::of(&script) else { continue };
            let Ok(bytes) = read_file(&script) else { continue };
            let Ok(Some(choice)) = language.last_choice(&String::from_utf8_lossy(&bytes)) else { continue };
            obstacle = if choice.is_ours {
                None
            } else {
                Some(format!("line {} of {} loads another colour scheme", choice.line, script.display()))
            };
        }
    }
    obstacle
}

impl Program for Neovim {
    fn name(&self) -> &str {
        "neovim"
    }

    fn title(&self) -> &str {
        "Neovim"
    }

    fn is_found(&self, machine: &Machine) -> bool {
        init_file(&config_folder(machine)).exists() || machine.binary(&["nvim"]).is_some()
    }

    fn layout(&self, machine: &Machine) -> Result<Layout, Error> {
        let folder = config_folder(machine);
        Ok(Layout { theme_file: folder.join("colors").join("redye.lua"), config: init_file(&folder), dialect: None })
    }

    fn theme_text(&self, _layout: &Layout, theme: &Resolved) -> String {
        // Unless `background` has been set, Neovim sets it from the terminal's, and drops a scheme that disagrees.
        let background = format!("vim.g.colors_name = nil\nvim.o.background = \"{}\"\n", theme.mode);
        format!("{background}\n{}{WATCH}", theme.export(ExportFormat::Neovim))
    }

    fn select(&self, _machine: &Machine, layout: &Layout, config: Option<&str>) -> Result<String, Refusal> {
        let config = config.unwrap_or_default();
        let language = Language::of_config(layout);
        if language.last_choice(config)?.is_some_and(|choice| choice.is_ours) {
            return Ok(config.to_owned());
        }
        let script = lines::remove(config, |line| line.text == language.line());
        match language {
            Language::Lua => lua_script::check_appendable(&script)?,
            Language::Vim => vim_script::check_appendable(&script)?,
        }
        Ok(lines::append(&script, language.line()))
    }

    fn deselect(&self, _: &Machine, layout: &Layout, config: &str, _original: Option<&str>) -> Result<String, Refusal> {
        let ours = Language::of_config(layout).line();
        // A formatter may have changed the quotes.
        Ok(lines::remove(config, |line| line.text.trim().replace('\'', "\"") == ours))
    }

    fn by_hand(&self, _machine: &Machine, layout: &Layout) -> String {
        let line = Language::of_config(layout).line();
        format!(
            "Add this to {}, after any other colour scheme and before a last `return`:\n{line}",
            layout.config.display()
        )
    }

    fn obstacle(&self, _machine: &Machine, layout: &Layout, config: &str) -> Option<String> {
        let language = Language::of_config(layout);
        let folder = layout.config.parent()?;
        if init_file(folder) != layout.config && init_file(folder).exists() {
            return Some(format!("Neovim now starts from {}", init_file(folder).display()));
        }
        match language.last_choice(config) {
            Err(Refusal(reason)) => Some(reason),
            Ok(Some(choice)) if choice.is_ours => later_script_obstacle(folder),
            Ok(Some(choice)) if config.contains("colorscheme redye") => {
                Some(format!("line {} loads another colour scheme", choice.line))
            }
            Ok(_) => Some(format!("the line `{}` is gone", language.line())),
        }
    }

    fn reload_kind(&self, _machine: &Machine, _layout: &Layout) -> Reload {
        Reload::Live
    }
}
