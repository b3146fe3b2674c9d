use super::{super::test_home::TestHome, *};

/// `@` stands for Redye's file in quotes.
#[track_caller]
fn assert_edits(home: &TestHome, cases: &[(&str, &str)]) {
    let item = quoted(&config_files::portable(&home.machine.places, &home.layout(&Alacritty).theme_file).unwrap());
    for (config, expected) in cases {
        let linked = home.link(&Alacritty, config);
        assert_eq!(linked, expected.replace('@', &item));
        assert_eq!(home.obstacle(&Alacritty, &linked), None, "{linked}");
    }
}

fn yaml_home() -> TestHome {
    let home = TestHome::new();
    home.write("home/.config/alacritty/alacritty.yml", "");
    home
}

#[test]
fn a_toml_list_is_started_wherever_the_table_is() {
    let cases = [
        ("", "[general] # for Redye\nimport = [@] # for Redye\n"),
        ("[font]\nsize = 9\n", "[font]\nsize = 9\n[general] # for Redye\nimport = [@] # for Redye\n"),
        ("[general] # é\n[font]\n", "[general] # é\nimport = [@] # for Redye\n[font]\n"),
        ("#:schema a\ngeneral.a = 1\n", "#:schema a\ngeneral.import = [@] # for Redye\ngeneral.a = 1\n"),
        ("general = { a = 1 }\n", "general = { import = [@], a = 1 }\n"),
    ];
    assert_edits(&TestHome::new().with_config_folder("é \"$a #'b"), &cases);
}

#[test]
fn a_toml_list_is_extended() {
    let cases = [
        ("import = []\n[general]\n", "import = [@]\n[general]\n"),
        ("general.import = ['a'] # b\n", "general.import = ['a', @] # b\n"),
        ("general = { import = ['a',] }\n", "general = { import = ['a', @,] }\n"),
        ("[general]\nimport = [\n\t'a', # b\n]\n", "[general]\nimport = [\n\t'a', # b\n\t@,\n]\n"),
        ("[general]\nimport = [\n  'a'\n]\n", "[general]\nimport = [\n  'a', @\n]\n"),
        ("[general]\nimport = [\n  # 'a',\n]\n", "[general]\nimport = [@\n  # 'a',\n]\n"),
    ];
    assert_edits(&TestHome::new(), &cases);
}

#[test]
fn a_yaml_list_is_started_or_extended() {
    let cases = [
        ("# nothing\n", "# nothing\nimport: [@] # for Redye\n"),
        ("---\né: 1\n...\n", "---\nimport: [@] # for Redye\né: 1\n...\n"),
        ("import:\n- é # b\nc: 1\n", "import:\n- é # b\n- @\nc: 1\n"),
        ("import:\n  # - a\nc: 1\n", "import:\n  - @\n  # - a\nc: 1\n"),
        ("import: [é, 'b'] # c\n", "import: [é, 'b', @] # c\n"),
        ("import: []\n", "import: [@]\n"),
    ];
    assert_edits(&yaml_home(), &cases);
}

#[test]
fn the_users_colours_are_set_aside() {
    let toml = [(
        "import = []\n[colors]\ncursor = { text = 'a' }\nnormal.red = 'b'\ndim.red = 'c'\n",
        "import = [@]\n[colors]\n#redye# cursor = { text = 'a' }\n#redye# normal.red = 'b'\ndim.red = 'c'\n",
    )];
    assert_edits(&TestHome::new(), &toml);
    let yaml = [
        ("import: []\ncolors:\n  normal:\n    red: a\n", "import: [@]\ncolors:\n  normal:\n#redye#     red: a\n"),
        ("import: []\na: &a {b: c}\ncolors: *a\n", "import: [@]\na: &a {b: c}\n#redye# colors: *a\n"),
    ];
    assert_edits(&yaml_home(), &yaml);
}

#[test]
fn colours_that_have_to_stay_are_an_obstacle() {
    let home = TestHome::new();
    let linked = home.link(&Alacritty, "[colors]\nprimary = { background = 'a', dim_foreground = 'b' }\n");
    assert!(home.obstacle(&Alacritty, &linked).unwrap().starts_with("line 2 "));
    let home = yaml_home();
    let linked = home.link(&Alacritty, "colors:\n  normal:\n    red: &red a\nbell: {color: *red}\n");
    assert!(home.obstacle(&Alacritty, &linked).unwrap().starts_with("line 3 "));
}

#[test]
fn a_later_import_with_colours_is_an_obstacle() {
    let home = TestHome::new();
    home.write("home/.config/alacritty/keys.toml", "import = ['keys.toml']");
    home.write("home/.config/alacritty/theme.toml", "colors.normal.red = 'a'");
    assert_eq!(home.obstacle(&Alacritty, "import = ['theme.toml', 'redye.toml', 'keys.toml']"), None);
    assert!(home.obstacle(&Alacritty, "import = ['redye.toml', 'theme.toml']").unwrap().contains("theme.toml"));
    assert!(home.obstacle(&Alacritty, "import = []").unwrap().contains("not among"));
}

#[test]
fn unlinking_keeps_what_the_user_has_added() {
    let home = TestHome::new();
    let linked = home.link(&Alacritty, "[colors.normal]\nred = 'a'\nblue = 'b'\n");
    let edited = linked.replace("normal]\n", "normal]\nred = 'new'\n").replace(".toml\"]", ".toml\", 'c']");
    let expected = "[colors.normal]\nred = 'new'\n#redye# red = 'a'\nblue = 'b'\n[general]\nimport = ['c']\n";
    assert_eq!(home.unlink(&Alacritty, &edited), expected);
    let expected = "[colors.normal]\nred = 'a'\nblue = 'b'\n[general]\nipc_socket = false\n";
    assert_eq!(home.unlink(&Alacritty, &format!("{linked}ipc_socket = false\n")), expected);
}

#[test]
fn a_broken_config_is_refused_with_its_line() {
    assert!(TestHome::new().refusal(&Alacritty, "a = 1\nb =\n").starts_with("line 2 "));
    assert!(TestHome::new().refusal(&Alacritty, "import = 'a'").contains("not a plain list"));
    assert!(yaml_home().refusal(&Alacritty, "a: 1\n---\nb: 2\n").contains("one YAML document"));
}

#[cfg(unix)]
#[test]
fn the_syntax_follows_the_version() {
    let cases = [
        ("0.11.0", "import: [\"~/.config/alacritty/redye.yml\"] # for Redye\n"),
        ("0.13.2", "import = [\"~/.config/alacritty/redye.toml\"] # for Redye\n"),
        ("0.14.0", "[general] # for Redye\nimport = [\"~/.config/alacritty/redye.toml\"] # for Redye\n"),
    ];
    for (version, expected) in cases {
        let home = TestHome::new();
        home.install("alacritty", version);
        assert_eq!(home.create(&Alacritty), expected);
    }
}

#[cfg(unix)]
#[test]
fn a_new_config_imports_the_systems() {
    for system in ["etc/xdg/alacritty/alacritty.toml", "etc/alacritty/alacritty.toml"] {
        let home = TestHome::new();
        let system = home.write(system, "");
        assert_eq!(home.layout(&Alacritty).config, home.path("home/.config/alacritty/alacritty.toml"));
        assert!(home.create(&Alacritty).contains(&format!("import = [\"{}\", \"~/", system.display())));
    }
}

#[test]
fn the_yaml_has_the_colours_of_the_toml() {
    let toml = Outline::parse(Syntax::Toml, &TestHome::new().theme_text(&Alacritty)).unwrap().settings();
    let yaml = Outline::parse(Syntax::Yaml, &yaml_home().theme_text(&Alacritty)).unwrap().settings();
    assert_eq!(yaml["colors.primary.background"], Value::Scalar("#12202b".into()));
    assert_eq!(yaml, toml);
}

#[test]
fn without_live_reload_it_needs_a_restart() {
    let home = TestHome::new();
    home.write("home/.alacritty.toml", "[general]\nlive_config_reload = false\n");
    assert_eq!(Alacritty.reload_kind(&home.machine, &home.layout(&Alacritty)), Reload::Restart);
}

#[cfg(unix)]
#[test]
fn a_reload_stirs_the_config_without_changing_it() {
    use std::os::unix::fs::MetadataExt;
    let home = TestHome::new();
    let config = home.write("home/.alacritty.toml", "");
    let before = config.metadata().unwrap();
    // The clock of a file system can be coarse.
    std::thread::sleep(std::time::Duration::from_millis(20));
    Alacritty.reload(&home.machine, &home.layout(&Alacritty)).unwrap();
    let after = config.metadata().unwrap();
    assert_ne!((after.ctime(), after.ctime_nsec()), (before.ctime(), before.ctime_nsec()));
    assert_eq!((after.mode(), after.modified().unwrap()), (before.mode(), before.modified().unwrap()));
}
