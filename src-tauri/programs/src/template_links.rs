//! The user's templates, which follow the theme as long as `config.json` names them.

use redye_core::{ConfigDir, Error, SettingsFile, TemplateSetting, printable};

use crate::{
    current::Current,
    disk,
    machine::Machine,
    report::{Kind, ProgramState, Reload, Update, problem_text},
    store::{Failure, Store},
    user_templates,
};

/// The entries that cannot be read are reported together, under this name.
const BROKEN_ENTRIES: &str = "config.json";

pub(crate) struct TemplateLinks<'a> {
    pub machine: &'a Machine,
    pub dir: &'a ConfigDir,
    pub store: &'a Store,
}

impl TemplateLinks<'_> {
    pub fn names(&self) -> Vec<String> {
        let (templates, errors) = user_templates::read(self.dir);
        let mut names: Vec<String> = templates.into_iter().map(|template| template.name).collect();
        if !errors.is_empty() {
            names.push(BROKEN_ENTRIES.into());
        }
        names
    }

    pub fn states(&self) -> Vec<ProgramState> {
        let (templates, errors) = user_templates::read(self.dir);
        let mut states = Vec::new();
        for template in templates {
            let has_command = self.setting(&template.name).is_some_and(|setting| !setting.command.is_empty());
            let reload = if has_command { Reload::Live } else { Reload::Restart };
            let problem = match template.problem(self.machine) {
                Some(error) => Some(problem_text(&error)),
                None => self.store.template_slot(&template.name).failure().map(Failure::into_message),
            };
            states.push(state(&template.name, reload, problem));
        }
        if !errors.is_empty() {
            states.push(state(BROKEN_ENTRIES, Reload::Restart, Some(describe(&errors))));
        }
        states
    }

    /// Nothing, if `config.json` no longer has it.
    pub fn update(&self, name: &str, theme: &Current) -> Result<Option<Update>, Error> {
        let (templates, errors) = user_templates::read(self.dir);
        let mut update = Update { name: name.to_owned(), changed: false, problem: None };
        let Some(template) = templates.iter().find(|template| template.name == name) else {
            if name != BROKEN_ENTRIES || errors.is_empty() {
                return Ok(None);
            }
            update.problem = Some(describe(&errors));
            return Ok(Some(update));
        };
        let Some(setting) = self.setting(name) else { return Ok(None) };
        let output = self.machine.places.expand(&setting.output, self.dir.path());
        if theme.is_fallback || (theme.is_read_from(&output) && output.exists()) {
            return Ok(Some(update));
        }

        let slot = self.store.template_slot(name);
        let locked = slot.lock()?;
        let output_before = disk::read(&output).ok();
        match template.apply(self.machine, &theme.loaded, theme.resolved.mode, theme.accent) {
            Ok(changed) => {
                update.changed = changed;
                if changed || matches!(slot.failure(), Some(Failure::Writing(_))) {
                    locked.set_failure(None);
                }
            }
            Err(error) => {
                update.changed = disk::read(&output).ok() != output_before;
                update.problem = Some(problem_text(&error));
                let failure = if update.changed { Failure::Reloading } else { Failure::Writing };
                locked.set_failure(Some(&failure(problem_text(&error))));
            }
        }
        Ok(Some(update))
    }

    fn setting(&self, name: &str) -> Option<TemplateSetting> {
        SettingsFile::read(self.dir).templates.into_iter().find(|setting| printable(&setting.name) == name)
    }
}

fn state(name: &str, reload: Reload, problem: Option<String>) -> ProgramState {
    let name = name.to_owned();
    ProgramState { title: name.clone(), name, kind: Kind::Template, found: true, linked: true, reload, problem }
}

fn describe(errors: &[Error]) -> String {
    errors.iter().map(problem_text).collect::<Vec<_>>().join("; ")
}
