//! Finds a theme by its id, or by what people call it.

use std::{collections::BTreeSet, path::Path, sync::Arc};

use super::{
    bundled::{Bundled, DEFAULT_THEME},
    file_theme::FileTheme,
    folder::Folder,
    installed::Installed,
    name_table::{MatchBy, Matches, NameTable},
};
use crate::{
    base::{
        diagnostic::{Code, Error, quote},
        names,
    },
    model::app_variables::Variables,
    themes::installed::{Program, split_id},
};

/// How many ids the message about an ambiguous name gives.
const IDS_SHOWN: usize = 8;

/// The places that themes come from.
///
/// A `child` is the theme whose base is being looked for. It is never its own answer, so that a file can name the
/// bundled theme that it shadows as its base.
#[derive(Clone)]
pub(super) struct Sources {
    /// Searched in order, before the bundled themes.
    pub folders: Vec<Arc<Folder>>,
    pub bundled: Arc<Bundled>,
    /// Searched last, so that installing a theme changes what no other name finds.
    pub installed: Option<Arc<Installed>>,
    pub variables: Arc<Variables>,
}

impl Sources {
    /// Nothing, while they are turned off.
    pub fn installed(&self) -> Option<&Installed> {
        self.installed.as_deref().filter(|installed| installed.is_on())
    }

    pub fn find_installed_by_id(&self, id: &str) -> Option<FileTheme> {
        self.installed()?.find_by_id(id)
    }

    /// For a name that no other theme has.
    pub fn find_installed_by_name(&self, query: &str) -> Result<FileTheme, Error> {
        let Some(installed) = self.installed() else { return Err(unknown_theme(query)) };
        installed.find_by_name(query)?.ok_or_else(|| unknown_theme(query))
    }

    /// The theme with this id or name.
    pub fn find(&self, query: &str) -> Result<FileTheme, Error> {
        let id = names::id_of(Path::new(query));
        if let Some(theme) = self.find_by_id(&id, None).or_else(|| self.find_installed_by_id(&id)) {
            return Ok(theme);
        }
        match self.find_by_name(query, None) {
            Err(error) if error.code == Code::UnknownTheme => {}
            outcome => return outcome,
        }
        if let Some(theme) = self.find_broken_file(&id) {
            return Ok(theme);
        }
        if let Some((program, _)) = split_id(&id) {
            return Err(self.not_installed(query, program));
        }
        match self.find_installed_by_name(query) {
            Err(error) if error.code == Code::UnknownTheme => Err(self.with_suggestion(error, query)),
            outcome => outcome,
        }
    }

    fn not_installed(&self, query: &str, program: &Program) -> Error {
        match &self.installed {
            None => unknown_theme(query),
            Some(installed) if installed.is_on() => {
                let message = format!("{} is not installed in {}", quote(query), program.name);
                Error::new(Code::UnknownTheme, message).help("install it there, or choose another theme")
            }
            Some(_) => unknown_theme(query).help("installed themes are off; remove `installed` from config.json"),
        }
    }

    /// The theme with exactly this id, or the first theme of the file with this id. It reads no other file.
    pub fn find_by_id(&self, id: &str, child: Option<&FileTheme>) -> Option<FileTheme> {
        let is_wanted = |theme: &FileTheme| {
            let is_child = child.is_some_and(|child| child.is_same_as(theme));
            !is_child && (theme.id == id || theme.file_id == id)
        };
        // A bundled theme builds on bundled themes only, whatever the user shadows.
        let folders = if child.is_some_and(FileTheme::is_bundled) { &[] } else { self.folders.as_slice() };
        for folder in folders {
            for file_id in possible_file_ids(id) {
                let Some(file) = folder.file_with_id(file_id) else { continue };
                let document = folder.read(&file, &self.variables);
                if !document.is_theme {
                    continue;
                }
                if let Some(theme) = FileTheme::all_in(document, file_id).into_iter().find(is_wanted) {
                    return Some(theme);
                }
            }
        }
        possible_file_ids(id).into_iter().flat_map(|file_id| self.bundled.themes_in(file_id)).find(is_wanted)
    }

    /// The theme that a base names by its id, or by its path from a folder that the child is in.
    pub fn find_base_by_id(&self, written: &str, child: &FileTheme, order: Order) -> Option<FileTheme> {
        let mut ids = possible_base_ids(written, child);
        if order == Order::TopFirst {
            ids.rotate_right(1);
        }
        ids.iter().find_map(|id| self.find_by_id(id, Some(child)))
    }

    /// A file may be too broken to show which themes it has. Its errors say more than "there is no such theme".
    pub fn find_broken_file(&self, id: &str) -> Option<FileTheme> {
        let folder = self.folders.first()?;
        for file_id in possible_file_ids(id) {
            let Some(file) = folder.file_with_id(file_id) else { continue };
            let document = folder.read(&file, &self.variables);
            if !document.report.has_errors() || !folder.root.join(&file).exists() {
                return None;
            }
            let mut theme = FileTheme::all_in(document, file_id).into_iter().next()?;
            theme.id = id.to_owned();
            return Some(theme);
        }
        None
    }

    /// Ignores case, accents and separators, and takes a last segment or a display name that only one theme has.
    /// Names are inside the files, so this reads every file that has not been read yet.
    pub fn find_by_name(&self, query: &str, child: Option<&FileTheme>) -> Result<FileTheme, Error> {
        let key = names::key(query);
        if key.is_empty() {
            return Err(unknown_theme(query));
        }
        let mut candidates = self.candidates(&key, MatchBy::WholeId, child);
        if candidates.count == 0 {
            candidates = self.candidates(&key, MatchBy::Name, child);
        }
        match candidates.first_ids.as_slice() {
            [] => Err(unknown_theme(query)),
            [id] => self.find_by_id(id, child).ok_or_else(|| unknown_theme(query)),
            ids => {
                if let Some(child) = child
                    && let Some(base) = self.nearest_with_name(&key, child)
                {
                    return Ok(base);
                }
                let message = format!("{} themes go by {}", candidates.count, quote(query));
                let mut help = format!("use an id: `{}`", ids.join("`, `"));
                if candidates.count > ids.len() {
                    help += &format!(", and {} more", candidates.count - ids.len());
                }
                Err(Error::new(Code::AmbiguousTheme, message).help(help))
            }
        }
    }

    /// Of several themes with one name, the one that is closer to the child than any other.
    fn nearest_with_name(&self, key: &str, child: &FileTheme) -> Option<FileTheme> {
        let path = child.path()?;
        let folder = self.folders.iter().find(|folder| folder.id_of_file(path).is_some())?;
        let table = folder.name_table(&self.variables);
        let matches = table.matches(key, MatchBy::Name)?;
        for prefix in folder_prefixes(&child.file_id) {
            let below = matches.range(prefix.to_owned()..).map(|(id, _)| id).take_while(|id| id.starts_with(prefix));
            let mut others = below.filter(|id| **id != child.id);
            match (others.next(), others.next()) {
                (None, _) => continue,
                (Some(id), None) => return self.find_by_id(id, Some(child)),
                (Some(_), Some(_)) => return None,
            }
        }
        None
    }

    fn candidates(&self, key: &str, by: MatchBy, child: Option<&FileTheme>) -> Candidates {
        let folder_tables = self.folder_name_tables();
        let mut matches: Vec<&Matches> = folder_tables.iter().filter_map(|table| table.matches(key, by)).collect();
        let bundled_matches = self.bundled.name_table().matches(key, by);

        let mut left_out = None;
        if let Some(child) = child
            && !child.is_bundled()
        {
            let mut files_with_its_id = matches.iter().filter_map(|found| found.get(&child.id)).flatten();
            let is_in_another_file = files_with_its_id.any(|file_id| *file_id != child.file_id);
            let is_also_bundled = bundled_matches.is_some_and(|found| found.contains_key(&child.id));
            if !is_in_another_file && !is_also_bundled {
                left_out = Some(child.id.as_str());
            }
        }
        matches.extend(bundled_matches);
        Candidates::merge(matches, left_out)
    }

    /// Adds "did you mean" to the error, if some theme's name is close to the query.
    pub fn with_suggestion(&self, error: Error, query: &str) -> Error {
        let typed = names::last_segment(query);
        let folder_tables = self.folder_name_tables();
        let mut nearest: Vec<(String, &str)> = folder_tables.iter().filter_map(|table| table.closest(typed)).collect();
        nearest.extend(self.bundled.name_table().closest(typed));
        nearest.sort();

        let best_key = names::closest(typed, nearest.iter().map(|(key, _)| key.as_str()));
        match nearest.iter().find(|(key, _)| Some(key.as_str()) == best_key) {
            Some((_, id)) => error.help(format!("did you mean `{id}`?")),
            None => error,
        }
    }

    fn folder_name_tables(&self) -> Vec<Arc<NameTable>> {
        self.folders.iter().map(|folder| folder.name_table(&self.variables)).collect()
    }

    /// The id that a file has in one of the folders, or would have at the top of one.
    pub fn id_of_file(&self, path: &Path) -> String {
        match self.folders.iter().find_map(|folder| folder.id_of_file(path)) {
            Some(id) => id,
            None => names::id_of(Path::new(path.file_name().unwrap_or_default())),
        }
    }
}

/// The themes that go by one name.
#[derive(Default)]
struct Candidates {
    count: usize,
    /// In alphabetical order, and at most [`IDS_SHOWN`].
    first_ids: Vec<String>,
}

impl Candidates {
    /// Thousands of themes may share a name, so the largest set is counted without going through it.
    fn merge(mut sets: Vec<&Matches>, left_out: Option<&str>) -> Candidates {
        sets.sort_by_key(|set| set.len());
        let Some(largest) = sets.pop() else { return Candidates::default() };
        let mut ids: BTreeSet<&str> = BTreeSet::new();
        for set in sets {
            ids.extend(set.keys().map(String::as_str).filter(|id| !largest.contains_key(*id)));
        }
        let mut count = largest.len() + ids.len();
        if let Some(id) = left_out
            && (largest.contains_key(id) || ids.contains(id))
        {
            count -= 1;
        }

        // One more than is shown, in case the one to leave out is among them.
        ids.extend(largest.keys().take(IDS_SHOWN + 1).map(String::as_str));
        let first_ids = ids.into_iter().filter(|id| Some(*id) != left_out).take(IDS_SHOWN).map(String::from).collect();
        Candidates { count, first_ids }
    }
}

/// Where a base's id is looked for first.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Order {
    NearestFirst,
    TopFirst,
}

/// Whether a base is one of the three that any theme may start from, which no file in a subfolder stands in for.
pub(crate) fn is_standard_base(written: &str) -> bool {
    ["dark", "light", DEFAULT_THEME].iter().any(|id| id.eq_ignore_ascii_case(written.trim()))
}

/// The ids that a base may stand for: in the child's folder, then in each folder above it.
pub(super) fn possible_base_ids(written: &str, child: &FileTheme) -> Vec<String> {
    let id = names::id_of(Path::new(written));
    if is_standard_base(written) {
        return vec![id];
    }
    folder_prefixes(&child.file_id).into_iter().map(|prefix| format!("{prefix}{id}")).collect()
}

/// For `pack/warm/ember`, these are `pack/warm/`, `pack/` and the empty prefix of the top.
fn folder_prefixes(file_id: &str) -> Vec<&str> {
    let mut prefixes: Vec<&str> = file_id.rmatch_indices('/').map(|(slash, _)| &file_id[..=slash]).collect();
    prefixes.push("");
    prefixes
}

/// `pack/ember` is either a file, or the theme `ember` in the file `pack`.
pub(super) fn possible_file_ids(id: &str) -> Vec<&str> {
    match id.rsplit_once('/') {
        Some((file_id, _)) => vec![id, file_id],
        None => vec![id],
    }
}

pub(super) fn unknown_theme(query: &str) -> Error {
    Error::new(Code::UnknownTheme, format!("there is no theme {}", quote(query))).help("`redye list` shows the ids")
}
