//! Tests of the public API. They share one binary, as linking is most of a test's build time.

mod bundled;
mod collections;
mod desktop_schemes;
mod direction;
mod dyeing;
mod editor_defaults;
mod editor_exports;
mod editors;
mod exporting;
mod exporting_programs;
mod favorites;
mod floors;
mod foreign;
mod grouping;
#[cfg(windows)]
mod held_files;
mod hosting;
mod hosting_names;
mod hosting_notations;
mod hosting_properties;
mod installed;
mod installed_live;
mod library;
mod limits;
mod live;
mod live_first_frame;
mod live_saving;
mod managing;
mod packs;
mod properties;
mod released_api;
mod released_folder;
mod resolving;
mod settings;
mod slips;
mod stylesheets;
mod terminal_includes;
mod terminal_settings;

use std::{fs, path::PathBuf};

use redye_core::{ConfigDir, Diagnostic, Library, Loaded, Resolved};

const HARBOUR: &str = "name: Harbour\nbase: dark\ncolors:\n  --bg-primary: \"#12202b\"\n  --text-primary: \"#e4ecf2\"\n  --accent: \"#4fb3d9\"\n";

fn load(name: &str, content: impl AsRef<[u8]>) -> Loaded {
    Library::bundled().load_bytes(name, content.as_ref()).remove(0)
}

#[track_caller]
fn resolve(yaml: &str) -> Resolved {
    let theme = load("test.yaml", yaml);
    theme.checked().unwrap();
    theme.resolve(None, None)
}

#[track_caller]
fn only_error(theme: &Loaded) -> Diagnostic {
    let mut errors: Vec<_> = theme.diagnostics().into_iter().filter(Diagnostic::is_error).collect();
    assert_eq!(errors.len(), 1, "{errors:#?}");
    errors.remove(0)
}

/// The message and the help together.
fn words(diagnostic: &Diagnostic) -> String {
    format!("{} {}", diagnostic.message, diagnostic.help.as_deref().unwrap_or_default())
}

/// A temporary config folder.
struct Folder(tempfile::TempDir);

impl Folder {
    fn new(files: &[(&str, &str)]) -> Folder {
        let folder = Folder(tempfile::tempdir().unwrap());
        files.iter().for_each(|(file, content)| folder.write(file, content));
        folder
    }

    fn dir(&self) -> ConfigDir {
        ConfigDir::new(self.path(""))
    }

    fn path(&self, file: &str) -> PathBuf {
        self.0.path().join("config").join(file)
    }

    fn write(&self, file: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(file).parent().unwrap()).unwrap();
        fs::write(self.path(file), content).unwrap();
    }

    fn read(&self, file: &str) -> String {
        fs::read_to_string(self.path(file)).unwrap()
    }

    fn library(&self) -> Library {
        let library = Library::open(self.dir().themes());
        library.scan(|_, _| true);
        library
    }

    /// The ids of the user's themes, sorted; a broken one has a `!`.
    fn ids(&self) -> Vec<String> {
        ids(&self.library())
    }
}

fn ids(library: &Library) -> Vec<String> {
    let themes = library.list(&Default::default()).themes.into_iter().filter(|theme| theme.path.is_some());
    let mut ids: Vec<String> = themes.map(|theme| theme.id + if theme.ok { "" } else { "!" }).collect();
    ids.sort();
    ids
}
