//! The templates that `config.json` names, for programs that Redye does not know.
//!
//! The output's path and the command come from `config.json` alone.

mod output;
mod paths;
#[cfg(test)]
mod tests;

use std::{
    ffi::OsString,
    path::{Path, PathBuf},
};

use redye_core::{Code, Color, ConfigDir, Error, Loaded, Mode, SettingsFile, TemplateSetting, printable};
use redye_templates::{Options, Template};

use self::paths::Paths;
use crate::{machine::Machine, run::run};

#[derive(Debug, Clone)]
pub(crate) struct UserTemplate {
    /// Its key in `config.json`, fit to be printed.
    pub name: String,
    setting: TemplateSetting,
    dir: ConfigDir,
    /// Those before it in the file, whose outputs it must leave alone.
    earlier: Vec<TemplateSetting>,
}

/// The usable templates, and an error for each of the others.
pub(crate) fn read(dir: &ConfigDir) -> (Vec<UserTemplate>, Vec<Error>) {
    let file = SettingsFile::read(dir);
    let mut templates = Vec::new();
    for (position, setting) in file.templates.iter().enumerate() {
        templates.push(UserTemplate {
            name: printable(&setting.name),
            setting: setting.clone(),
            dir: dir.clone(),
            earlier: file.templates[..position].to_vec(),
        });
    }
    (templates, file.template_errors)
}

impl UserTemplate {
    /// Renders the template. If the output changes by that, it runs the command and returns true.
    pub fn apply(&self, machine: &Machine, theme: &Loaded, mode: Mode, accent: Option<Color>) -> Result<bool, Error> {
        let paths = self.paths(machine)?;
        let mut options = Options::default();
        options.theme = Some(theme.clone());
        options.mode = Some(mode);
        options.accent = accent;
        let Some(text) = Template::read(&paths.template)?.render_for_file(&options, &paths.output)? else {
            return Ok(false);
        };
        if !output::write_if_changed(&self.dir, &paths.output, text.as_bytes())? {
            return Ok(false);
        }
        if let Some((program, arguments)) = self.setting.command.split_first() {
            let arguments: Vec<OsString> = arguments.iter().map(OsString::from).collect();
            run(machine, &self.find_program(machine, program)?, &arguments, self.setting.timeout)?;
        }
        Ok(true)
    }

    /// Why it would not follow, as far as that can be told without rendering or running anything.
    pub fn problem(&self, machine: &Machine) -> Option<Error> {
        let check = || -> Result<(), Error> {
            Template::read(&self.paths(machine)?.template)?;
            if let Some(program) = self.setting.command.first() {
                self.find_program(machine, program)?;
            }
            Ok(())
        };
        check().err()
    }

    fn paths(&self, machine: &Machine) -> Result<Paths, Error> {
        Paths::checked(&machine.places, &self.dir, &self.setting, &self.earlier)
    }

    fn find_program(&self, machine: &Machine, written: &str) -> Result<PathBuf, Error> {
        let is_bare_name = Path::new(written).components().count() == 1;
        if !is_bare_name {
            return Ok(machine.places.expand(written, self.dir.path()));
        }
        machine.binary(&[written]).ok_or_else(|| {
            Error::new(Code::System, format!("there is no program `{}` on the PATH", printable(written)))
                .help("give its full path, and each argument as an item of its own")
        })
    }
}
