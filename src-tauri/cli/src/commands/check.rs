//! `redye check`.

use std::path::{Path, PathBuf};

use redye_core::{Code, CustomCss, Diagnostic, Error, Library, Loaded, SettingsFile};
use serde::Serialize;

use crate::{
    args::CheckArgs,
    libraries::Libraries,
    output::{self, Failure, Outcome},
};

#[derive(Serialize)]
struct CheckedFile {
    path: String,
    ok: bool,
    diagnostics: Vec<Diagnostic>,
}

pub fn run(args: &CheckArgs) -> Outcome {
    let mut checker = Checker { strict: args.strict, ..Checker::default() };
    for path in &args.paths {
        if path.is_dir() {
            checker.check_folder(path)?;
        } else {
            checker.check_file(path)?;
        }
    }

    let Checker { files, folder_problems, .. } = checker;
    for problem in &folder_problems {
        output::error(problem);
    }
    if args.json {
        output::print_json(&files)?;
    } else {
        print_report(&files)?;
    }
    if files.iter().all(|file| file.ok) && folder_problems.is_empty() { Ok(()) } else { Err(Failure::Reported) }
}

#[derive(Default)]
struct Checker {
    /// Whether warnings fail too.
    strict: bool,
    /// Opened for the first theme, as settings can be checked without a config folder.
    libraries: Option<Libraries>,
    files: Vec<CheckedFile>,
    folder_problems: Vec<Error>,
}

impl Checker {
    fn libraries(&mut self) -> Result<&mut Libraries, Error> {
        let libraries = match self.libraries.take() {
            Some(libraries) => libraries,
            None => Libraries::open()?,
        };
        Ok(self.libraries.insert(libraries))
    }

    fn check_file(&mut self, path: &Path) -> Result<(), Error> {
        let diagnostics = match check_config_file(path) {
            Some(diagnostics) => diagnostics,
            None => Loaded::diagnostics_of(&self.libraries()?.load_named_file(path)),
        };
        self.record(path.to_owned(), diagnostics);
        Ok(())
    }

    /// The themes of a folder may build on each other.
    fn check_folder(&mut self, folder: &Path) -> Result<(), Error> {
        let library = self.libraries()?.of_tree(folder);
        let root = library.folder().unwrap_or(folder);
        let count_before = self.files.len();
        for file in library.files() {
            if let Some(diagnostics) = check_listed_file(&library, &file) {
                let relative = file.strip_prefix(root).unwrap_or(&file);
                self.record(folder.join(relative), diagnostics);
            }
        }
        if self.files.len() == count_before {
            output::warning(&Error::new(Code::NotATheme, format!("{} has no theme files", folder.display())));
        }
        self.folder_problems.extend(library.problems());
        Ok(())
    }

    fn record(&mut self, path: PathBuf, diagnostics: Vec<Diagnostic>) {
        let fails = diagnostics.iter().any(|diagnostic| self.strict || diagnostic.is_error());
        self.files.push(CheckedFile { path: path.display().to_string(), ok: !fails, diagnostics });
    }
}

/// Gives nothing for a file that was never meant as a theme.
fn check_listed_file(library: &Library, file: &Path) -> Option<Vec<Diagnostic>> {
    let is_at_the_top = file.parent() == library.folder();
    if is_at_the_top && let Some(diagnostics) = check_config_file(file) {
        return Some(diagnostics);
    }
    let themes = library.load_file(file);
    if !themes.iter().any(Loaded::is_theme) {
        return None;
    }
    Some(Loaded::diagnostics_of(&themes))
}

/// Gives nothing unless the file is a `config.json` or a `custom.css`.
fn check_config_file(path: &Path) -> Option<Vec<Diagnostic>> {
    match path.file_name()?.to_str()? {
        "config.json" if path.exists() => Some(SettingsFile::read_path(path).all_diagnostics()),
        "custom.css" if path.exists() => Some(CustomCss::read(path).diagnostics),
        _ => None,
    }
}

fn print_report(files: &[CheckedFile]) -> Outcome {
    let mut errors = 0;
    let mut warnings = 0;
    for file in files {
        output::diagnostics(&file.diagnostics);
        for diagnostic in &file.diagnostics {
            if diagnostic.is_error() {
                errors += 1;
            } else {
                warnings += 1;
            }
        }
    }
    let files = count(files.len(), "file");
    output::print(format!("Checked {files}: {}, {}\n", count(errors, "error"), count(warnings, "warning")))
}

fn count(number: usize, noun: &str) -> String {
    if number == 1 { format!("1 {noun}") } else { format!("{number} {noun}s") }
}
