//! Says whether a program is linked, and why it would not follow.

use super::Link;
use crate::{
    config_text::ConfigText,
    disk,
    program::Layout,
    record::{Phase, Record},
    report::{Kind, ProgramState, Reload},
    store::{Failure, Stored},
};

impl Link<'_> {
    pub fn state(&self, kind: Kind) -> ProgramState {
        let recovery = self.recover();
        let mut state = ProgramState {
            name: self.name(),
            title: self.program.title().to_owned(),
            kind,
            found: self.program.is_found(self.machine),
            linked: false,
            reload: Reload::Restart,
            problem: None,
        };
        let mut recorded_layout = None;
        match self.slot.record() {
            Stored::Nothing => {}
            Stored::Damaged(reason) => {
                state.linked = true;
                state.problem = Some(format!("{reason}; link it again"));
            }
            Stored::Record(record) if record.phase == Phase::Released => {}
            Stored::Record(record) => {
                state.linked = self.follows_this_folder(&record);
                state.problem = match recovery {
                    Ok(()) => self.problem(&record),
                    Err(error) => Some(format!("a change was cut short, and cannot be taken back: {error}")),
                };
                recorded_layout = Some(record.layout);
            }
        }
        if let Some(layout) = recorded_layout.or_else(|| self.program.layout(self.machine).ok()) {
            state.reload = self.program.reload_kind(self.machine, &layout);
        }
        state
    }

    fn problem(&self, record: &Record) -> Option<String> {
        if let Some(reason) = self.other_folder(record) {
            return Some(reason);
        }
        if let Some(reason) = self.other_config(&record.layout) {
            return Some(format!("{reason}; unlink it and link it again"));
        }
        if let Some(obstacle) = self.obstacle(&record.layout) {
            return Some(obstacle);
        }
        if let Some(missing) = record.files.iter().find(|file| !file.path.exists()) {
            return Some(format!("{} is missing; link it again", missing.path.display()));
        }
        self.slot.failure().map(Failure::into_message)
    }

    pub(super) fn obstacle(&self, layout: &Layout) -> Option<String> {
        self.obstacle_in_config(layout).or_else(|| self.program.needs_restart(self.machine))
    }

    fn obstacle_in_config(&self, layout: &Layout) -> Option<String> {
        let bytes = match disk::read(&layout.config) {
            Ok(bytes) => bytes.unwrap_or_default(),
            Err(error) => return Some(error.message),
        };
        match ConfigText::decode(&bytes) {
            Ok(config) => self.program.obstacle(self.machine, layout, &config.text),
            Err(refusal) => Some(format!("{} cannot be checked, because {}", layout.config.display(), refusal.0)),
        }
    }
}
