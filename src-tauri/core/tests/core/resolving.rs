use redye_core::{Code, Color, Library, Mode, Origin, TOKENS};

use crate::{Folder, HARBOUR, load, only_error, resolve, words};

fn bundled(id: &str, mode: Option<Mode>) -> redye_core::Resolved {
    Library::bundled().load(id).unwrap().resolve(mode, None)
}

#[test]
fn the_built_in_themes_are_as_promised() {
    let dark = bundled("dark", Some(Mode::Light));
    let names = ["--bg-primary", "--bg-secondary", "--bg-tertiary", "--text-primary", "--text-secondary", "--accent"];
    assert_eq!(
        names.map(|name| dark.vars[name].as_str()),
        ["#09090b", "#18181b", "#27272a", "#fafafa", "#a1a1aa", "#3b82f6"]
    );
    for mode in Mode::ALL {
        assert_eq!(bundled("default", Some(mode)).vars, bundled(mode.as_str(), None).vars);
    }
}

#[test]
fn values_are_stated_inherited_or_derived() {
    let theme = resolve("base: dracula\ncolors:\n  --accent: RED\n  --radius: 4px");
    assert_eq!(theme.vars.len(), TOKENS.len() + 1);
    assert_eq!((theme.vars["--accent"].as_str(), theme.origins["--accent"]), ("#ff0000", Origin::Stated));
    assert_eq!((theme.vars["--bg-primary"].as_str(), theme.origins["--bg-primary"]), ("#282a36", Origin::Inherited));
    assert_eq!(theme.origins["--accent-text"], Origin::Derived);
    assert_eq!(theme.vars["--radius"], "4px");
}

#[test]
fn a_follower_is_derived_again_only_when_its_source_changes() {
    assert_eq!(resolve(HARBOUR).origins["--bg-tertiary"], Origin::Derived);
    assert_eq!(resolve("base: dark\ncolors: {--bg-secondary: '#202030'}").origins["--bg-tertiary"], Origin::Derived);
    assert_eq!(resolve("base: dark\ncolors: {--bg-primary: '#09090b'}").vars["--bg-tertiary"], "#27272a");
    assert_eq!(resolve("base: dark\ncolors: {--bg-primary: '#101020'}").vars["--text-primary"], "#fafafa");
}

#[test]
fn inherited_text_that_the_child_makes_unreadable_is_derived_again() {
    let theme = resolve("base: dark\ncolors: {--bg-primary: white}");
    assert!(theme.color("--text-primary").unwrap().contrast_on(theme.background()) > 10.0);
}

#[test]
fn bases_are_merged_before_anything_is_evaluated() {
    let base = "colors:\n  --hue: 0\n  --accent: hsl(var(--hue) 100% 50%)\n  --accent-hover: color-mix(in srgb, var(--accent), white)\n  --link: pink";
    let folder = Folder::new(&[("themes/base.yaml", base), ("themes/child.yaml", "base: base\ncolors: {--hue: 120}")]);
    let child = folder.library().load("child").unwrap().resolve(None, None);
    assert_eq!([&child.vars["--accent"], &child.vars["--accent-hover"]], ["#00ff00", "#80ff80"]);
    assert_eq!(child.origins["--link"], Origin::Derived);
}

#[test]
fn a_source_may_be_given_in_terms_of_its_follower() {
    assert_eq!(resolve("base: dark\ncolors:\n  --bg-primary: var(--bg-secondary)").vars["--bg-primary"], "#18181b");
    let theme = resolve("colors:\n  --error: var(--ansi-1)\n  --accent: var(--ansi-4)");
    assert_eq!([&theme.vars["--error"], &theme.vars["--accent"]], [&theme.vars["--ansi-1"], &theme.vars["--ansi-4"]]);
}

#[test]
fn modes_follow_the_rules() {
    use Mode::{Dark, Light};
    for (yaml, modes) in [
        ("name: Plain", &[Dark, Light][..]),
        ("mode: light", &[Light]),
        ("base: dracula", &[Dark]),
        ("base: nord\nmode: light", &[Light]),
        ("colors: {--bg-primary: ivory}", &[Light]),
        ("base: nord\ncolors: {--bg-primary: navy}", &[Dark]),
        ("base: dark\ncolors: {--bg-primary: ivory}", &[Dark]),
        ("colors: {--bg-primary: 'light-dark(white, black)'}", &[Dark, Light]),
        ("light: {colors: {--accent: red}}\ndark: {colors: {}}", &[Light, Dark]),
        ("dark: {colors: {--accent: red}}", &[Dark]),
        ("colors: {--bg-primary: black}\nlight: {colors: {--bg-primary: white}}", &[Dark, Light]),
    ] {
        assert_eq!(load("test.yaml", yaml).modes(), modes, "{yaml}");
    }
}

#[test]
fn a_section_is_laid_over_the_top_level() {
    let theme = load(
        "test.yaml",
        "base: dark\ncolors: {--accent: red, --gap: 1px}\ndark: {colors: {--accent: blue}}\nlight: {colors: {}}",
    );
    let [dark, light] = Mode::ALL.map(|mode| theme.resolve(Some(mode), None).vars);
    assert_eq!(
        [&dark["--accent"], &dark["--gap"], &light["--accent"], &light["--bg-primary"]],
        ["#0000ff", "1px", "#ff0000", "#ffffff"]
    );
}

#[test]
fn a_chosen_accent_takes_its_followers_along() {
    let nord = Library::bundled().load("nord").unwrap();
    let (own, pink) = (nord.resolve(None, None), nord.resolve(None, Some(Color::rgb(0xec4899))));
    for follower in ["--accent", "--accent-hover", "--accent-text", "--focus-ring", "--selection", "--bg-selected"] {
        assert_ne!(own.vars[follower], pink.vars[follower], "{follower}");
    }
    assert_eq!(own.vars["--bg-tertiary"], pink.vars["--bg-tertiary"]);
}

#[test]
fn var_has_fallbacks_and_explains_what_is_undefined() {
    let theme =
        resolve("colors:\n  --accent: var(--nothing, var(--neither, red))\n  --gap: calc(var(--of-the-page) * 2)");
    assert_eq!([&theme.vars["--accent"], &theme.vars["--gap"]], ["#ff0000", "calc(var(--of-the-page) * 2)"]);
    let error = only_error(&load("test.yaml", "colors:\n  --border: var(--acent)"));
    assert_eq!((error.code, error.line), (Code::UndefinedVariable, 2));
    assert!(words(&error).contains("`--accent`"));
}

#[test]
fn a_cycle_is_reported_once_with_its_path() {
    let error = only_error(&load("test.yaml", "colors:\n  --accent: var(--border)\n  --border: var(--accent)"));
    assert!(error.message.ends_with("--accent → --border → --accent"), "{}", error.message);
    let through_derivation = only_error(&load("test.yaml", "colors:\n  --accent: var(--accent-hover)"));
    assert_eq!((through_derivation.code, through_derivation.line), (Code::VariableCycle, 2));
}

#[test]
fn a_url_cannot_be_put_together_from_parts() {
    let theme = load("test.yaml", "colors:\n  --a: u\n  --b: var(--a)rl(x)");
    assert_eq!(only_error(&theme).code, Code::UnsafeValue);
    assert!(!theme.resolve(None, None).vars.contains_key("--b"));
}
