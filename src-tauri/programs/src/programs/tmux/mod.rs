//! tmux. Its config is a list of commands, so Redye's file is sourced at the end, after any plugin manager.

mod servers;
#[cfg(all(test, unix))]
mod tests;

use std::path::{Path, PathBuf};

use redye_core::{Error, ExportFormat, Resolved, printable};

use super::config_files::{self, INCLUDE_DEPTH, text_of};
use crate::{
    lines,
    machine::Machine,
    program::{Layout, Program, Refusal},
    report::Reload,
};

/// These two beat `status-style`, wherever they are set.
const STATUS_RESET: &str = "set -gq status-fg default\nset -gq status-bg default\n";

pub(super) struct Tmux;

impl Program for Tmux {
    fn name(&self) -> &str {
        "tmux"
    }

    fn title(&self) -> &str {
        "tmux"
    }

    fn is_found(&self, machine: &Machine) -> bool {
        machine.binary(&["tmux"]).is_some() || last_config(machine).is_some()
    }

    fn layout(&self, machine: &Machine) -> Result<Layout, Error> {
        let places = &machine.places;
        config_files::refuse_windows(places, self.title())?;
        // Every version reads this one, and it does not hide /etc/tmux.conf.
        let config = last_config(machine).unwrap_or_else(|| places.home().join(".tmux.conf"));
        Ok(Layout { theme_file: places.config().join("tmux/redye.conf"), config, dialect: None })
    }

    fn theme_text(&self, _layout: &Layout, theme: &Resolved) -> String {
        let commands = format!("{STATUS_RESET}\n{}", theme.export(ExportFormat::Tmux));
        let mut text = String::from("# The values from before Redye, which unlinking gives back.\n");
        for option in commands.lines().filter_map(option_set_by) {
            text += &servers::command_to_save(option);
        }
        format!("{text}\n{commands}")
    }

    fn select(&self, machine: &Machine, layout: &Layout, config: Option<&str>) -> Result<String, Refusal> {
        let config = config.unwrap_or_default();
        let source = source_line(machine, layout)?;
        if config.lines().any(|line| line.trim() == source) {
            return Ok(config.to_owned());
        }
        if config.lines().last().is_some_and(|line| line.ends_with('\\')) {
            return Err(Refusal("its last line ends in a backslash, which would join the next to it".into()));
        }
        if is_also_shell_script(config) {
            return Err(Refusal("it is also a shell script".into()));
        }
        Ok(lines::append(config, &source))
    }

    fn deselect(&self, machine: &Machine, layout: &Layout, config: &str, _: Option<&str>) -> Result<String, Refusal> {
        let source = source_line(machine, layout)?;
        Ok(lines::remove(config, |line| line.text.trim() == source))
    }

    fn by_hand(&self, machine: &Machine, layout: &Layout) -> String {
        match source_line(machine, layout) {
            Ok(source) if is_also_shell_script(&text_of(&layout.config)) => {
                format!("Add this to the file of your own settings that {} sources:\n{source}", layout.config.display())
            }
            source => config_files::add_at_end(layout, source),
        }
    }

    fn obstacle(&self, machine: &Machine, layout: &Layout, config: &str) -> Option<String> {
        let source = match source_line(machine, layout) {
            Ok(source) => source,
            Err(refusal) => return Some(refusal.0),
        };
        let lines = lines::split(config);
        let Some(ours) = lines.iter().rposition(|line| line.text.trim() == source) else {
            return Some(config_files::line_is_gone(Ok(source)));
        };
        let sample = format!("{STATUS_RESET}{}", config_files::sample(ExportFormat::Tmux));
        let our_options: Vec<&str> = sample.lines().filter_map(option_set_by).collect();
        for line in &lines[ours + 1..] {
            if overrides(machine, line.text, &our_options, INCLUDE_DEPTH) {
                return Some(config_files::overridden_at(line.number, line.text));
            }
            if matches!(command_and_operand(line.text), Some(("run" | "run-shell", _))) {
                let (number, text) = (line.number, printable(line.text.trim()));
                return Some(format!("line {number} of its config runs later, and may override the theme: `{text}`"));
            }
        }
        if let Some(later) = last_config(machine)
            && later != layout.config
            && text_of(&later).lines().any(|line| overrides(machine, line, &our_options, INCLUDE_DEPTH))
        {
            return Some(format!("{} also sets its colours", printable(&later.to_string_lossy())));
        }
        None
    }

    fn reload_kind(&self, _machine: &Machine, _layout: &Layout) -> Reload {
        Reload::Live
    }

    fn reload(&self, machine: &Machine, layout: &Layout) -> Result<(), Error> {
        servers::source(machine, &layout.theme_file)
    }

    fn reload_unlinked(&self, machine: &Machine, _layout: &Layout) -> Result<(), Error> {
        servers::restore(machine)
    }
}

/// tmux reads each that exists.
fn last_config(machine: &Machine) -> Option<PathBuf> {
    let places = &machine.places;
    config_files::first_file([
        places.home().join(".config/tmux/tmux.conf"),
        places.config().join("tmux/tmux.conf"),
        places.home().join(".tmux.conf"),
    ])
}

/// Such a config strips the `# ` from its own lines and pipes them to a shell, which would run Redye's line too.
fn is_also_shell_script(config: &str) -> bool {
    config.lines().any(|line| !line.starts_with('#') && line.contains("cut -c3-") && line.contains("| sh"))
}

fn source_line(machine: &Machine, layout: &Layout) -> Result<String, Refusal> {
    Ok(format!("source-file -q {}", quoted_path(machine, &layout.theme_file)?))
}

fn quoted_path(machine: &Machine, file: &Path) -> Result<String, Refusal> {
    // tmux takes the path as a pattern, after it has put the home folder in.
    if file.to_string_lossy().contains(['*', '?', '[', '\\']) {
        return Err(config_files::unwritable(file));
    }
    let path = config_files::portable(&machine.places, file)?;
    if path.chars().all(|c| c.is_ascii_alphanumeric() || "~/._-".contains(c)) {
        return Ok(path);
    }
    // Single quotes would keep the tilde as it is.
    Ok(format!("\"{}\"", path.replace('"', "\\\"").replace('$', "\\$")))
}

/// A line's command, and its first word that is no flag.
fn command_and_operand(line: &str) -> Option<(&str, &str)> {
    let mut words = line.split_whitespace();
    let command = words.next()?;
    let operand = words.find(|word| !word.starts_with('-'))?;
    Some((command, operand.trim_matches(['"', '\''])))
}

fn option_set_by(line: &str) -> Option<&str> {
    match command_and_operand(line)? {
        ("set" | "set-option" | "setw" | "set-window-option", option) => Some(option),
        _ => None,
    }
}

fn overrides(machine: &Machine, line: &str, our_options: &[&str], depth: usize) -> bool {
    if let Some(("source" | "source-file", path)) = command_and_operand(line) {
        let file = machine.places.expand(&path.replacen("$HOME/", "~/", 1), machine.places.home());
        if depth == 0 || file.ends_with("redye.conf") {
            return false;
        }
        return text_of(&file).lines().any(|line| overrides(machine, line, our_options, depth - 1));
    }
    option_set_by(line).is_some_and(|option| our_options.contains(&option))
}
