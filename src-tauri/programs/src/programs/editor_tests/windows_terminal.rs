use super::*;
use crate::programs::windows_terminal::WindowsTerminal;

const UNPACKAGED: &str = "AppData/Local/Microsoft/Windows Terminal/settings.json";

#[test]
fn it_is_found_only_on_windows() {
    for (system, is_found) in [(OperatingSystem::Windows, true), (OperatingSystem::Linux, false)] {
        let home = Home::on(system);
        home.write(UNPACKAGED, "{}");
        assert_eq!(WindowsTerminal.is_found(&home.machine), is_found);
        assert_eq!(WindowsTerminal.layout(&home.machine).is_ok(), is_found);
    }
}

#[test]
fn the_defaults_choose_the_fragments_scheme() {
    let home = Home::on(OperatingSystem::Windows);
    home.write_theme(&WindowsTerminal, Mode::Light);
    assert_eq!(json_in(&home.layout(&WindowsTerminal).theme_file)["schemes"][0]["name"], "Redye");

    let selected = home.round_trip(&WindowsTerminal, "{\r\n \"profiles\":\r\n {\r\n  \"defaults\": {}\r\n }\r\n}");
    assert!(selected.contains(r#""defaults": {"colorScheme": "Redye"}"#));
    assert_eq!(home.refusal(&WindowsTerminal, "{\n\"profiles\": []}"), "`profiles` on line 2 is not an object");
}

#[test]
fn a_profiles_own_scheme_is_an_obstacle() {
    let home = Home::on(OperatingSystem::Windows);
    let config = r#"{"profiles": {"list": [{"hidden": true, "colorScheme": "A"}, {"name": "B", "colorScheme": "C"}]}}"#;
    let selected = home.round_trip(&WindowsTerminal, config);
    assert_eq!(home.obstacle(&WindowsTerminal, &selected), "the profile \"B\" has its own `colorScheme`");
}

#[test]
fn reloading_changes_only_the_time_of_the_settings() {
    let home = Home::on(OperatingSystem::Windows);
    home.write(UNPACKAGED, "{}");
    let file = fs::File::options().write(true).open(home.path(UNPACKAGED)).unwrap();
    file.set_modified(std::time::UNIX_EPOCH).unwrap();
    WindowsTerminal.reload(&home.machine, &home.layout(&WindowsTerminal)).unwrap();
    assert!(file.metadata().unwrap().modified().unwrap() > std::time::UNIX_EPOCH);
    assert_eq!(fs::read_to_string(home.path(UNPACKAGED)).unwrap(), "{}");
}
