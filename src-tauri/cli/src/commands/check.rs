//! `redye check`.

use std::path::{Path, PathBuf};

use redye_core::{Code, CustomCss, Diagnostic, Error, Loaded, SettingsFile};
use serde::Serialize;

use crate::{
    output::{self, Failure, Outcome},
    theme_arg,
};

#[derive(Serialize)]
struct Checked {
    path: String,
    ok: bool,
    diagnostics: Vec<Diagnostic>,
}

pub fn run(paths: &[PathBuf], json: bool, strict: bool) -> Outcome {
    let (mut files, mut folder_problems) = (Vec::new(), Vec::new());
    for path in paths {
        if path.is_dir() {
            let (found, problems) = check_folder(path)?;
            files.extend(found);
            folder_problems.extend(problems);
        } else {
            let as_theme = || Ok::<_, Error>(Loaded::diagnostics_of(&theme_arg::library_around(path)?.load_file(path)));
            files.push((path.clone(), check_own_file(path).map_or_else(as_theme, Ok)?));
        }
    }
    let fails = |diagnostic: &Diagnostic| strict || diagnostic.is_error();
    let checked = |(path, diagnostics): (PathBuf, Vec<Diagnostic>)| Checked {
        path: path.display().to_string(),
        ok: !diagnostics.iter().any(fails),
        diagnostics,
    };
    let files: Vec<Checked> = files.into_iter().map(checked).collect();
    folder_problems.iter().for_each(output::error);
    if json {
        output::print_json(&files)?;
    } else {
        files.iter().for_each(|file| output::diagnostics(&file.diagnostics));
        let (errors, warnings): (Vec<_>, Vec<_>) =
            files.iter().flat_map(|file| &file.diagnostics).partition(|d| d.is_error());
        output::print(format!(
            "Checked {}: {}, {}\n",
            count(files.len(), "file"),
            count(errors.len(), "error"),
            count(warnings.len(), "warning")
        ))?;
    }
    if files.iter().all(|file| file.ok) && folder_problems.is_empty() { Ok(()) } else { Err(Failure::Reported) }
}

fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// `config.json` and `custom.css`, which are no themes.
fn check_own_file(path: &Path) -> Option<Vec<Diagnostic>> {
    match path.file_name()?.to_str().filter(|_| path.exists())? {
        "config.json" => Some(SettingsFile::read_path(path).diagnostics),
        "custom.css" => Some(CustomCss::read(path).diagnostics),
        _ => None,
    }
}

type Files = Vec<(PathBuf, Vec<Diagnostic>)>;

/// The themes of a folder may build on each other. Files that were never meant as themes are passed over.
fn check_folder(folder: &Path) -> Result<(Files, Vec<Error>), Error> {
    let library = theme_arg::library()?.with_folder(folder, true);
    let root = library.folder().unwrap_or(folder);
    let check = |file: PathBuf| {
        let relative = file.strip_prefix(root).unwrap_or(&file);
        let own = check_own_file(&file).filter(|_| relative.parent() == Some(Path::new("")));
        let diagnostics = own.or_else(|| {
            let themes = library.load_file(&file);
            themes.iter().any(Loaded::is_theme).then(|| Loaded::diagnostics_of(&themes))
        });
        Some((folder.join(relative), diagnostics?))
    };
    let files: Files = library.files().into_iter().filter_map(check).collect();
    if files.is_empty() {
        output::warning(&Error::new(Code::NotATheme, format!("{} has no theme files", folder.display())));
    }
    Ok((files, library.problems()))
}
