use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
};

use redye_core::{ConfigDir, Library, Mode, OperatingSystem, Places};
use redye_programs::{Current, Plan, ProgramState, Programs};

pub const KITTY: &str = ".config/kitty/kitty.conf";
pub const KITTY_THEME: &str = ".config/kitty/redye.conf";
pub const KITTY_RECORD: &str = ".local/state/redye/links/kitty.json";
pub const DRACULA: &str = "#282a36";
pub const NORD: &str = "#2e3440";

pub struct Home {
    folder: tempfile::TempDir,
    pub places: Places,
    pub dir: ConfigDir,
    pub programs: Programs,
}

/// Each file's bytes, each link's target, and each folder.
pub type Tree = BTreeMap<PathBuf, String>;

pub fn theme(id: &str) -> Current {
    Current::new(&Library::bundled().load(id).unwrap(), Mode::Dark, None)
}

impl Home {
    pub fn new() -> Home {
        let folder = tempfile::tempdir().unwrap();
        let places = Places::new(OperatingSystem::Linux, folder.path())
            .with_variable("XDG_DATA_DIRS", folder.path().join("share"))
            .with_variable("XDG_CONFIG_DIRS", folder.path().join("etc"));
        let dir = ConfigDir::new(folder.path().join("own"));
        Home { programs: Programs::new(dir.clone(), places.clone()), folder, places, dir }
    }

    pub fn path(&self, below_home: &str) -> PathBuf {
        self.folder.path().join(below_home)
    }

    pub fn write(&self, path: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(path).parent().unwrap()).unwrap();
        fs::write(self.path(path), content).unwrap();
    }

    pub fn read(&self, path: &str) -> String {
        String::from_utf8_lossy(&fs::read(self.path(path)).unwrap_or_default()).into_owned()
    }

    pub fn link(&self, name: &str) -> Plan {
        self.link_with(name, &theme("nord"))
    }

    pub fn link_with(&self, name: &str, theme: &Current) -> Plan {
        let plan = self.programs.plan_link(name).unwrap();
        assert_eq!(self.programs.link(&plan, theme).unwrap().problem, None, "{name}");
        plan
    }

    pub fn unlink(&self, name: &str) -> Plan {
        let plan = self.programs.plan_unlink(name).unwrap();
        assert_eq!(self.programs.unlink(&plan).unwrap().problem, None, "{name}");
        plan
    }

    pub fn state(&self, name: &str) -> ProgramState {
        self.programs.list().into_iter().find(|state| state.name == name).unwrap()
    }

    /// All but Redye's own state.
    pub fn tree(&self) -> Tree {
        let mut tree = Tree::new();
        add_to_tree(self.folder.path(), &mut tree);
        tree.retain(|path, _| *path != self.path(".local") && !path.starts_with(self.path(".local/state")));
        tree
    }
}

fn add_to_tree(folder: &Path, tree: &mut Tree) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let description = match fs::read_link(&path) {
            Ok(target) => format!("a link to {}", target.display()),
            Err(_) if path.is_dir() => {
                add_to_tree(&path, tree);
                "a folder".into()
            }
            Err(_) => fs::read(&path).unwrap().escape_ascii().to_string(),
        };
        tree.insert(path, description);
    }
}
