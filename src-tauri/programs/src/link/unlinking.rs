//! Takes a link back. The line in the user's config goes first, then Redye's files, and the record last.

use std::path::Path;

use redye_core::{Error, real_path};

use super::{Edit, Link, check_is_as_shown};
use crate::{
    config_text::{self, ConfigText},
    disk,
    program::{Layout, Refusal},
    record::{OwnFile, Phase, Record},
    report::{FileChange, Plan, Update, problem_text},
    resemblance::resembles,
    store::{Locked, Stored},
};

/// What unlinking would do, in full.
struct Steps {
    record: Record,
    edit: Option<Edit>,
    /// Those to remove or give back.
    files: Vec<OwnFile>,
    /// The config still names Redye's file, and the program may not start without it.
    keeps_files: bool,
    plan: Plan,
}

impl Link<'_> {
    pub fn plan_unlink(&self) -> Result<Plan, Error> {
        // What cannot be recovered shows in the plan.
        let _ = self.recover();
        match self.record_to_take_back()? {
            Some(record) => Ok(self.plan_to_show(self.unlinking_steps(record).plan)),
            None => Ok(self.plan_to_show(self.empty_plan())),
        }
    }

    /// An empty plan means that there is nothing to do, which is not so while a record is left.
    fn plan_to_show(&self, mut plan: Plan) -> Plan {
        if plan == self.empty_plan() && !matches!(self.slot.record(), Stored::Nothing) {
            plan.changes.push(FileChange::Remove { path: self.slot.record_path() });
        }
        plan
    }

    pub fn unlink(&self, shown: &Plan) -> Result<Update, Error> {
        let is_recorded = !matches!(self.slot.record(), Stored::Nothing);
        if !is_recorded && self.plan_unlink()?.changes.is_empty() {
            return Ok(Update { name: self.name(), changed: false, problem: None });
        }
        let locked = self.slot.lock()?;
        let _ = self.recover_with(&locked);
        let Some(record) = self.record_to_take_back()? else {
            locked.set_aside_if_damaged()?;
            return Ok(Update { name: self.name(), changed: is_recorded, problem: None });
        };
        let was_linked = record.phase != Phase::Released;
        let mut steps = self.unlinking_steps(record);
        check_is_as_shown(shown, &self.plan_to_show(steps.plan.clone()))?;

        if !matches!(self.slot.record(), Stored::Record(_)) {
            locked.set_aside_if_damaged()?;
            for file in &steps.files {
                locked.keep_copy(&file.path)?;
            }
        }
        steps.record.phase = Phase::Unlinking;
        locked.save(&steps.record)?;
        let problem = self.take_unlinking_steps(&locked, &mut steps)?;
        Ok(Update { name: self.name(), changed: was_linked || !steps.plan.changes.is_empty(), problem })
    }

    /// Undoes a link that was cut short, or finishes such an unlink. It touches nothing if there is neither.
    pub(super) fn recover(&self) -> Result<(), Error> {
        match self.slot.record() {
            Stored::Record(record) if record.is_unfinished() => self.recover_with(&self.slot.lock()?),
            _ => Ok(()),
        }
    }

    pub(super) fn recover_with(&self, locked: &Locked<'_>) -> Result<(), Error> {
        let Stored::Record(record) = self.slot.record() else { return Ok(()) };
        if !record.is_unfinished() {
            return Ok(());
        }
        let mut steps = self.unlinking_steps(*record);
        // The program is no longer linked, so there is no place to keep a failure to reload it.
        self.take_unlinking_steps(locked, &mut steps)?;
        Ok(())
    }

    /// Returns why the running program was not told, if it was not.
    fn take_unlinking_steps(&self, locked: &Locked<'_>, steps: &mut Steps) -> Result<Option<String>, Error> {
        let record = &mut steps.record;
        locked.writer.remove_drafts(&record.layout.config);
        for file in &record.files {
            locked.writer.remove_drafts(&file.path);
        }
        if let Some(edit) = &steps.edit {
            locked.writer.edit(&record.layout.config, edit.old.as_deref(), edit.new.as_deref())?;
        }
        if steps.keeps_files {
            record.phase = Phase::Released;
            locked.save(record)?;
            return Ok(None);
        }
        for file in &steps.files {
            match &file.before {
                Some(content) => locked.writer.write_durably(&file.path, content.bytes())?,
                None => disk::remove_file(&file.path)?,
            }
        }
        // This comes before the record goes, as it may have to clear the program's own cache.
        let reloaded = self.program.reload_unlinked(self.machine, &record.layout);
        // They are sorted, so this takes the inner ones first.
        for folder in record.folders.iter().rev() {
            disk::remove_folder_if_empty(folder);
        }
        locked.remove_record()?;
        Ok(reloaded.err().as_ref().map(problem_text))
    }

    fn empty_plan(&self) -> Plan {
        Plan { name: self.name(), changes: Vec::new(), by_hand: None }
    }

    fn record_to_take_back(&self) -> Result<Option<Record>, Error> {
        match self.slot.record() {
            Stored::Record(record) => Ok(Some(*record)),
            Stored::Damaged(_) => self.record_from_traces(),
            // An export that no config names is no sign of a link.
            Stored::Nothing => Ok(self.record_from_traces()?.filter(|record| self.config_has_line(record))),
        }
    }

    /// What a lost record would have said, as far as the files show it.
    fn record_from_traces(&self) -> Result<Option<Record>, Error> {
        let Ok(layout) = self.fresh_layout() else { return Ok(None) };
        let mut record = Record::new(self.dir.path(), layout);
        record.phase = Phase::Released;
        for (path, sample) in self.own_files(&record.layout)? {
            match disk::read(&path) {
                Ok(None) => {}
                Ok(Some(found)) if resembles(&found, &sample) => record.files.push(OwnFile { path, before: None }),
                // The file is the user's, and so is a line that names it.
                _ => return Ok(None),
            }
        }
        Ok(Some(record))
    }

    fn config_has_line(&self, record: &Record) -> bool {
        let steps = self.unlinking_steps(record.clone());
        steps.edit.is_some() || steps.plan.by_hand.is_some()
    }

    fn unlinking_steps(&self, record: Record) -> Steps {
        let mut steps = Steps { record, edit: None, files: Vec::new(), keeps_files: false, plan: self.empty_plan() };
        if let Err(Refusal(reason)) = self.plan_removal_of_line(&mut steps) {
            steps.keeps_files = !steps.record.gives_back_theme_file();
            let layout = &steps.record.layout;
            let mut by_hand = format!(
                "{} still selects Redye's theme, because {reason}. Remove that setting yourself.",
                layout.config.display()
            );
            if steps.keeps_files && layout.theme_file.exists() {
                by_hand +=
                    &format!(" {} stays until you have done so and unlinked again.", layout.theme_file.display());
            }
            steps.plan.by_hand = Some(by_hand);
        }
        if !steps.keeps_files {
            self.plan_removal_of_files(&mut steps);
            steps.plan.changes.extend(self.program.deregistration(&steps.record.layout));
        }
        steps
    }

    fn plan_removal_of_line(&self, steps: &mut Steps) -> Result<(), Refusal> {
        let record = &steps.record;
        let path = &record.layout.config;
        // A circle of links or a folder holds no line.
        if real_path(path).is_symlink() || path.is_dir() {
            return Ok(());
        }
        let Some(old) = disk::read(path).map_err(|_| Refusal("it cannot be read".into()))? else { return Ok(()) };
        if let Some(before) = exact_original(record, &old) {
            return plan_edit(steps, old, before);
        }
        let had_line_before = record.edit.as_ref().is_some_and(|edit| edit.before.as_ref() == Some(&edit.after));
        if had_line_before && record.gives_back_theme_file() {
            return Ok(());
        }
        let new = match self.deselect(record, &old) {
            Ok(new) => new,
            Err(refusal) if mentions_theme(&old, &record.layout) => return Err(refusal),
            Err(_) => return Ok(()),
        };
        let still_selects = self.still_selects(&record.layout, Some(&new));
        plan_edit(steps, old, Some(new))?;
        if still_selects { Err(Refusal("it does so in a line that Redye did not write".into())) } else { Ok(()) }
    }

    /// Whether a config that Redye cannot edit makes the program show Redye's file.
    pub(super) fn still_selects(&self, layout: &Layout, config: Option<&[u8]>) -> bool {
        let Some(config) = config else { return false };
        let Ok(decoded) = ConfigText::decode(config) else { return false };
        mentions_theme(config, layout) && self.program.obstacle(self.machine, layout, &decoded.text).is_none()
    }

    fn plan_removal_of_files(&self, steps: &mut Steps) {
        let samples = self.own_files(&steps.record.layout).unwrap_or_default();
        let is_now_the_users = |path: &Path, found: &[u8]| {
            samples.iter().any(|(own, sample)| own == path && !found.is_empty() && !resembles(found, sample))
        };
        for file in steps.record.files.iter().rev() {
            let found = disk::read(&file.path).ok().flatten();
            if found.as_ref().is_some_and(|found| is_now_the_users(&file.path, found)) {
                continue;
            }
            let path = file.path.clone();
            let change = match &file.before {
                Some(before) if found.as_deref() != Some(before.bytes()) => FileChange::Write { path },
                None if path.symlink_metadata().is_ok() => FileChange::Remove { path },
                _ => continue,
            };
            steps.plan.changes.push(change);
            steps.files.push(file.clone());
        }
    }
}

/// The config as it was before linking, where `None` is no file, if the user has not changed it since.
fn exact_original(record: &Record, config: &[u8]) -> Option<Option<Vec<u8>>> {
    let edit = record.edit.as_ref()?;
    let after = edit.after.bytes();
    let was_cut_short = |before: &[u8]| {
        record.is_unfinished()
            && (disk::is_partly_overwritten(config, before, after)
                || disk::is_partly_overwritten(config, after, before))
    };
    match record.original() {
        Some(before) if config == after || config == before || was_cut_short(before) => Some(Some(before.to_vec())),
        // A config that has been moved behind a link since is the user's now.
        None if config == after && edit.real_path == real_path(&record.layout.config) => Some(None),
        _ => None,
    }
}

fn plan_edit(steps: &mut Steps, old: Vec<u8>, new: Option<Vec<u8>>) -> Result<(), Refusal> {
    if new.as_ref() == Some(&old) {
        return Ok(());
    }
    let path = steps.record.layout.config.clone();
    if let Some(reason) = disk::why_not_writable(&path) {
        return Err(Refusal(reason));
    }
    steps.plan.changes.push(match &new {
        Some(new) => FileChange::Edit { path, diff: config_text::diff(&old, new) },
        None => FileChange::Remove { path },
    });
    steps.edit = Some(Edit { old: Some(old), new });
    Ok(())
}

fn mentions_theme(config: &[u8], layout: &Layout) -> bool {
    // Without the zero bytes, UTF-16 reads as well.
    let text = String::from_utf8_lossy(config).replace('\0', "").to_lowercase();
    let stem = layout.theme_file.file_stem().unwrap_or_default().to_string_lossy().to_lowercase();
    text.contains("redye") || text.contains(&stem)
}
