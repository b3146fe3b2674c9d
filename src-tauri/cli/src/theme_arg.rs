//! THEME on the command line: an id, a name or a file's path.

use std::path::Path;

use redye_core::{Code, Error, Loaded, slug};

use crate::{
    args::ThemeArg,
    libraries::{Libraries, user_library},
    output,
};

impl ThemeArg {
    /// Loads the theme and prints its warnings. A theme with an error is refused.
    pub fn load(&self) -> Result<Loaded, Error> {
        let theme = self.pick(self.candidates()?)?;
        output::diagnostics(&theme.checked()?);
        Ok(theme)
    }

    /// The themes that `--variant` chooses from.
    fn candidates(&self) -> Result<Vec<Loaded>, Error> {
        if self.is_file() {
            let file = Path::new(&self.theme);
            return Ok(Libraries::open()?.load_named_file(file));
        }
        let library = user_library()?;
        let theme = library.load(&self.theme)?;
        if self.variant.is_some()
            && theme.program().is_none()
            && let Some(file) = theme.path()
        {
            return Ok(library.load_file(file));
        }
        Ok(vec![theme])
    }

    /// A bare word that is both a file and a theme's id means the theme.
    fn is_file(&self) -> bool {
        let path = Path::new(&self.theme);
        if path.is_absolute() || self.theme.starts_with('.') {
            return true;
        }
        if path.symlink_metadata().is_err() || path.is_dir() {
            return false;
        }
        let is_bare_word = path.components().count() == 1 && path.extension().is_none();
        let is_an_id = is_bare_word && user_library().is_ok_and(|library| library.load(&self.theme).is_ok());
        !is_an_id
    }

    /// Of a file's themes, the one that `--variant` names, or else the first.
    pub fn pick(&self, mut themes: Vec<Loaded>) -> Result<Loaded, Error> {
        let position = match &self.variant {
            Some(variant) => position_of(variant, &themes)?,
            None => 0,
        };
        Ok(themes.swap_remove(position))
    }
}

fn position_of(variant: &str, themes: &[Loaded]) -> Result<usize, Error> {
    let key = |name: &str| slug(name).replace('-', "");
    let wanted = key(variant);
    for (position, theme) in themes.iter().enumerate() {
        let last_segment = theme.id().rsplit('/').next().unwrap_or_default();
        if key(theme.name()) == wanted || key(last_segment) == wanted {
            return Ok(position);
        }
    }
    // If the file is broken, its errors explain the missing variant best.
    themes[0].checked()?;
    let names: Vec<&str> = themes.iter().map(Loaded::name).collect();
    Err(Error::new(Code::UnknownTheme, format!("the file has no theme `{variant}`"))
        .help(format!("it has `{}`", names.join("`, `"))))
}
