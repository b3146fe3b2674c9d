//! The programs that follow the theme.

use redye_core::{Code, ConfigDir, Error, Places, Settings, SettingsFile, printable};
use redye_programs::{Programs, Update};

use crate::{in_effect, output};

pub fn open() -> Result<Programs, Error> {
    let Some(places) = Places::of_this_user() else {
        return Err(Error::new(Code::System, "the system names no home folder").help("set HOME"));
    };
    Ok(Programs::new(ConfigDir::standard()?, places))
}

/// Gives linked programs the theme in effect. The command's own work is done by now, so a failure is only a warning.
pub fn update() {
    let Ok(programs) = open() else { return };
    if !programs.has_followers() {
        return;
    }
    // Another command may choose meanwhile and be quicker, which would leave a program with this older theme.
    loop {
        let settings = saved_settings();
        send_theme(&programs);
        if saved_settings() == settings {
            return;
        }
    }
}

fn saved_settings() -> Option<Settings> {
    SettingsFile::read(&ConfigDir::standard().ok()?).settings
}

fn send_theme(programs: &Programs) {
    match in_effect::theme() {
        Ok(theme) => {
            let updates = programs.update(&theme);
            if let Some(summary) = summary(&updates) {
                output::note(&summary);
            }
            warn_of_problems(&updates);
        }
        Err(error) => output::warning(&error),
    }
}

/// A line that names the programs which took a new theme, if any did.
pub fn summary(updates: &[Update]) -> Option<String> {
    let updated = updates.iter().filter(|update| update.changed && update.problem.is_none());
    let names: Vec<&str> = updated.map(|update| update.name.as_str()).collect();
    if names.is_empty() {
        return None;
    }
    Some(format!("Updated {}", printable(&names.join(", "))))
}

pub fn warn_of_problems(updates: &[Update]) {
    for update in updates {
        if let Some(problem) = &update.problem {
            output::note(&format!("warning: {}: {}", printable(&update.name), output::printable_lines(problem)));
        }
    }
}
