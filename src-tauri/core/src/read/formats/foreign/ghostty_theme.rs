//! Finds the files that Ghostty's `theme` setting names.

use std::{env, path::PathBuf, rc::Rc};

use super::config_file::{ConfigFile, Opener, Target};
use crate::{
    Mode,
    base::{
        diagnostic::{Code, Problem, Report, Span, quote},
        reach::Reach,
    },
    read::syntax::Syntax,
};

/// One entry without a mode, or one for each mode. An entry has no file if none is named or found.
pub(super) fn chosen(
    files: &[Rc<ConfigFile>],
    opener: &mut Opener<'_>,
    report: &mut Report,
) -> Vec<(Option<Mode>, Option<ConfigFile>)> {
    let last_setting = files.iter().rev().find_map(|file| Some((file, file.root.get("theme")?)));
    let Some((file, value)) = last_setting else { return vec![(None, None)] };
    let written = value.text().unwrap_or_default();
    if written.is_empty() {
        return vec![(None, None)];
    }
    let Some(names) = names_by_mode(written) else {
        let problem = Problem::warning(Code::InvalidValue, "a theme for each mode needs both modes; it was ignored");
        opener.fail(file, problem.at(value.span).help("write `theme = light:NAME,dark:NAME`"), report);
        return vec![(None, None)];
    };
    let mut themes = Vec::new();
    for (mode, name) in names {
        let found = find(name, value.span, file, opener);
        themes.push((mode, found.map_err(|problem| opener.fail(file, problem.at(value.span), report)).ok()));
    }
    themes
}

/// Reads `NAME`, or `light:NAME,dark:NAME` in either order.
fn names_by_mode(written: &str) -> Option<Vec<(Option<Mode>, &str)>> {
    let parts: Vec<_> = written.split(',').map(mode_and_name).collect();
    match parts[..] {
        [Some((first, first_name)), Some((second, second_name))] if first != second => {
            Some(vec![(Some(first), first_name), (Some(second), second_name)])
        }
        _ if parts.iter().all(Option::is_none) => Some(vec![(None, written)]),
        _ => None,
    }
}

fn mode_and_name(part: &str) -> Option<(Mode, &str)> {
    let (mode, name) = part.split_once([':', '='])?;
    let mode = match mode.trim() {
        "light" => Mode::Light,
        "dark" => Mode::Dark,
        _ => return None,
    };
    Some((mode, name.trim().trim_matches('"')))
}

fn find(name: &str, span: Span, from: &ConfigFile, opener: &mut Opener<'_>) -> Result<ConfigFile, Problem> {
    let includes = opener.includes;
    let mut paths = Vec::new();
    if name.contains(['/', '\\']) || name == ".." {
        paths.push(from.path_to(name));
    } else {
        paths.push(includes.own.with_file_name("themes").join(name));
        if includes.reach == Reach::Anywhere {
            paths.extend(theme_folders().iter().map(|folder| folder.join(name)));
        }
    }
    for path in paths {
        if let Some(file) = opener.find(from, &Target { path, written: name, span }, Syntax::Assignments)? {
            // Both modes may name it.
            opener.close(&file.path);
            return Ok(file);
        }
    }
    let help = match includes.reach {
        Reach::Anywhere => "`ghostty +list-themes` shows the names",
        _ => {
            "from here, only a `themes` folder beside this file is searched; put it there, or `redye import` the original"
        }
    };
    Err(Problem::error(Code::UnknownBase, format!("the theme {} was not found", quote(name))).help(help))
}

/// The user's own, and then those that Ghostty comes with.
fn theme_folders() -> Vec<PathBuf> {
    let variable = |name: &str| env::var_os(name).filter(|value| !value.is_empty());
    let folder_or_below_home = |name: &str, below_home: &str| match variable(name) {
        Some(folder) => Some(PathBuf::from(folder)),
        None => Some(dirs::home_dir()?.join(below_home)),
    };
    let mut folders = Vec::new();
    folders.extend(folder_or_below_home("XDG_CONFIG_HOME", ".config").map(|config| config.join("ghostty")));
    folders.extend(variable("GHOSTTY_RESOURCES_DIR").map(PathBuf::from));
    if cfg!(target_os = "macos") {
        folders.push("/Applications/Ghostty.app/Contents/Resources/ghostty".into());
    } else if cfg!(unix) {
        folders.extend(folder_or_below_home("XDG_DATA_HOME", ".local/share").map(|data| data.join("ghostty")));
        let shared = variable("XDG_DATA_DIRS").unwrap_or("/usr/local/share:/usr/share".into());
        folders.extend(env::split_paths(&shared).map(|data| data.join("ghostty")));
    }
    folders.iter().map(|folder| folder.join("themes")).collect()
}
