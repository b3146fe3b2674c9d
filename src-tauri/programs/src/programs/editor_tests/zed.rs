use super::*;
use crate::programs::zed::Zed;

#[test]
fn the_theme_has_one_name_in_both_modes() {
    let home = Home::new();
    for mode in [Mode::Dark, Mode::Light] {
        home.write_theme(&Zed, mode);
        let family = json_in(&home.path(".config/zed/themes/redye.json"));
        assert_eq!(family["themes"][0]["name"], "Redye");
        assert_eq!(family["themes"][0]["appearance"], mode.as_str());
    }
}

#[test]
fn both_halves_of_an_object_are_chosen() {
    let selected = Home::new().round_trip(&Zed, r#"{"theme": {"mode": "dark", "light": "A", "dark": "B"}}"#);
    assert_eq!(selected, r#"{"theme": {"mode": "dark", "light": "Redye", "dark": "Redye"}}"#);
}

#[test]
fn overrides_are_obstacles() {
    let obstacle = |config| Home::new().obstacle(&Zed, config);
    assert_eq!(obstacle(r##"{"theme": "Redye", "theme_overrides": {"Other": {"text": "#fff"}}}"##), "");
    assert!(obstacle(r##"{"theme": "Redye", "theme_overrides": {"Redye": {"text": "#fff"}}}"##).contains("overrides"));
    assert!(obstacle(r##"{"theme": "Redye", "experimental.theme_overrides": {"a": 1}}"##).contains("experimental"));
    assert!(obstacle(r#"{"theme": "Redye", "linux": {"theme": "A"}}"#).contains("`linux`"));
    assert!(obstacle(r#"{"theme": {"light": "A", "dark": "Redye"}}"#).contains("`theme` is not"));
}
