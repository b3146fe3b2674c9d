//! Makes a link, or mends one. The record comes first, then Redye's files, and the user's config last.

use std::path::Path;

use redye_core::{Code, Error, real_path};

use super::{Edit, Link, check_is_as_shown, is_same_file};
use crate::{
    config_text::{self, ConfigText},
    current::Current,
    disk, lines,
    program::{Layout, Refusal},
    record::{ConfigEdit, Content, OwnFile, Phase, Record},
    report::{FileChange, Plan, Update},
    resemblance::resembles,
    store::{Locked, Stored},
};

/// What linking would do, in full.
struct Steps {
    record: Record,
    edit: Option<Edit>,
    plan: Plan,
}

#[derive(Clone, Copy, PartialEq)]
enum History {
    NeverLinked,
    /// The record is damaged, so what looks like Redye's is taken to be left from that link.
    Unknown,
    Recorded,
}

impl Link<'_> {
    pub fn plan_link(&self) -> Result<Plan, Error> {
        self.recover()?;
        Ok(self.linking_steps()?.plan)
    }

    pub fn link(&self, shown: &Plan, theme: &Current) -> Result<Update, Error> {
        let locked = self.slot.lock()?;
        self.recover_with(&locked)?;
        let mut steps = self.linking_steps()?;
        check_is_as_shown(shown, &steps.plan)?;

        locked.set_aside_if_damaged()?;
        let result = self.take_linking_steps(&locked, &mut steps, theme);
        if result.is_err() {
            // If undoing fails too, the record stays and the next run tries again.
            let _ = self.recover_with(&locked);
        }
        let mut update = result?;
        if update.problem.is_none() && steps.plan.by_hand.is_none() {
            update.problem = self.obstacle(&steps.record.layout);
        }
        Ok(update)
    }

    fn take_linking_steps(&self, locked: &Locked<'_>, steps: &mut Steps, theme: &Current) -> Result<Update, Error> {
        let record = &mut steps.record;
        if !steps.plan.changes.is_empty() {
            locked.save(record)?;
        }
        for (path, text) in self.program.fixed_files(&record.layout) {
            if disk::read(&path)?.as_deref() != Some(text.as_bytes()) {
                locked.writer.write_durably(&path, text.as_bytes())?;
            }
        }
        let theme_file = &record.layout.theme_file;
        let keeps_theme = theme.is_fallback || theme.is_read_from(theme_file);
        let mut wrote_theme = false;
        if !keeps_theme || !theme_file.exists() {
            wrote_theme = self.write_theme(locked, &record.layout, theme)?;
        }
        if let Some(edit) = &steps.edit {
            locked.writer.edit(&record.layout.config, edit.old.as_deref(), edit.new.as_deref())?;
        }
        let changed = wrote_theme || !steps.plan.changes.is_empty();
        let mut problem = None;
        if changed || self.slot.failure().is_some() {
            problem = self.reload(locked, &record.layout);
        }
        record.phase = Phase::Linked;
        if !matches!(self.slot.record(), Stored::Record(saved) if *saved == *record) {
            locked.save(record)?;
        }
        Ok(Update { name: self.name(), changed, problem })
    }

    fn linking_steps(&self) -> Result<Steps, Error> {
        self.program.check_can_follow()?;
        let (record, history) = self.record_to_start_from()?;
        let plan = Plan { name: self.name(), changes: Vec::new(), by_hand: None };
        let mut steps = Steps { record, edit: None, plan };
        self.plan_own_files(&mut steps, history)?;
        if let Err(Refusal(reason)) = self.plan_edit(&mut steps, history) {
            let layout = &steps.record.layout;
            let instruction = self.program.by_hand(self.machine, layout);
            steps.plan.by_hand =
                Some(format!("{} is left alone, because {reason}. {instruction}", layout.config.display()));
        }
        steps.plan.changes.extend(self.program.registration(&steps.record.layout));
        self.note_folders(&mut steps);
        Ok(steps)
    }

    fn record_to_start_from(&self) -> Result<(Record, History), Error> {
        let mut record = match self.slot.record() {
            Stored::Nothing => return Ok((Record::new(self.dir.path(), self.fresh_layout()?), History::NeverLinked)),
            Stored::Damaged(_) => return Ok((Record::new(self.dir.path(), self.fresh_layout()?), History::Unknown)),
            Stored::Record(record) => *record,
        };
        if record.phase == Phase::Released {
            record.config_dir = self.dir.path().to_owned();
        }
        if let Some(reason) = self.other_folder(&record).or_else(|| self.other_config(&record.layout)) {
            let message = format!("{} cannot be linked again: {reason}", self.program.title());
            return Err(Error::new(Code::Conflict, message).help(format!("run `redye unlink {}` first", self.name())));
        }
        Ok((record, History::Recorded))
    }

    pub(super) fn other_folder(&self, record: &Record) -> Option<String> {
        if self.follows_this_folder(record) {
            return None;
        }
        Some(format!("it follows the config folder {}", record.config_dir.display()))
    }

    pub(super) fn other_config(&self, recorded: &Layout) -> Option<String> {
        let config = self.program.layout(self.machine).ok()?.config;
        if is_same_file(&config, &recorded.config) || !config.exists() {
            return None;
        }
        Some(format!("it now reads {}, and was linked in {}", config.display(), recorded.config.display()))
    }

    fn plan_own_files(&self, steps: &mut Steps, history: History) -> Result<(), Error> {
        for (path, sample) in self.own_files(&steps.record.layout)? {
            let found = disk::read(&path)?;
            if steps.record.files.iter().any(|file| file.path == path) {
                let is_outdated = path != steps.record.layout.theme_file && found.as_deref() != Some(sample.as_bytes());
                if found.is_none() || is_outdated || steps.record.phase == Phase::Released {
                    steps.plan.changes.push(FileChange::Write { path });
                }
                continue;
            }
            self.check_path_is_free(&path, found.as_deref(), &sample)?;
            let before = if history == History::Unknown { None } else { found.map(Content::new) };
            steps.record.files.push(OwnFile { path: path.clone(), before });
            steps.plan.changes.push(FileChange::Write { path });
        }
        Ok(())
    }

    /// An earlier export may be replaced, as the record gives it back. Anything else is the user's own work.
    fn check_path_is_free(&self, path: &Path, found: Option<&[u8]>, sample: &str) -> Result<(), Error> {
        if path.is_symlink() || found.is_some_and(|found| !resembles(found, sample)) {
            let message = format!("{} exists already, and is not Redye's", path.display());
            return Err(Error::new(Code::Conflict, message).help("move or rename it, and link again"));
        }
        if let Some(reason) = disk::why_not_writable(path) {
            let message = format!("{} cannot be written, because {reason}", path.display());
            let help = format!("{} looks for the theme there, so that place has to be writable", self.program.title());
            return Err(Error::new(Code::NotSaved, message).help(help));
        }
        Ok(())
    }

    fn plan_edit(&self, steps: &mut Steps, history: History) -> Result<(), Refusal> {
        let layout = &steps.record.layout;
        let old = disk::read(&layout.config).map_err(|_| Refusal("it cannot be read".into()))?;
        let text = ConfigText::decode(old.as_deref().unwrap_or_default())?;
        let existing_text = old.as_ref().map(|_| text.text.as_str());
        let new = match self.program.select(self.machine, layout, existing_text) {
            Ok(selected) => {
                let selected = self.moved_if_overridden(layout, selected);
                text.encode(&lines::with_added_line_ended(&text.text, selected))
            }
            // The user has done it by hand.
            Err(_) if self.still_selects(layout, old.as_deref()) => return Ok(()),
            Err(refusal) => return Err(refusal),
        };
        let why_not_writable = disk::why_not_writable(&layout.config);

        if old.as_ref() == Some(&new) {
            if history == History::NeverLinked && why_not_writable.is_none() {
                steps.record.edit = Some(recorded_edit(layout, old, new));
            }
            return Ok(());
        }
        if let Some(reason) = why_not_writable {
            return Err(Refusal(reason));
        }
        let diff = config_text::diff(old.as_deref().unwrap_or_default(), &new);
        steps.plan.changes.push(FileChange::Edit { path: layout.config.clone(), diff });
        let before = match &old {
            Some(old) if history != History::NeverLinked => self.config_as_if_unlinked(&steps.record, old),
            _ => old.clone(),
        };
        steps.record.edit = Some(recorded_edit(layout, before, new.clone()));
        steps.edit = Some(Edit { old, new: Some(new) });
        Ok(())
    }

    /// A line that later ones have come to override may win again if it is added anew.
    fn moved_if_overridden(&self, layout: &Layout, config: String) -> String {
        if self.program.obstacle(self.machine, layout, &config).is_none() {
            return config;
        }
        let without_line = self.program.deselect(self.machine, layout, &config, None);
        match without_line.and_then(|text| self.program.select(self.machine, layout, Some(&text))) {
            Ok(moved) if self.program.obstacle(self.machine, layout, &moved).is_none() => moved,
            _ => config,
        }
    }

    /// A config that is being mended may still have some of Redye's part, which must not be given back.
    fn config_as_if_unlinked(&self, record: &Record, config: &[u8]) -> Option<Vec<u8>> {
        if let Some(edit) = &record.edit
            && edit.after.bytes() == config
        {
            return record.original().map(<[u8]>::to_vec);
        }
        Some(self.deselect(record, config).unwrap_or_else(|_| config.to_vec()))
    }

    fn note_folders(&self, steps: &mut Steps) {
        let record = &mut steps.record;
        let mut written: Vec<_> = record.files.iter().map(|file| real_path(&file.path)).collect();
        if steps.edit.is_some() {
            written.push(real_path(&record.layout.config));
        }
        for path in &written {
            record.folders.extend(disk::missing_folders(path));
        }
        // A folder that was made for another link is removed by whichever of the two is unlinked last.
        for name in self.store.names() {
            if let Stored::Record(other) = self.store.slot(&name).record() {
                let shared =
                    other.folders.into_iter().filter(|folder| written.iter().any(|path| path.starts_with(folder)));
                record.folders.extend(shared);
            }
        }
        record.folders.sort();
        record.folders.dedup();
    }
}

fn recorded_edit(layout: &Layout, before: Option<Vec<u8>>, after: Vec<u8>) -> ConfigEdit {
    ConfigEdit { real_path: real_path(&layout.config), before: before.map(Content::new), after: Content::new(after) }
}
