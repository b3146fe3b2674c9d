//! The editors, bat, Windows Terminal and Tauri apps, each in a temporary home folder.

mod bat;
mod helix;
mod neovim;
mod tauri_app;
mod vscode;
mod windows_terminal;
mod zed;

use std::{fs, path::Path};

use redye_core::{Library, Mode, OperatingSystem, Places, Resolved, write_atomic};
use serde_json::Value;
use tempfile::TempDir;

use crate::{
    machine::Machine,
    program::{Layout, Program},
};

struct Home {
    folder: TempDir,
    machine: Machine,
}

impl Home {
    fn new() -> Home {
        Home::on(OperatingSystem::Linux)
    }

    fn on(system: OperatingSystem) -> Home {
        let folder = TempDir::new().unwrap();
        let machine = Machine { places: Places::new(system, folder.path()) };
        Home { folder, machine }
    }

    fn with_variable(mut self, name: &str, value: impl Into<std::ffi::OsString>) -> Home {
        self.machine = Machine { places: self.machine.places.with_variable(name, value) };
        self
    }

    fn path(&self, below: &str) -> std::path::PathBuf {
        self.folder.path().join(below)
    }

    fn write(&self, below: &str, text: &str) {
        write_atomic(&self.path(below), text.as_bytes()).unwrap();
    }

    fn layout(&self, program: &dyn Program) -> Layout {
        program.layout(&self.machine).unwrap()
    }

    fn write_theme(&self, program: &dyn Program, mode: Mode) {
        let layout = self.layout(program);
        write_atomic(&layout.theme_file, program.theme_text(&layout, &theme(mode)).as_bytes()).unwrap();
    }

    /// The selected text, after a check that selecting again adds nothing and that deselecting gives the bytes back.
    fn round_trip(&self, program: &dyn Program, config: &str) -> String {
        let layout = self.layout(program);
        let selected = program.select(&self.machine, &layout, Some(config)).unwrap();
        assert_eq!(program.select(&self.machine, &layout, Some(&selected)).unwrap(), selected);
        assert_eq!(program.deselect(&self.machine, &layout, &selected, Some(config)).unwrap(), config);
        selected
    }

    fn refusal(&self, program: &dyn Program, config: &str) -> String {
        program.select(&self.machine, &self.layout(program), Some(config)).unwrap_err().0
    }

    fn obstacle(&self, program: &dyn Program, config: &str) -> String {
        program.obstacle(&self.machine, &self.layout(program), config).unwrap_or_default()
    }
}

fn theme(mode: Mode) -> Resolved {
    let file = "name: Harbour\ndark:\n  colors:\n    --bg-primary: '#12202b'\nlight:\n  colors:\n    --bg-primary: '#f4f1ea'\n";
    Library::bundled().load_bytes("harbour.yaml", file.as_bytes()).remove(0).resolve(Some(mode), None)
}

fn json_in(path: &Path) -> Value {
    serde_json::from_slice(&fs::read(path).unwrap()).unwrap()
}
