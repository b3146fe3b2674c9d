//! The export for foot, whose versions disagree on the name of the section.

use redye_core::{ExportFormat, Library, Mode};

/// foot 1.28 answers `[colors]` with "invalid section name".
#[test]
fn both_modes_go_into_the_section_that_foot_starts_with() {
    let nord = Library::bundled().load("nord").unwrap();
    for mode in [Mode::Dark, Mode::Light] {
        let text = nord.export_in(ExportFormat::Foot, Some(mode));
        let sections: Vec<&str> = text.lines().filter(|line| line.starts_with('[')).collect();
        assert_eq!(sections, ["[colors-dark]"]);
        assert!(text.contains("\n# Before foot 1.26, this section must be named [colors].\n"), "{text}");
    }
}
