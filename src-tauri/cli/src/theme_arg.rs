//! THEME on the command line: an id, a name or a file's path.

use std::path::{Path, PathBuf};

use redye_core::{Code, ConfigDir, Error, Library, Loaded, slug};

use crate::{args::ThemeArg, output};

pub fn library() -> Result<Library, Error> {
    Ok(Library::open(ConfigDir::standard()?.themes()))
}

/// The library for a file, whose base may be a file beside it.
pub fn library_around(file: &Path) -> Result<Library, Error> {
    let file = std::path::absolute(file).unwrap_or_else(|_| file.into());
    let is_listed = file.starts_with(ConfigDir::standard()?.themes());
    Ok(match file.parent() {
        Some(folder) if !is_listed => library()?.with_folder(folder, false),
        _ => library()?,
    })
}

impl ThemeArg {
    /// The file that is meant, if one is. A bare word is an id first.
    pub fn file(&self) -> Option<PathBuf> {
        let path = Path::new(&self.theme);
        let is_bare_word = path.components().count() == 1 && path.extension().is_none();
        let is_there = path.symlink_metadata().is_ok() && !path.is_dir();
        let is_plainly_a_path = path.is_absolute() || self.theme.starts_with('.');
        let is_an_id = || is_bare_word && library().is_ok_and(|library| library.load(&self.theme).is_ok());
        (is_plainly_a_path || (is_there && !is_an_id())).then(|| path.into())
    }

    /// Loads the theme and prints its warnings. A theme with an error is refused.
    pub fn load(&self) -> Result<Loaded, Error> {
        let themes = match self.file() {
            Some(file) => library_around(&file)?.load_file(&file),
            None => {
                let library = library()?;
                let theme = library.load(&self.theme)?;
                theme
                    .path()
                    .filter(|_| self.variant.is_some())
                    .map_or_else(|| vec![theme.clone()], |file| library.load_file(file))
            }
        };
        let theme = self.pick(themes)?;
        output::diagnostics(&theme.checked()?);
        Ok(theme)
    }

    /// The variant that is meant, of a file's themes.
    pub fn pick(&self, mut themes: Vec<Loaded>) -> Result<Loaded, Error> {
        let position = self.variant.as_deref().map_or(Ok(0), |variant| position_of(variant, &themes))?;
        Ok(themes.swap_remove(position))
    }
}

fn position_of(variant: &str, themes: &[Loaded]) -> Result<usize, Error> {
    let same = |name: &str| slug(name).replace('-', "") == slug(variant).replace('-', "");
    themes.iter().position(|theme| same(theme.name()) || theme.id().rsplit('/').next().is_some_and(same)).ok_or_else(
        || {
            let names: Vec<&str> = themes.iter().map(Loaded::name).collect();
            let error = Error::new(Code::UnknownTheme, format!("the file has no theme `{variant}`"))
                .help(format!("it has `{}`", names.join("`, `")));
            themes[0].checked().err().unwrap_or(error)
        },
    )
}
