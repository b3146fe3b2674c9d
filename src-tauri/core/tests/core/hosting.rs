//! An app's own variables and themes.

use redye_core::{Code, Host, Library, Loaded, Mode, Query};

const COLORS: &str = ":root { --page: #101418; --sheet: #151a20; --ink: #e0e0e0; --badge: #ff8800; --gap: 4px; --ring: 0 0 2px var(--page); --shadow: 0 1px 2px #000 }
[data-theme=\"light\"] { --page: #fafafa; --sheet: #ffffff; --ink: #202020; --badge: #aa5500 }
[data-theme=\"sepia\"] { --page: #f4ecd8; --ink: #403020 }";

fn library() -> Library {
    let mapping = [("--page", "var(--bg-primary)"), ("--sheet", "var(--bg-primary)"), ("--ink", "var(--text-primary)")];
    Library::for_host(
        &Host::default().stylesheet(COLORS).map(mapping).theme("Own", "base: light\ncolors:\n  --gap: 8px"),
    )
    .unwrap()
}

pub fn app(stylesheet: &str, mapping: &[(&str, &str)]) -> Library {
    Library::for_host(&Host::default().stylesheet(stylesheet).map(mapping.iter().copied())).unwrap()
}

/// The ids of the bundled themes that have an error.
pub fn broken_themes(library: &Library) -> Vec<String> {
    library.list(&Query::default()).themes.into_iter().filter(|theme| !theme.ok).map(|theme| theme.id).collect()
}

fn user(yaml: &str) -> Loaded {
    library().load_bytes("user.yaml", yaml.as_bytes()).remove(0)
}

#[track_caller]
pub fn vars<const N: usize>(theme: &Loaded, names: [&str; N]) -> [String; N] {
    assert_eq!(theme.checked(), Ok(Vec::new()));
    names.map(|name| theme.resolve(None, None).vars[name].clone())
}

#[test]
fn the_stylesheet_is_dark_and_light_exactly_and_gives_their_tokens() {
    let names = ["--page", "--sheet", "--bg-primary", "--text-primary", "--gap", "--shadow"];
    let of = |id| vars(&library().load(id).unwrap(), names);
    assert_eq!(of("dark"), ["#101418", "#151a20", "#101418", "#e0e0e0", "4px", "0 1px 2px #000"]);
    assert_eq!(of("own"), ["#fafafa", "#ffffff", "#fafafa", "#202020", "8px", "0 1px 2px #000"]);
    assert_eq!(
        (of("sepia")[2].as_str(), library().load("default").unwrap().modes()),
        ("#f4ecd8", vec![Mode::Dark, Mode::Light])
    );
}

#[test]
fn any_theme_fills_the_mapped_variables_and_leaves_the_others_as_in_its_mode() {
    let of = |id| vars(&library().load(id).unwrap(), ["--page", "--sheet", "--badge", "--ring"]);
    assert_eq!(of("dracula"), ["#282a36", "#282a36", "#ff8800", "0 0 2px #282a36"]);
    assert_eq!(of("nord-light"), ["#eceff4", "#eceff4", "#aa5500", "0 0 2px #eceff4"]);
}

#[test]
fn a_user_can_set_either_name_and_the_other_follows() {
    for name in ["--page", "--bg-primary"] {
        let theme = user(&format!("base: dark\ncolors:\n  {name}: navy"));
        assert_eq!(
            vars(&theme, ["--page", "--sheet", "--bg-primary", "--ink"]),
            ["#000080", "#000080", "#000080", "#e0e0e0"],
            "{name}"
        );
    }
}

#[test]
fn the_apps_variables_are_checked_and_suggested_like_tokens() {
    let found = user("colors:\n  --badge: 4px\n  --shete: red\n  --gap: 1em").diagnostics();
    assert_eq!(
        found.iter().map(|d| (d.line, d.code)).collect::<Vec<_>>(),
        [(2, Code::InvalidColor), (3, Code::UnknownToken)]
    );
    assert_eq!(found[1].help.as_deref(), Some("did you mean `--sheet`?"));
    assert!(library().schema().contains("--badge"));
}

#[test]
fn a_stylesheet_of_one_mode_leaves_the_other_base_alone() {
    let library = Library::for_host(&Host::default().stylesheet(":root { --bg-primary: #101418 }")).unwrap();
    let backgrounds = ["default", "dark", "light"]
        .map(|id| library.load(id).unwrap().resolve(Some(Mode::Light), None).background().to_string());
    assert_eq!(backgrounds, ["#101418", "#101418", "#ffffff"]);
}

#[test]
fn the_authors_mistakes_are_refused_at_once() {
    let error = |host: Host| Library::for_host(&host).err().unwrap();
    assert_eq!(
        error(Host::default().map([("--page", "var(--bg-primry)")])).help.unwrap(),
        "did you mean `--bg-primary`?"
    );
    assert_eq!(error(Host::default().map([("page", "var(--accent)")])).code, Code::InvalidValue);
    assert_eq!(error(Host::default().theme("a", "base: nope")).diagnostics[0].code, Code::UnknownBase);
}

#[test]
fn the_default_theme_shows_the_apps_name_and_takes_no_other_themes() {
    for (app, id) in [("Nord", "nord"), ("Dark", "dark"), ("Catppuccin Frappé", "catppuccin-frappe")] {
        for host in [Host::default(), Host::default().stylesheet(COLORS)] {
            let library = Library::for_host(&host.default_name(app)).unwrap();
            let first = &library.list(&Query::default()).themes[0];
            assert_eq!((first.id.as_str(), first.name.as_str()), ("default", app));
            assert_eq!(library.load("Default").unwrap().resolve(None, None).name, app);
            assert_eq!(library.load(app).unwrap().id(), id);
        }
    }
    let unnamed = Library::for_host(&Host::default().default_name(" \n")).unwrap();
    assert_eq!(unnamed.load("default").unwrap().name(), "Default");
}

#[test]
fn a_stylesheet_with_no_variables_on_the_page_leaves_the_bundled_default() {
    for stylesheet in ["", "/* later */", "a { color: red }", ".card { --pad: 4px }", "@tailwind base;", ":root {}"] {
        let library = app(stylesheet, &[("--page", "var(--bg-primary)")]);
        assert_eq!(vars(&library.load("dark").unwrap(), ["--page"]), ["#09090b"], "{stylesheet}");
        assert_eq!(vars(&library.load("dracula").unwrap(), ["--page"]), ["#282a36"], "{stylesheet}");
    }
}

#[test]
fn what_a_browser_skips_or_a_theme_cannot_hold_breaks_no_theme() {
    let logo = format!("url(data:image/png;base64,{})", "A".repeat(100_000));
    let library = app(&format!(":root {{ --bg: #101418; --logo: {logo}; --icon: url(a.svg) }} a {{ oops }} }}"), &[]);
    assert_eq!(broken_themes(&library), [""; 0]);
    let theme = library.load("default").unwrap().resolve(None, None);
    assert_eq!(theme.background().to_string(), "#101418");
    assert!(!theme.vars.contains_key("--logo") && !theme.vars.contains_key("--icon"));
    assert!(theme.color("--icon").is_some());
}
