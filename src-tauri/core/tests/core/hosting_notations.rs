//! An app's variables that hold bare channels.

use redye_core::{Code, Mode};

use crate::hosting::{app, vars};

const SHADCN: &str = "@layer base {
  :root { --background: 0 0% 100%; --primary: 210 100% 50%; --accent: 240 5% 96%; --border: 240 6% 90%;
          --veil: hsl(var(--accent) / 50%) }
  .dark { --background: 240 5% 12%; --primary: 210 100% 60%; --accent: 240 5% 18%; --border: 240 5% 24% }
}";
const MAPPING: &[(&str, &str)] =
    &[("--background", "var(--bg-primary)"), ("--primary", "var(--accent)"), ("--accent", "var(--selection)")];

#[test]
fn a_mapped_variable_gets_its_colour_in_the_stylesheets_notation() {
    for (stylesheet, expected) in [
        (":root { --x: 210 40% 96% }", "231.43 14.89% 18.43%"),
        (":root { --x: 210deg, 40%, 96% }", "231.43, 14.89%, 18.43%"),
        (":root { --x: 10 20 30 }", "40 42 54"),
        (":root { --x: 10,20,30 }", "40, 42, 54"),
        (":root { --x: 10 20 30 / 50% }", "40 42 54 / 1"),
        (":root { --x: 10, 20, 30, 0.5 }", "40, 42, 54, 1"),
        (":root { --x: 49.12% 0.3096 275.75 }", "0.28823 0.0221 277.5"),
        (":root { --x: 1 0 0; --y: 0.5 0.1 20 }", "0.28823 0.0221 277.5"),
        (":root { --x: 0 0 0 }", "40 42 54"),
        (":root { --x: 210 40 96 } a { color: hsla( var(--x) / 1) }", "231.43 14.89% 18.43%"),
        (":root { --y: 1 2 3; --x: var(--y) }", "40 42 54"),
    ] {
        let [found] = vars(&app(stylesheet, &[("--x", "var(--bg-primary)")]).load("dracula").unwrap(), ["--x"]);
        // The last decimals of an OKLCH hue depend on the platform's arithmetic.
        assert_eq!(found.get(..expected.len()), Some(expected), "{stylesheet}: {found}");
    }
}

#[test]
fn channels_under_a_tokens_name_stay_channels_whether_mapped_or_not() {
    let theme = app(SHADCN, MAPPING).load("dracula").unwrap();
    assert_eq!(
        vars(&theme, ["--primary", "--accent", "--border", "--redye-border", "--veil"]),
        ["264.71 89.47% 77.65%", "231.82 13.92% 30.98%", "231.82 13.92% 30.98%", "#44475a", "#44475a80"]
    );
}

#[test]
fn the_apps_own_theme_keeps_its_channels_as_written_and_gives_the_tokens() {
    let library = app(SHADCN, MAPPING);
    let names = ["--background", "--accent", "--border", "--bg-primary", "--redye-accent"];
    assert_eq!(
        vars(&library.load("light").unwrap(), names),
        ["0 0% 100%", "240 5% 96%", "240 6% 90%", "#ffffff", "#0080ff"]
    );
    assert_eq!(library.load("default").unwrap().resolve(Some(Mode::Dark), None).vars["--border"], "240 5% 24%");
}

#[test]
fn a_user_writes_channels_or_a_whole_colour_and_nothing_else() {
    let library = app(SHADCN, MAPPING);
    let user = |line: &str| library.load_bytes("a.yaml", format!("base: dark\ncolors:\n  {line}").as_bytes()).remove(0);
    for line in ["--background: navy", "--bg-primary: navy", "--background: 240 100% 25.1%"] {
        assert_eq!(vars(&user(line), ["--background", "--bg-primary"]), ["240 100% 25.1%", "#000080"], "{line}");
    }
    assert_eq!(user("--background: 4px").checked().unwrap_err().diagnostics[0].code, Code::InvalidColor);
}

#[test]
fn a_tint_is_flattened_where_the_app_adds_the_alpha_and_a_shadow_is_not() {
    let library =
        app(":root { --line: 1 2 3; --shade: 1 2 3 }", &[("--line", "var(--border)"), ("--shade", "var(--shadow)")]);
    let yaml = "colors:\n  --bg-primary: '#202020'\n  --border: '#ffffff33'\n  --shadow: '#00000080'";
    assert_eq!(vars(&library.load_bytes("a.yaml", yaml.as_bytes())[0], ["--line", "--shade"]), ["77 77 77", "0 0 0"]);
}

#[test]
fn three_numbers_that_are_not_mapped_need_not_be_a_colour() {
    let library = app(":root { --inset: 0 0 0 }", &[]);
    assert_eq!(vars(&library.load_bytes("a.yaml", b"colors:\n  --inset: 4px")[0], ["--inset"]), ["4px"]);
}
