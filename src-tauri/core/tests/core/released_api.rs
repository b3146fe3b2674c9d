//! A program written against version 0.1.0. If it stops compiling or passing, mend the crate and not this file.

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
    sync::{Arc, mpsc},
    time::Duration,
};

use redye_core::{
    Added, Change, Code, Color, ConfigDir, Contrast, CustomCss, DEFAULT_THEME, Diagnostic, Engine, Entry, Error, Event,
    ExportFormat, Host, Imported, Library, Loaded, Mode, ModeChoice, Oklch, Options, Origin, Page, Paint, Progress,
    Query, READABLE, Resolved, Settings, SettingsFile, Severity, Status, Subscription, TOKENS, ThemeChoice, Token,
    Variable, create_theme, duplicate_theme, import_bytes, import_paths, limits, read_file, real_path, save_settings,
    slug, write_atomic, write_new,
};

const SEA: &str = "name: Sea\nauthor: Redye\nbase: dark\ncolors:\n  --bg-primary: '#12202b'\n";

#[test]
fn the_types_keep_their_traits() {
    fn is_data<T: Clone + std::fmt::Debug + PartialEq + serde::Serialize + Send + Sync>() {}
    fn is_read<T: serde::de::DeserializeOwned>() {}
    fn is_shared<T: Send + Sync>() {}
    fn is_key<T: Copy + Eq + std::hash::Hash>() {}
    is_data::<(Code, Contrast, CustomCss, Diagnostic, Entry, Error, Mode, ModeChoice, Origin, Progress)>();
    is_data::<(Resolved, Settings, Severity, Status, ThemeChoice, Variable)>();
    is_read::<(Change, ExportFormat, Mode, ModeChoice, Query, Settings, Severity, ThemeChoice)>();
    is_shared::<(Engine, Event, Host, Library, Loaded, Options, Subscription)>();
    is_key::<(Color, Mode)>();
}

#[test]
fn colours_modes_and_tokens() -> Result<(), Error> {
    let white = Color::rgb(0xffffff);
    let black = Color { r: 0, g: 0, b: 0, a: 255 };
    let Oklch { l, c, h } = white.oklch();
    assert_eq!(Color::from(Oklch { l, c, h }), "white".parse()?);
    assert!(black.is_dark() && black.readable_on(&[black], READABLE).contrast_on(black) >= READABLE);
    assert_eq!(Color { a: 0, ..black }.over(white).opaque().to_string(), "#ffffff");
    assert_eq!(black.mix(white, 1.0), white);

    let [Mode::Dark, Mode::Light] = Mode::ALL else { panic!("the modes have changed") };
    assert_eq!(black.mode().other(), "light".parse()?);
    assert_eq!(Mode::Dark.to_string(), Mode::Dark.as_str());
    for choice in [ModeChoice::System, ModeChoice::Dark, ModeChoice::Light] {
        // An app may match these without a wildcard.
        let (ModeChoice::System | ModeChoice::Dark | ModeChoice::Light) = choice;
        assert_eq!(ModeChoice::from(choice.forced()), choice);
    }

    let token: &'static Token = Token::named("--text-primary").unwrap();
    let _: (&str, &str, &[&str], f32, String) =
        (token.group, token.purpose, token.follows, token.ratio, token.derivation());
    assert!(token.is_text() && token.readable_on.contains(&"--bg-primary"));
    assert!(TOKENS.iter().any(|other| other.name == token.name));
    assert_eq!(slug("Rosé Pine"), "rose-pine");
    Ok(())
}

#[test]
fn errors_codes_and_limits() {
    use Code::*;
    #[rustfmt::skip]
    let codes = [
        Unreadable, Empty, Encoding, FailedDownload, NotATheme, Syntax, Repaired, UnknownKey, DuplicateKey,
        InvalidValue, InvalidColor, UnsafeValue, UnknownToken, UndefinedVariable, VariableCycle, LowContrast,
        UnknownBase, BrokenBase, BaseCycle, UnknownTheme, AmbiguousTheme, BrokenTheme, BrokenSettings, Template, Limit,
        NotSaved, Conflict, Misplaced, Polling, System,
    ];
    for code in codes {
        assert!(Code::ALL.iter().any(|(listed, _)| *listed == code));
        assert_eq!(<&str>::from(code), code.as_str());
    }
    let error = Error::new(System, "no").help("try again");
    assert_eq!((error.code, &*error.message, error.help.as_deref()), (System, "no", Some("try again")));
    assert!(error.diagnostics.is_empty());
    let _: Box<dyn std::error::Error + Send + Sync> = error.into();

    let found = Diagnostic::new(Severity::Error, Syntax, "no", Some(Path::new("a")), "a\nbcd", 3..5);
    let (Severity::Error | Severity::Warning) = found.severity;
    assert!(found.is_error() && found.code == Syntax && found.message == "no" && found.help.is_none());
    assert_eq!([found.line, found.column, found.length, found.source_column], [2usize, 2, 2, 1]);
    assert_eq!((found.source, found.path), (String::from("bcd"), Some(PathBuf::from("a"))));

    // What was within a limit stays within it.
    let sizes = [(limits::FILE_BYTES, 4 << 20), (limits::VALUE_BYTES, 64 << 10), (limits::CUSTOM_CSS_BYTES, 1 << 20)];
    let depths = [(limits::NESTING, 64), (limits::BASES, 32)];
    let counts = [(limits::YAML_NODES, 100_000), (limits::FILES, 50_000), (limits::DIAGNOSTICS, 200usize)];
    for (limit, released) in sizes.into_iter().chain(depths).chain(counts) {
        assert!(limit >= released);
    }
}

#[test]
fn a_theme_is_loaded_resolved_and_exported() -> Result<(), Error> {
    let library = Library::bundled();
    let themes: Vec<Loaded> = library.load_bytes("sea.yaml", SEA.as_bytes());
    let sea = &themes[0];
    assert_eq!((sea.id(), sea.name(), sea.author(), sea.format()), ("sea", "Sea", Some("Redye"), "redye"));
    assert_eq!((sea.text(), sea.is_theme(), sea.modes()), (SEA, true, vec![Mode::Dark]));
    assert_eq!(sea.checked()?, sea.diagnostics());
    assert_eq!(Loaded::diagnostics_of(&themes), library.check_bytes("sea.yaml", SEA.as_bytes()));

    let theme: Resolved = sea.resolve(Some(Mode::Dark), Some(Color::rgb(0x4fb3d9)));
    let (vars, origins): (&BTreeMap<String, String>, &BTreeMap<String, Origin>) = (&theme.vars, &theme.origins);
    assert_eq!((&*theme.id, &*theme.name, theme.mode, &*vars["--accent"]), ("sea", "Sea", Mode::Dark, "#4fb3d9"));
    assert_eq!(origins["--bg-primary"], Origin::Stated);
    assert_eq!(theme.color("--bg-primary"), Some(theme.background()));
    let text: Variable = theme.variables().into_iter().find(|variable| variable.name == "--text-primary").unwrap();
    let (Origin::Stated | Origin::Inherited | Origin::Derived) = text.origin;
    assert!(text.value == vars["--text-primary"] && text.group.is_some() && text.purpose.is_some());
    let Contrast { on, ratio, needed, .. } = text.contrast.unwrap();
    assert!(on == "--bg-primary" && f64::max(ratio, needed) == ratio);

    use ExportFormat::*;
    for format in [Json, Yaml, Css, Tailwind, Shadcn] {
        assert!(ExportFormat::ALL.contains(&format) && format.to_string() == format.as_str());
        assert_eq!(format, format.as_str().parse()?);
        assert!(["json", "yaml", "css"].contains(&format.extension()));
        assert!(sea.export(format).contains("#12202b") && sea.export_palette(format).contains("#12202b"));
    }
    Ok(())
}

#[test]
fn a_folder_is_filled_and_listed() -> Result<(), Error> {
    let home = tempfile::tempdir().unwrap();
    let dir = ConfigDir::new(real_path(home.path()).join("config"));
    let _: fn() -> Result<ConfigDir, Error> = ConfigDir::standard;
    let source = home.path().join("bay.yaml");
    write_new(&source, b"")?;
    write_atomic(&source, SEA.replace("Sea", "Bay").as_bytes())?;
    assert!(read_file(&source)?.starts_with(b"name: Bay"));

    let library = Library::open(dir.themes());
    let Added { id, path, is_new, warnings, .. } = import_bytes(&dir, &library, "sea.yaml", SEA.as_bytes())?;
    assert!(id == "sea" && is_new && warnings.is_empty());
    let imported: Imported = import_paths(&dir, &library, std::slice::from_ref(&source), |_, _| ()).remove(0);
    assert_eq!((imported.source, &*imported.outcome?.id), (source, "bay"));
    create_theme(&dir, &library, "Mine", "dark", Some(Color::rgb(0x4fb3d9)))?;
    duplicate_theme(&dir, &library, "nord")?;
    library.write_schema(&dir)?;
    let _: bool = library.rescan();
    library.scan(|done: usize, total: usize| done <= total);
    assert_eq!((library.folder(), library.files().len()), (Some(&*dir.themes()), 4));
    assert!(library.problems().is_empty() && dir.misplaced_files().is_empty());
    assert!(library.schema().contains("--accent"));
    assert_eq!(library.load_file(&path)[0].path(), Some(&*path));
    assert_eq!(library.check_file(&dir, Path::new("themes/sea.yaml"))?, []);
    assert_eq!(Library::bundled().with_folder(&dir.themes(), true).load("sea")?.name(), "Sea");

    let mut query = Query::default();
    query.search = Some("sea".into());
    query.mode = Some(Mode::Dark);
    query.format = Some("redye".into());
    query.ids = Some(vec!["sea".into()]);
    query.locate = Some("sea".into());
    query.offset = Some(0);
    query.limit = Some(1);
    let Page { themes, total, position, formats, .. } = library.list(&query);
    assert!(total == 1 && position == Some(0) && formats.contains(&"redye"));
    let entry: &Entry = &themes[0];
    assert_eq!((&*entry.id, &*entry.name, entry.format, entry.ok), ("sea", "Sea", "redye", true));
    assert_eq!((&entry.modes, &entry.path), (&vec![Mode::Dark], &Some(path)));

    let pair = ThemeChoice::Pair { light: "github".into(), dark: "sea".into() };
    let (ThemeChoice::One(_) | ThemeChoice::Pair { .. }) = &pair;
    let change = Change::default().theme(pair).mode(ModeChoice::Dark).accent(None).custom_css(false);
    save_settings(&dir, &change.checked(&library, &Settings::default())?)?;
    assert!(SettingsFile::read_path(&dir.settings()).diagnostics.is_empty());
    let Settings { theme, mode, accent, custom_css, .. } = SettingsFile::read(&dir).settings.unwrap();
    assert_eq!(theme.unwrap().get(Mode::Dark), "sea");
    assert_eq!((mode, accent, custom_css), (ModeChoice::Dark, None::<String>, false));
    Ok(())
}

#[test]
fn an_engine_runs() -> Result<(), Error> {
    let home = tempfile::tempdir().unwrap();
    let host = Host::default().stylesheet(":root { --page: #ffffff }").map([("--page", "var(--bg-primary)")]);
    let host = host.theme("sea", SEA);
    assert_eq!(Library::for_host(&host)?.load(DEFAULT_THEME)?.resolve(None, None).vars["--page"], "#ffffff");
    let mut options = Options::new(ConfigDir::new(home.path()));
    options.default_theme = Some("sea".into());
    options.system_mode = Some(Mode::Light);
    options.safe_mode = false;
    options.host = host;
    let dir = options.dir.clone();
    let engine = Engine::start(options)?;
    let first: Arc<Paint> = engine.paint();
    let _: (u64, &Arc<str>) = (first.revision, &first.css);
    assert_eq!(first.theme.vars["--page"], "#12202b");
    assert_eq!(engine.dir().path(), dir.path());

    let (sender, painted) = mpsc::channel();
    let subscription: Subscription = engine.subscribe(move |event: &Event| match event {
        Event::Paint(paint) => drop(sender.send(paint.theme.id.clone())),
        Event::Status(status) => assert!(!status.id.is_empty()),
        Event::Themes | Event::CustomCss => {}
        _ => {}
    });
    engine.set_system_mode(Mode::Dark);
    engine.update(Change::default().theme("nord"))?;
    while painted.recv_timeout(Duration::from_secs(30)).unwrap() != "nord" {}
    subscription.unsubscribe();

    engine.preview(Some("dracula"))?;
    let status: Arc<Status> = engine.status();
    assert_eq!((&*status.id, &*status.name, &*status.chosen), ("dracula", "Dracula", "nord"));
    assert_eq!((status.mode, status.system_mode, &status.path), (Mode::Dark, Mode::Dark, &None::<PathBuf>));
    assert!(status.previewing && !status.safe_mode && status.warnings.is_empty() && status.problems.is_empty());
    assert_eq!(status.settings.theme, Some(ThemeChoice::from("nord")));
    engine.preview(None)?;
    assert_eq!(engine.paint().theme, engine.resolve("nord", Some(Mode::Dark))?);
    engine.next_theme()?;
    assert_ne!(engine.status().id, "nord");

    let saved: CustomCss = engine.set_custom_css("a { color: red }", Some(&engine.custom_css().revision))?;
    assert!(saved.diagnostics.is_empty() && saved.text == CustomCss::read(&dir.custom_css()).text);
    engine.rescan();
    engine.flush();
    assert_eq!(engine.list(&Query::default()).total, engine.library().list(&Query::default()).total);
    let (_, progress): (Page, Option<Progress>) = engine.list_so_far(&Query::default());
    let Progress { done, total } = progress.unwrap_or(Progress { done: 0, total: 0 });
    assert!(done <= total);
    engine.update(Change::reset().default_theme())?;
    assert_eq!(engine.status().id, "sea");
    Ok(())
}
