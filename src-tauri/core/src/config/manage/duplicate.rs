//! A copy of a theme to edit.

use std::path::Path;

use super::{Added, add};
use crate::{ConfigDir, Error, Library, base::names, output::export};

/// Copies a theme under a new name. A user's own file keeps its text; any other becomes a YAML file of its colours.
pub fn duplicate_theme(dir: &ConfigDir, library: &Library, theme: &str) -> Result<Added, Error> {
    let theme = library.load(theme)?;
    let themes = dir.themes();
    let own_file = theme.path().and_then(|path| path.strip_prefix(&themes).ok()).filter(|_| theme.is_native());
    // Beside the original, where its base may be.
    let folder = own_file.and_then(Path::parent).unwrap_or(Path::new(""));
    let stem = names::file_stem(names::last_segment(theme.id())).unwrap_or_else(|| "theme".into());
    let extension = own_file.and_then(Path::extension).unwrap_or("yaml".as_ref());
    let file = |suffix: &str| folder.join(format!("{stem}-{}", names::slug(suffix))).with_extension(extension);
    let mut suffixes = (1..).map(|number| if number == 1 { "copy".into() } else { format!("copy {number}") });
    let suffix = suffixes.find(|suffix| library.file_with_id(&names::id_of(&file(suffix))).is_none());
    let suffix = suffix.unwrap_or_default();
    let name = format!("{} {suffix}", theme.name());
    let text = match own_file {
        Some(_) => theme.text_with_name(&name),
        None => theme.checked().map(|_| export::editable_copy(&theme, &name))?,
    };
    add(dir, library, &file(&suffix), text.as_bytes())
}
