//! An app's variables that have the name of a token, of a key of the format, or of a theme's helper.

use redye_core::{Color, ExportFormat, Library, Loaded, TOKENS};

use crate::hosting::{app, broken_themes, vars};

const CLASHING: &str = ":root { --page: #ffffff; --primary: #0055ff; --accent: #f0f0f0; --menu: var(--accent) }";
const MAPPING: &[(&str, &str)] =
    &[("--page", "var(--bg-primary)"), ("--primary", "var(--accent)"), ("--accent", "var(--selection)")];

fn user(library: &Library, yaml: &str) -> Loaded {
    library.load_bytes("user.yaml", yaml.as_bytes()).remove(0)
}

#[test]
fn the_apps_accent_can_be_something_other_than_the_themes() {
    let library = app(CLASHING, MAPPING);
    let of = |id| vars(&library.load(id).unwrap(), ["--primary", "--accent", "--menu", "--redye-accent"]);
    assert_eq!(of("dracula"), ["#bd93f9", "#44475a", "#44475a", "#bd93f9"]);
    assert_eq!(of("default"), ["#0055ff", "#f0f0f0", "#f0f0f0", "#0055ff"]);
}

#[test]
fn a_tokens_name_means_the_token_in_files_settings_and_exports() {
    let library = app(CLASHING, MAPPING);
    let theme = user(&library, "base: dracula\ncolors:\n  --accent: lime\n  --redye-app-accent: navy");
    assert_eq!(vars(&theme, ["--primary", "--accent"]), ["#00ff00", "#000080"]);

    let dracula = library.load("dracula").unwrap();
    let red = dracula.resolve(None, Some(Color::rgb(0xff0000)));
    assert_eq!((red.color("--accent"), red.vars["--primary"].as_str()), (Some(Color::rgb(0xff0000)), "#ff0000"));
    assert_eq!(vars(&user(&library, &dracula.export(ExportFormat::Yaml)), ["--redye-accent"]), ["#bd93f9"]);
    assert!(dracula.export(ExportFormat::Shadcn).contains("--primary: #bd93f9"));
}

#[test]
fn any_tokens_name_can_be_mapped_to_itself_or_to_another() {
    let plain = Library::bundled().load("dracula").unwrap().resolve(None, None);
    for token in TOKENS {
        for source in [token.name, "--ansi-2"] {
            let library =
                app(&format!(":root {{ {}: #123456 }}", token.name), &[(token.name, &format!("var({source})"))]);
            let theme = library.load("dracula").unwrap().resolve(None, None);
            assert_eq!(theme.vars[token.name], plain.vars[source], "{}", token.name);
            assert!(TOKENS.iter().all(|token| theme.color(token.name) == plain.color(token.name)));
            assert_eq!(library.load("default").unwrap().resolve(None, None).vars[token.name], "#123456");
        }
    }
}

#[test]
fn a_tokens_name_that_holds_no_colour_keeps_its_value_also_where_it_is_used() {
    let library = app(":root { --line: 1px solid; --border: var(--line); --card: var(--border) red }", &[]);
    assert_eq!(vars(&library.load("nord").unwrap(), ["--border", "--card"]), ["1px solid", "1px solid red"]);
}

#[test]
fn a_variable_named_like_a_key_of_the_format_breaks_no_theme() {
    for key in ["base", "name", "author", "mode", "colors", "dark", "light", "version", "extends", "vars"] {
        let library = app(&format!(":root {{ --{key}: #1e1e2e }}"), &[(&format!("--{key}"), "var(--bg-primary)")]);
        assert_eq!(broken_themes(&library), [""; 0], "{key}");
        let yaml = "name: Mine\nauthor: Me\nversion: 1\nextends: nord\nmode: dark\ndark:\n  vars:\n    --accent: red";
        let theme = user(&library, yaml).resolve(None, None);
        assert_eq!(
            [&theme.name, &theme.vars[&format!("--{key}")], &theme.vars["--accent"]],
            ["Mine", "#2e3440", "#ff0000"]
        );
    }
}

#[test]
fn a_bundled_themes_helpers_leave_the_apps_variables_alone() {
    let library = app(":root { --palette-pink: 4px; --palette-base: #ffffff; --paletteRed: #ff0000 }", &[]);
    let theme = user(&library, "base: catppuccin-mocha\ncolors:\n  --accent: var(--palette-pink)");
    assert_eq!(
        vars(&theme, ["--palette-pink", "--palette-base", "--paletteRed", "--accent"]),
        ["4px", "#ffffff", "#ff0000", "#f5c2e7"]
    );
}

#[test]
fn a_users_helper_of_another_kind_or_spelling_is_not_the_apps_variable() {
    let library = app(":root { --base: 16px; --hue: #ff8800; --surface-0: #111111; --ink: 0 0% 9% }", &[]);
    let theme = user(
        &library,
        "colors:\n  --base: navy\n  --hue: 120\n  --surface0: '#000060'\n  --ink: white\n  --bg-primary: var(--base)\n  \
         --accent: hsl(var(--hue) 100% 50%)\n  --bg-secondary: var(--surface0)\n  --text-primary: var(--ink)",
    );
    assert_eq!(vars(&theme, ["--base", "--hue", "--surface-0", "--ink"]), ["16px", "#ff8800", "#111111", "0 0% 9%"]);
    assert_eq!(
        vars(&theme, ["--bg-primary", "--accent", "--bg-secondary", "--text-primary"]),
        ["#000080", "#00ff00", "#000060", "#ffffff"]
    );
}
