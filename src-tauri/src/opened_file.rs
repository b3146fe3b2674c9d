//! The theme file that the app was launched with. Its path stays here: a page can only act on the one that is open.

use std::{
    path::{Path, PathBuf},
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use serde::Serialize;
use tauri::{AppHandle, Emitter, Manager, async_runtime::spawn_blocking, command};
use tauri_plugin_redye::{Code, Diagnostic, Engine, Error, Event, Loaded, Mode, RedyeExt, import_paths};

const MOST_ERRORS_SHOWN: usize = 5;

#[derive(Default)]
pub struct OpenedFile(Mutex<Option<File>>);

#[derive(Clone)]
struct File {
    path: PathBuf,
    /// At least one.
    themes: Vec<Arc<Loaded>>,
    /// The position of the theme that is previewed.
    shown: usize,
    is_in_themes_folder: bool,
    /// Why nothing is previewed.
    failure: Option<Error>,
}

/// What the bar shows.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Offer {
    file_name: String,
    theme_name: String,
    modes: Vec<Mode>,
    shown: usize,
    theme_count: usize,
    is_in_themes_folder: bool,
    failure: Option<Error>,
}

impl File {
    fn read(engine: &Engine, path: &Path) -> File {
        let listed = listed_themes(engine, path);
        let is_in_themes_folder = listed.is_some();
        let themes = match listed {
            Some(themes) => themes,
            // As an import reads it: its base may lie beside it, and it may include any file.
            None => engine.library().extended_by_folder(path.parent().unwrap_or(path)).load_trusted_file(path),
        };
        let mode = engine.chosen().mode;
        File {
            path: path.to_owned(),
            shown: themes.iter().position(|theme| theme.modes().contains(&mode)).unwrap_or(0),
            is_in_themes_folder,
            failure: failure_of(&themes, path),
            themes: themes.into_iter().map(Arc::new).collect(),
        }
    }

    fn preview(&self, engine: &Engine, position: usize) -> Result<(), Error> {
        let Some(theme) = self.themes.get(position) else {
            return Err(Error::new(Code::UnknownTheme, "the file has no such theme"));
        };
        if self.is_in_themes_folder { engine.preview(Some(theme.id())) } else { engine.preview_loaded(theme.clone()) }
    }

    /// Copies the file into the themes folder unless it is there, and gives the id that the theme on screen has there.
    fn add(&self, engine: &Engine) -> Result<String, Error> {
        if self.is_in_themes_folder {
            return Ok(self.themes[self.shown].id().into());
        }
        let results = import_paths(engine.dir(), engine.library(), std::slice::from_ref(&self.path), |_, _| {});
        let Some(result) = results.into_iter().find(|result| result.source == self.path) else {
            return Err(Error::new(Code::Unreadable, format!("`{}` is no longer a file", name_of(&self.path))));
        };
        let added = result.outcome?;
        engine.rescan();
        match engine.library().load_file(&added.path).get(self.shown) {
            Some(theme) => Ok(theme.id().into()),
            None => Ok(added.id),
        }
    }

    fn offer(&self) -> Offer {
        let theme = &self.themes[self.shown];
        Offer {
            file_name: name_of(&self.path),
            theme_name: theme.name().into(),
            modes: theme.modes(),
            shown: self.shown,
            theme_count: self.themes.len(),
            is_in_themes_folder: self.is_in_themes_folder,
            failure: self.failure.clone(),
        }
    }
}

fn name_of(path: &Path) -> String {
    let name = path.file_name().unwrap_or(path.as_os_str());
    redye_core::printable(&name.to_string_lossy())
}

/// The file's themes, if it is one of those that the library lists.
fn listed_themes(engine: &Engine, path: &Path) -> Option<Vec<Loaded>> {
    let listed_path = path_in_folder(path, &engine.dir().themes())?;
    // The file may be newer than the watcher's last report.
    engine.rescan();
    if !engine.library().files().contains(&listed_path) {
        return None;
    }
    Some(engine.library().load_file(&listed_path))
}

/// The path by way of `folder`, even if either of them is given through a link.
fn path_in_folder(path: &Path, folder: &Path) -> Option<PathBuf> {
    let real_folder = dunce::canonicalize(folder).ok()?;
    for ancestor in path.ancestors() {
        if dunce::canonicalize(ancestor).is_ok_and(|real| real == real_folder) {
            return Some(folder.join(path.strip_prefix(ancestor).ok()?));
        }
    }
    let real = dunce::canonicalize(path).ok()?;
    Some(folder.join(real.strip_prefix(real_folder).ok()?))
}

/// An error in any of a file's themes counts, as it would keep the file from being imported.
fn failure_of(themes: &[Loaded], path: &Path) -> Option<Error> {
    let mut errors = Loaded::diagnostics_of(themes);
    errors.retain(Diagnostic::is_error);
    if errors.is_empty() {
        return None;
    }
    errors.truncate(MOST_ERRORS_SHOWN);
    let mut failure = Error::new(Code::BrokenTheme, format!("`{}` cannot be previewed", name_of(path)));
    failure.diagnostics = errors;
    Some(failure)
}

fn opened(app: &AppHandle) -> MutexGuard<'_, Option<File>> {
    app.state::<OpenedFile>().inner().0.lock().unwrap_or_else(PoisonError::into_inner)
}

fn is_previewed(file: &Option<File>) -> bool {
    file.as_ref().is_some_and(|file| file.failure.is_none())
}

fn announce_change(app: &AppHandle) {
    // Sending fails only while the app is closing.
    let _ = app.emit("opened-file-changed", ());
}

/// Previews the file in place of any that was opened before.
pub fn open(app: &AppHandle, path: &Path) {
    let engine = app.redye();
    let mut file = File::read(engine, path);
    let mut current = opened(app);
    if file.failure.is_none() {
        file.failure = file.preview(engine, file.shown).err();
    }
    if file.failure.is_some() && is_previewed(&current) {
        // Ending a preview loads nothing, so it cannot fail.
        let _ = engine.preview(None);
    }
    *current = Some(file);
    drop(current);
    announce_change(app);
}

/// Choosing any theme ends the preview, and so the offer.
pub fn close_when_a_theme_is_chosen(app: &AppHandle) {
    let handle = app.clone();
    app.redye().subscribe(move |event| {
        let Event::Status(_) = event else { return };
        let mut current = opened(&handle);
        // The event's own status may be older than the preview.
        if is_previewed(&current) && !handle.redye().status().previewing {
            *current = None;
            drop(current);
            announce_change(&handle);
        }
    });
}

fn none_is_open() -> Error {
    Error::new(Code::UnknownTheme, "no file is being previewed")
}

fn previewed(current: &mut Option<File>) -> Result<&mut File, Error> {
    current.as_mut().filter(|file| file.failure.is_none()).ok_or_else(none_is_open)
}

#[command]
pub async fn opened_file(app: AppHandle) -> Option<Offer> {
    opened(&app).as_ref().map(File::offer)
}

/// Previews another of the file's themes.
#[command]
pub async fn show_opened_theme(app: AppHandle, position: usize) -> Result<(), Error> {
    let mut current = opened(&app);
    let file = previewed(&mut current)?;
    file.preview(app.redye(), position)?;
    file.shown = position;
    drop(current);
    announce_change(&app);
    Ok(())
}

/// Gives the id for the page to choose.
#[command]
pub async fn add_opened_file(app: AppHandle) -> Result<String, Error> {
    let file = previewed(&mut opened(&app))?.clone();
    match spawn_blocking(move || file.add(app.redye())).await {
        Ok(result) => result,
        Err(error) => Err(Error::new(Code::System, format!("the file could not be added: {error}"))),
    }
}

#[command]
pub async fn dismiss_opened_file(app: AppHandle) -> Result<(), Error> {
    let mut current = opened(&app);
    if is_previewed(&current) {
        app.redye().preview(None)?;
    }
    *current = None;
    drop(current);
    announce_change(&app);
    Ok(())
}
