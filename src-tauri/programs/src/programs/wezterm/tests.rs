use super::{super::test_home::TestHome, *};

const LOAD: &str = "loadfile(require('wezterm').config_dir .. '/redye.lua')";

#[test]
fn a_returned_variable_is_handed_over_in_the_line_above() {
    let home = TestHome::new();
    let before = "local c = { colors = {}, a = '--\\'', b = [=[]]return x]=] }\n";
    let after = "  return c; -- done\n--[[\nreturn old\n]]\n";
    let linked = home.link(&Wezterm, &format!("{before}{after}"));
    assert_eq!(linked, format!("{before}pcall({LOAD}, c)\n{after}"));
    assert_eq!(home.obstacle(&Wezterm, &linked), None);
    assert_eq!(home.create(&Wezterm), format!("local config = {{}}\n\npcall({LOAD}, config)\nreturn config\n"));
}

#[test]
fn a_returned_table_becomes_an_argument() {
    let home = TestHome::new();
    let table = "{\n  colors = { a = '}' },\n  f = function() return {} end,\n}\n";
    let linked = home.link(&Wezterm, &format!("return {table}"));
    assert_eq!(linked, format!("return ({LOAD} or function(config) return config end) {table}"));
    assert_eq!(home.obstacle(&Wezterm, &linked), None);
}

#[test]
fn other_shapes_are_refused() {
    let home = TestHome::new();
    for config in ["", "return build()", "return build {}", "return a.b", "if a then return end", "-- return config"] {
        assert!(home.refusal(&Wezterm, config).contains("at its end"), "{config}");
    }
    assert!(home.refusal(&Wezterm, "--[[\n]] return c").contains("start a line"));
    assert!(home.refusal(&Wezterm, "a = [[\nreturn c").contains("not closed"));
}

#[test]
fn a_formatted_line_is_still_ours_and_a_rewritten_one_is_left() {
    let home = TestHome::new();
    let formatted = home.link(&Wezterm, "return c\n").replace('\'', "\"");
    assert_eq!(home.obstacle(&Wezterm, &formatted), None);
    assert_eq!(home.unlink(&Wezterm, &formatted), "return c\n");
    let rewritten = format!("return {LOAD}(c)\n");
    assert!(Wezterm.deselect(&home.machine, &home.layout(&Wezterm), &rewritten, None).is_err());
}

#[test]
fn later_colours_and_a_commented_line_are_obstacles() {
    let home = TestHome::new();
    let later = format!("pcall({LOAD}, c)\nc.colors = {{}}\nreturn c\n");
    assert!(home.obstacle(&Wezterm, &later).unwrap().starts_with("line 2 "));
    assert!(home.obstacle(&Wezterm, &format!("-- {later}")).unwrap().contains("is not in its config"));
}

#[test]
fn a_config_in_the_home_folder_names_the_script_from_there() {
    let home = TestHome::new().with_config_folder("it's é");
    home.write("home/.wezterm.lua", "return { automatically_reload_config = false }");
    assert!(home.link(&Wezterm, "return c").contains(r"config_dir .. '/it\'s é/wezterm/redye.lua')"));
    assert_eq!(Wezterm.reload_kind(&home.machine, &home.layout(&Wezterm)), Reload::Restart);
}
