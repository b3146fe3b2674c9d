//! A temporary home folder for the terminals' tests.

use std::{fs, path::PathBuf};

use redye_core::{Library, OperatingSystem, Places};
use tempfile::TempDir;

use crate::{
    machine::Machine,
    program::{Layout, Program},
};

pub(super) struct TestHome {
    root: TempDir,
    pub machine: Machine,
}

impl TestHome {
    /// The system's folders are beside the home folder, and `bin` is the whole `PATH`.
    pub fn new() -> TestHome {
        let root = tempfile::tempdir().unwrap();
        let places = Places::new(OperatingSystem::Linux, root.path().join("home"))
            .with_variable("PATH", root.path().join("bin"))
            .with_variable("TMUX_TMPDIR", root.path())
            .with_variable("XDG_CONFIG_DIRS", root.path().join("etc/xdg"))
            .with_variable("XDG_DATA_DIRS", root.path().join("usr/share"));
        fs::create_dir(places.home()).unwrap();
        TestHome { root, machine: Machine { places } }
    }

    pub fn with_variable(mut self, name: &str, value: impl Into<std::ffi::OsString>) -> TestHome {
        self.machine.places = self.machine.places.with_variable(name, value);
        self
    }

    pub fn with_config_folder(self, below_home: &str) -> TestHome {
        let folder = self.path("home").join(below_home);
        self.with_variable("XDG_CONFIG_HOME", folder)
    }

    pub fn path(&self, below_root: &str) -> PathBuf {
        self.root.path().join(below_root)
    }

    pub fn write(&self, below_root: &str, text: &str) -> PathBuf {
        let path = self.path(below_root);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(&path, text).unwrap();
        path
    }

    /// A command that only tells its version.
    #[cfg(unix)]
    pub fn install(&self, name: &str, version: &str) {
        use std::os::unix::fs::PermissionsExt;
        let script = self.write(&format!("bin/{name}"), &format!("#!/bin/sh\necho {name} {version}\n"));
        fs::set_permissions(script, fs::Permissions::from_mode(0o755)).unwrap();
    }

    pub fn layout(&self, program: &dyn Program) -> Layout {
        program.layout(&self.machine).unwrap()
    }

    pub fn theme_text(&self, program: &dyn Program) -> String {
        let file = b"name: Harbour\ncolors:\n  --bg-primary: '#12202b'\n  --bg-secondary: '#1a2a38'\n";
        let theme = Library::bundled().load_bytes("harbour.yaml", file).remove(0).resolve(None, None);
        program.theme_text(&self.layout(program), &theme)
    }

    /// Also checks that linking twice adds nothing and that unlinking gives the config back, with any line ends.
    #[track_caller]
    pub fn link(&self, program: &dyn Program, config: &str) -> String {
        let layout = self.layout(program);
        for config in [config, config.trim_end(), &config.replace('\n', "\r\n")] {
            let linked = program.select(&self.machine, &layout, Some(config)).unwrap();
            assert_ne!(linked, config);
            assert_eq!(program.select(&self.machine, &layout, Some(&linked)).unwrap(), linked);
            assert_eq!(self.unlink(program, &linked), config);
        }
        program.select(&self.machine, &layout, Some(config)).unwrap()
    }

    pub fn create(&self, program: &dyn Program) -> String {
        program.select(&self.machine, &self.layout(program), None).unwrap()
    }

    pub fn unlink(&self, program: &dyn Program, config: &str) -> String {
        program.deselect(&self.machine, &self.layout(program), config, None).unwrap()
    }

    #[track_caller]
    pub fn refusal(&self, program: &dyn Program, config: &str) -> String {
        program.select(&self.machine, &self.layout(program), Some(config)).unwrap_err().0
    }

    pub fn obstacle(&self, program: &dyn Program, config: &str) -> Option<String> {
        program.obstacle(&self.machine, &self.layout(program), config)
    }
}
