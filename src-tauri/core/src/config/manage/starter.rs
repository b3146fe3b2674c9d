//! A commented theme file to start from.

use serde_json::json;

use super::Added;
use crate::{
    Code, Color, ConfigDir, Error, Library, Mode,
    base::{file_name, files, names},
    read::formats::one_line,
    themes::schema,
};

const OFFERED: [&str; 9] = [
    "--bg-primary",
    "--bg-secondary",
    "--text-primary",
    "--text-secondary",
    "--accent",
    "--border",
    "--success",
    "--warning",
    "--error",
];

/// Writes a starter file into the themes folder, and the schema that gives it completion. It replaces no file.
pub fn create_theme(
    dir: &ConfigDir,
    library: &Library,
    name: &str,
    base: &str,
    accent: Option<Color>,
) -> Result<Added, Error> {
    let name = one_line(file_name::strip_extension(name));
    let id = names::file_stem(&name)
        .ok_or_else(|| Error::new(Code::InvalidValue, "a theme's name needs a letter or a digit"))?;
    if let Some(path) = library.file_with_id(&id) {
        return Err(
            Error::new(Code::Conflict, format!("{} exists already", path.display())).help("choose another name")
        );
    }
    let base = library.load(base)?;
    base.checked()?;
    // JSON's strings are YAML's too.
    let mut text = format!(
        "{}# Choose this theme, and every window changes as you save.\n\
         name: {}\n\
         # What you leave out comes from the base, or is derived from what you state.\n\
         base: {}\n\
         # Values are CSS. Keep the quotes around hex colours, since # starts a comment.\n\
         colors:\n",
        schema::modeline(),
        json!(name),
        json!(base.id()),
    );
    let modes = base.modes();
    let vars = base.resolve(None, accent).vars;
    for token in OFFERED {
        let is_stated = token == "--accent" && (accent.is_some() || modes.len() == 1);
        text += &format!("  {}{token}: \"{}\"\n", if is_stated { "" } else { "# " }, vars[token]);
    }
    text += "# To give each mode colours of its own:\n";
    for mode in Mode::ALL {
        let background = if modes.contains(&mode) { base.clone() } else { library.built_in() }
            .resolve(Some(mode), None)
            .background();
        text += &format!("# {mode}:\n#   colors:\n#     --bg-primary: \"{background}\"\n");
    }
    let path = dir.themes().join(format!("{id}.yaml"));
    files::write_new(&path, text.as_bytes())?;
    // Completion is a convenience, and the theme works without it.
    let _ = library.write_schema(dir);
    Ok(Added { id, path, is_new: true, warnings: Vec::new() })
}
