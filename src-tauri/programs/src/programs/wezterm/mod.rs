//! WezTerm. Its config is Lua, and hands its result to a small script of Redye's just before returning it.
//!
//! The script sets `colors`, which beats any scheme. Where the script is missing, the config works as before.

#[cfg(test)]
mod tests;

use std::path::{Path, PathBuf};

use redye_core::{Error, ExportFormat, OperatingSystem, Resolved};

use super::{
    config_files::{self, folder_of, text_of},
    lua_tokens::{self, Token},
};
use crate::{
    lines,
    machine::Machine,
    program::{Layout, Program, Refusal},
    report::Reload,
};

const SCRIPT: &str = "redye.lua";
const NEW_CONFIG: &str = "local config = {}\n\nreturn config\n";

pub(super) struct Wezterm;

impl Program for Wezterm {
    fn name(&self) -> &str {
        "wezterm"
    }

    fn title(&self) -> &str {
        "WezTerm"
    }

    fn is_found(&self, machine: &Machine) -> bool {
        machine.binary(&["wezterm"]).is_some() || config_in_use(machine).is_some()
    }

    fn layout(&self, machine: &Machine) -> Result<Layout, Error> {
        let folder = machine.places.config().join("wezterm");
        let config = config_in_use(machine).unwrap_or_else(|| folder.join("wezterm.lua"));
        Ok(Layout { theme_file: folder.join("redye.toml"), config, dialect: None })
    }

    fn theme_text(&self, _layout: &Layout, theme: &Resolved) -> String {
        theme.export(ExportFormat::Wezterm)
    }

    fn fixed_files(&self, layout: &Layout) -> Vec<(PathBuf, String)> {
        // No config can name the script either, then.
        let Ok(script) = script_text(layout) else { return Vec::new() };
        vec![(layout.theme_file.with_file_name(SCRIPT), script)]
    }

    fn select(&self, machine: &Machine, layout: &Layout, config: Option<&str>) -> Result<String, Refusal> {
        let loader = Loader::of(layout)?;
        let config = match config {
            Some(config) => config.to_owned(),
            None => new_config(machine)?,
        };
        let tokens = lua_tokens::code(&config)?;
        if loader.position_in(&config, &tokens).is_some() {
            return Ok(config);
        }
        match final_return(&tokens) {
            Some(Return::Variable { keyword, name }) => {
                let line_start = config[..keyword.start].trim_end_matches([' ', '\t']);
                if !line_start.is_empty() && !line_start.ends_with('\n') {
                    return Err(Refusal("its last `return` does not start a line".into()));
                }
                Ok(lines::insert(&config, line_start.len(), &loader.statement(name)))
            }
            Some(Return::Table { brace }) => {
                let (before, table) = config.split_at(brace.start);
                Ok(format!("{before}{}{table}", loader.table_prefix()))
            }
            None => Err(Refusal("it has no `return config` or `return { … }` at its end".into())),
        }
    }

    fn deselect(&self, _: &Machine, layout: &Layout, config: &str, _: Option<&str>) -> Result<String, Refusal> {
        let loader = Loader::of(layout)?;
        let config = lines::remove(config, |line| loader.is_statement(line.text)).replace(&loader.table_prefix(), "");
        if lua_tokens::code(&config).is_ok_and(|tokens| loader.position_in(&config, &tokens).is_some()) {
            return Err(Refusal(format!("the code that loads {SCRIPT} has been rewritten")));
        }
        Ok(config)
    }

    fn by_hand(&self, _machine: &Machine, layout: &Layout) -> String {
        match Loader::of(layout) {
            Ok(loader) => format!(
                "Make {} end in `return config`, and add this line above that:\n{}",
                layout.config.display(),
                loader.statement("config")
            ),
            Err(refusal) => config_files::move_the_folder(&refusal),
        }
    }

    fn obstacle(&self, _machine: &Machine, layout: &Layout, config: &str) -> Option<String> {
        let loader = match Loader::of(layout) {
            Ok(loader) => loader,
            Err(refusal) => return Some(refusal.0),
        };
        let tokens = match lua_tokens::code(config) {
            Ok(tokens) => tokens,
            Err(refusal) => return Some(refusal.0),
        };
        let Some(ours) = loader.position_in(config, &tokens) else {
            return Some(config_files::line_is_gone(Ok(loader.statement("config"))));
        };
        let later = find_sequence(&tokens[ours..], &[".", "colors", "="])?;
        let line = lines::split(config)[lines::number_at(config, later.start) - 1];
        Some(config_files::overridden_at(line.number, line.text))
    }

    fn reload_kind(&self, _machine: &Machine, layout: &Layout) -> Reload {
        let config = text_of(&layout.config);
        let tokens = lua_tokens::code(&config).unwrap_or_default();
        match find_sequence(&tokens, &["automatically_reload_config", "=", "false"]) {
            Some(_) => Reload::Restart,
            None => Reload::Live,
        }
    }
}

fn config_in_use(machine: &Machine) -> Option<PathBuf> {
    let mut configs = machine.places.program_files("wezterm");
    if machine.places.system() == OperatingSystem::Windows
        && let Some(binary) = machine.binary(&["wezterm"])
    {
        // A portable installation's own config comes first.
        configs.insert(0, binary.with_file_name("wezterm.lua"));
    }
    config_files::first_file(configs)
}

/// WezTerm reads one config only, so a new one would hide the system's.
fn new_config(machine: &Machine) -> Result<String, Refusal> {
    match config_files::first_file(machine.places.in_shared_config("wezterm/wezterm.lua")) {
        Some(system) => Err(Refusal(format!("a new config would hide {}", system.display()))),
        None => Ok(NEW_CONFIG.to_owned()),
    }
}

/// The folder is watched, as a watch on the file would end when the file is replaced.
fn script_text(layout: &Layout) -> Result<String, Refusal> {
    let folder = path_expression(layout, folder_of(&layout.theme_file))?;
    let theme_file = path_expression(layout, &layout.theme_file)?;
    Ok(format!(
        "-- Written by Redye. It gives the config the theme's colours.
local config = ...
pcall(function()
  local wezterm = require('wezterm')
  wezterm.add_to_config_reload_watch_list({folder})
  config.colors = wezterm.color.load_scheme({theme_file})
end)
return config
"
    ))
}

/// From the config's folder where it can be, so that the config also works on the user's other computers.
fn path_expression(layout: &Layout, path: &Path) -> Result<String, Refusal> {
    let escaped = |path: &Path| Ok(config_files::as_text(path)?.replace('\\', "\\\\").replace('\'', "\\'"));
    match path.strip_prefix(folder_of(&layout.config)) {
        Ok(below) if below.as_os_str().is_empty() => Ok("require('wezterm').config_dir".to_owned()),
        Ok(below) => Ok(format!("require('wezterm').config_dir .. '/{}'", escaped(below)?)),
        Err(_) => Ok(format!("'{}'", escaped(path)?)),
    }
}

/// A Lua expression that gives Redye's script as a function, or `nil` if it is missing.
struct Loader(String);

impl Loader {
    fn of(layout: &Layout) -> Result<Loader, Refusal> {
        Ok(Loader(format!("loadfile({})", path_expression(layout, &layout.theme_file.with_file_name(SCRIPT))?)))
    }

    fn statement(&self, variable: &str) -> String {
        format!("pcall({}, {variable})", self.0)
    }

    /// Before a table, it makes a call with that table.
    fn table_prefix(&self) -> String {
        format!("({} or function(config) return config end) ", self.0)
    }

    fn is_statement(&self, line: &str) -> bool {
        let line = line.replace('"', "'");
        let Some((_, variable)) = line.trim().trim_end_matches(')').rsplit_once(", ") else { return false };
        is_variable(variable) && line.trim() == self.statement(variable).replace('"', "'")
    }

    /// The index of its first token. Formatters change the quotes, so their kind does not count.
    fn position_in(&self, config: &str, tokens: &[Token<'_>]) -> Option<usize> {
        let config = config.replace('"', "'");
        let expression = self.0.replace('"', "'");
        tokens.iter().rposition(|token| config[token.start..].starts_with(&expression))
    }
}

enum Return<'a> {
    Variable { keyword: Token<'a>, name: &'a str },
    Table { brace: Token<'a> },
}

/// A `return` with no `end` after it is at the top level.
fn final_return<'a>(tokens: &[Token<'a>]) -> Option<Return<'a>> {
    let tokens = match tokens {
        [rest @ .., last] if last.text == ";" => rest,
        _ => tokens,
    };
    match tokens {
        [.., keyword, name] if keyword.text == "return" && is_variable(name.text) => {
            Some(Return::Variable { keyword: *keyword, name: name.text })
        }
        [.., last] if last.text == "}" => match &tokens[..=opening_brace(tokens)?] {
            [.., keyword, brace] if keyword.text == "return" => Some(Return::Table { brace: *brace }),
            _ => None,
        },
        _ => None,
    }
}

/// The index of the brace that the last token closes.
fn opening_brace(tokens: &[Token<'_>]) -> Option<usize> {
    let mut depth = 0;
    for (index, token) in tokens.iter().enumerate().rev() {
        match token.text {
            "}" => depth += 1,
            "{" if depth == 1 => return Some(index),
            "{" => depth -= 1,
            _ => {}
        }
    }
    None
}

fn is_variable(word: &str) -> bool {
    word.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_')
        && word.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        && !matches!(word, "end" | "nil" | "true" | "false")
}

fn find_sequence<'a>(tokens: &[Token<'a>], texts: &[&str]) -> Option<Token<'a>> {
    let is_match = |window: &&[Token<'a>]| window.iter().map(|token| token.text).eq(texts.iter().copied());
    tokens.windows(texts.len()).find(is_match).map(|window| window[0])
}
