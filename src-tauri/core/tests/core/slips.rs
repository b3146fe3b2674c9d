//! Files as people type, paste and save them: read as meant, or explained.

use redye_core::{Code, CustomCss, Diagnostic, Mode, ModeChoice, SettingsFile, Severity};

use crate::{Folder, HARBOUR, live, load, only_error, resolve, words};

const JSON: &str = r##"{
  "name": "Harbour",
  "base": "dark",
  "colors": {
    "--bg-primary": "#12202b",
    "--text-primary": "#e4ecf2",
    "--accent": "#4fb3d9"
  }
}"##;

#[track_caller]
fn assert_clean(name: &str, content: impl AsRef<[u8]>) -> Vec<Diagnostic> {
    let (theme, shown) = (load(name, &content), String::from_utf8_lossy(content.as_ref()));
    let warnings = theme.checked().unwrap_or_else(|error| panic!("{shown}\n{error}"));
    assert_eq!((theme.name(), theme.resolve(None, None).vars), ("Harbour", resolve(HARBOUR).vars), "{shown}");
    warnings
}

#[track_caller]
fn assert_repaired(name: &str, content: &str) {
    let warnings = assert_clean(name, content);
    assert!(!warnings.is_empty() && warnings.iter().all(|warning| warning.help.is_some()), "{content}");
}

fn encodings(text: &str) -> Vec<Vec<u8>> {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let (marked, windows) = (format!("\u{feff}{text}"), format!("\u{feff}{}", text.replace('\n', "\r\n")));
    vec![
        marked.clone().into(),
        format!("\u{feff}{marked}\u{1a}").into(),
        text.replace('\n', "\r").into(),
        windows.clone().into(),
        utf16(&windows, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
    ]
}

/// What word processors and web pages make of any text.
fn pasted(text: &str) -> Vec<String> {
    let typeset =
        text.split('"').enumerate().map(|(n, part)| if n % 2 == 1 { format!("“{part}”") } else { part.into() });
    vec![
        typeset.collect(),
        text.replace("  ", "\u{a0}\u{a0}"),
        text.replace(": ", ":\u{a0}"),
        format!("Here is your file:\n\n```\n{text}\n```\n\nEnjoy: it's \"calm\".\n"),
        format!("{text}\n```"),
    ]
}

#[test]
fn every_encoding_and_line_ending_gives_the_same_theme() {
    for (name, text) in [("a.yaml", HARBOUR), ("a.json", JSON)] {
        encodings(text).iter().for_each(|bytes| drop(assert_clean(name, bytes)));
    }
    for (bytes, name) in
        [(&b"name: Caf\xe9 \x96 x"[..], "Café – x"), (b"name: Cr\xc3\xa8me br\xc3\xbbl\xe9e", "Crème brûlée")]
    {
        let theme = load("a.yaml", bytes);
        assert_eq!((theme.name(), theme.diagnostics()[0].code), (name, Code::Encoding));
    }
}

#[test]
fn slips_in_a_value_are_read_as_meant() {
    for value in [
        "#4fb3d9",
        "#4FB3D9;",
        "#4fb3d9 # the sea",
        "#4fb3d9; /* the sea */",
        "4fb3d9",
        "0x4fb3d9",
        "\"##4fb3d9\"",
        "\" #4fb3d9 \"",
        "\"#4fb3d9\";",
        "\"#4fb3d9\",",
        "\"#4fb3d9\" // the sea",
        "\"#4fb3d9;\"",
        "\"#4fb3d9 !important\"",
        "\"#4fb3d9",
        "'#4fb3d9\"",
        "‘#4fb3d9’",
        "`#4fb3d9`",
        "\"#4fb3\u{200b}d9\"",
        "\"＃４ｆｂ３ｄ９\"",
        "rgb(79, 179, 217);",
        "color-mix(in srgb, #4fb3d9, #4fb3d9)",
    ] {
        assert_repaired("a.yaml", &HARBOUR.replace("\"#4fb3d9\"", value));
    }
}

#[test]
fn hex_that_yaml_takes_for_a_number_keeps_its_digits() {
    for digits in ["003318", "123456", "12e345", "000000", "0b1010", "1e1"] {
        let expected = resolve(&format!("colors:\n  --accent: '#{digits}'")).vars["--accent"].clone();
        assert_eq!(resolve(&format!("colors:\n  --accent: {digits}")).vars["--accent"], expected);
    }
}

#[test]
fn slips_in_keys_and_layout_are_read_as_meant() {
    for (clean, slip) in [
        ("colors:", "Colors:"),
        ("colors:", "colours:"),
        ("colors:", "color:"),
        ("name:", "NAME:"),
        ("base: dark", "extends: Dark"),
        ("base: dark", "base:dark"),
        ("--accent", "accent"),
        ("--accent", "-accent"),
        ("--accent", "—accent"),
        ("--accent", "--Accent"),
        ("--bg-primary", "bgPrimary"),
        ("--bg-primary", "--bg_primary"),
        ("--accent: ", "--accent = "),
        ("--accent: ", "--accent："),
        ("  --accent", " --accent"),
        ("  --accent", "   --accent"),
        ("  --", "\t--"),
        ("  --", "--"),
        ("  --", "  - --"),
        ("\"", "&quot;"),
    ] {
        assert_repaired("a.yaml", &HARBOUR.replace(clean, slip));
    }
    assert_repaired(
        "a.yaml",
        &(HARBOUR.replace("colors:\n", "colors:\n:root {\n").replace("\"\n", ";\n").replace('"', "") + "}\n"),
    );
    for (clean, slip) in
        [("\"", "'"), ("\",\n", "\"\n"), ("\",\n", "\";\n"), ("\"name\"", "name"), ("\"#4fb3d9\"", "#4fb3d9")]
    {
        assert_repaired("a.json", &JSON.replace(clean, slip));
    }
}

#[test]
fn what_a_paste_brings_along_is_dropped() {
    for (name, text) in [("a.yaml", HARBOUR), ("a.json", JSON)] {
        pasted(text).iter().for_each(|text| drop(assert_clean(name, text)));
    }
}

#[test]
fn an_odd_extension_hides_no_theme() {
    let folder = Folder::new(&[
        ("themes/a.YAML", HARBOUR),
        ("themes/b.yaml.txt", HARBOUR),
        ("themes/c.json", HARBOUR),
        ("themes/d.ymal", JSON),
    ]);
    assert_eq!(folder.ids(), ["a", "b", "c", "d"]);
    assert_repaired("b.yaml.txt", HARBOUR);
}

#[test]
fn what_is_no_theme_is_named() {
    for (content, code, says) in [
        (&b"404: Not Found"[..], Code::FailedDownload, "download"),
        (b"429: Too Many Requests\nFor more, see the terms.", Code::FailedDownload, "download"),
        (b"\n<!DOCTYPE html>\n<html lang=en>", Code::FailedDownload, "web page"),
        (br#"{"message": "Not Found", "status": "404"}"#, Code::FailedDownload, "download"),
        (b"version https://git-lfs.github.com/spec/v1\noid sha256:1", Code::FailedDownload, "LFS"),
        (b"{\\rtf1\\ansi name}", Code::Encoding, "rich text"),
        (b"PK\x03\x04\0\0a", Code::NotATheme, "zip"),
        (b" \n", Code::Empty, "empty"),
        (b"# nothing yet\n", Code::Empty, "comments"),
        (b"<<<<<<< ours\nname: a\n=======\nname: b\n>>>>>>> theirs\n", Code::Syntax, "merge conflict"),
        (b"{\"colors\": {\"--accent\": \"red\"", Code::Syntax, "cut short"),
    ] {
        let error = only_error(&load("a.yaml", content));
        assert!(error.code == code && words(&error).contains(says), "{error:?}");
    }
}

#[test]
fn one_pass_finds_every_problem_with_its_place() {
    let theme = load(
        "a.yaml",
        "name: Größe\nmode: dusk\nshade: 1\ncolors:\n  --é: url(a)\n  --accent: rde\n  --border: a: b\n  --eror: red\n  --link: var(--acent)\n",
    );
    let found: Vec<_> = theme.diagnostics().iter().map(|d| (d.line, d.column, d.code)).collect();
    assert_eq!(
        found,
        [
            (2, 7, Code::InvalidValue),
            (3, 1, Code::UnknownKey),
            (5, 8, Code::UnsafeValue),
            (6, 13, Code::InvalidColor),
            (7, 14, Code::Syntax),
            (8, 3, Code::UnknownToken),
            (9, 11, Code::UndefinedVariable),
        ]
    );
    assert!(
        theme.diagnostics().iter().all(|d| d.help.is_some() && theme.text().lines().nth(d.line - 1) == Some(&d.source))
    );
}

#[test]
fn the_colour_that_a_contrast_warning_offers_passes() {
    let faint = HARBOUR.replace("#e4ecf2", "#223340");
    let warning = load("a.yaml", &faint).diagnostics().remove(0);
    assert!(["--text-primary", "--bg-primary", "1.27:1"].iter().all(|part| warning.message.contains(part)));
    let offered = warning.help.unwrap().rsplit(' ').next().unwrap().to_owned();
    assert_eq!(load("a.yaml", faint.replace("#223340", &offered)).diagnostics(), []);
}

#[test]
fn config_json_takes_the_same_slips() {
    let clean = "{\n  \"theme\": \"nord\",\n  \"mode\": \"dark\"\n}";
    let slips = [
        clean.replace("theme", "Theme"),
        clean.replace("dark", "Dark "),
        clean.replace(',', ""),
        clean.replace(['{', '}'], ""),
    ];
    for bytes in encodings(clean).into_iter().chain(pasted(clean).into_iter().chain(slips).map(String::into_bytes)) {
        let folder = Folder::new(&[]);
        folder.write("config.json", &bytes);
        let settings =
            SettingsFile::read(&folder.dir()).settings.unwrap_or_else(|| panic!("{}", String::from_utf8_lossy(&bytes)));
        assert_eq!((settings.theme.unwrap().get(Mode::Dark), settings.mode), ("nord", ModeChoice::Dark));
    }
    let folder = Folder::new(&[("config.json", "<!doctype html><html>")]);
    assert_eq!(SettingsFile::read(&folder.dir()).diagnostics[0].code, Code::FailedDownload);
}

#[test]
fn custom_css_takes_the_same_slips() {
    let clean = ":root {\n  --font: \"Inter\";\n}";
    let slips = [clean.replace("--", "—"), format!("<style>\n{clean}\n</style>"), "--font: \"Inter\";".into()];
    for bytes in encodings(clean).into_iter().chain(pasted(clean).into_iter().chain(slips).map(String::into_bytes)) {
        let folder = Folder::new(&[]);
        folder.write("custom.css", &bytes);
        let applied = live::start(&folder).paint().css.replace([' ', '\n', ';'], "");
        assert_eq!(applied, ":root{--font:\"Inter\"}", "{}", String::from_utf8_lossy(&bytes));
    }
}

#[test]
fn custom_css_has_its_errors_by_line() {
    let folder = Folder::new(&[(
        "custom.css",
        "a {\n  color: red\n  margin: 0;\n}\n:root { --acent: red; --accent: #12 }\nb { color: blue",
    )]);
    let found = CustomCss::read(&folder.dir().custom_css()).diagnostics;
    let found: Vec<_> = found.iter().map(|d| (d.line, d.severity, d.code)).collect();
    let expected = [
        (2, Severity::Error, Code::Syntax),
        (5, Severity::Warning, Code::UnknownToken),
        (5, Severity::Error, Code::InvalidColor),
        (6, Severity::Error, Code::Syntax),
    ];
    assert_eq!(found, expected);
}

#[test]
fn a_file_in_the_wrong_place_is_pointed_out() {
    let folder =
        Folder::new(&[("harbour.yaml", HARBOUR), ("custom.css.txt", "a {}"), ("app.yaml", "port: 1\nhost: a")]);
    let advice: Vec<_> = folder.dir().misplaced_files().into_iter().filter_map(|problem| problem.help).collect();
    assert_eq!(advice, ["the file that is read is `custom.css`", "if it is a theme, move it into `themes`"]);
}

/// The colour, and the diagnostics of a theme that has it.
fn with_shadow(value: &str) -> (String, Vec<Diagnostic>) {
    let theme = load("a.yaml", format!("colors:\n  --shadow: \"{value}\"\n  --copy: var(--shadow)\n"));
    (theme.resolve(None, None).vars["--shadow"].clone(), theme.diagnostics())
}

#[test]
fn what_css_takes_for_a_colour_needs_no_warning() {
    for value in [
        "rgb(255, 0, 0)",
        "rgba(100%, 0%, 0%)",
        "rgb(255, 0, calc(1 - 1), 100%)",
        "rgb(100% 0 none / 1)",
        "hsl(0deg, 100%, 50%, 1)",
        "hsla(none 100 50)",
        "hwb(0 0 0%)",
        "color(srgb 1 0% 0)",
        "rgb(from blue b g r / alpha)",
        "color-mix(in hsl shorter hue, red, rgb(255, 0, 0))",
    ] {
        assert_eq!(with_shadow(value), ("#ff0000".into(), Vec::new()), "{value}");
    }
}

#[test]
fn a_sloppy_colour_with_one_meaning_gets_one_warning_and_its_fix() {
    for (value, fix) in [
        ("rgb(1, 2 3)", "rgb(1 2 3)"),
        ("rgb(1, 2, 3,)", "rgb(1 2 3)"),
        ("rgb(1 2 3 0.5)", "rgb(1 2 3 / 0.5)"),
        ("rgba(1, 2, 3 / 50%)", "rgba(1 2 3 / 50%)"),
        ("rgb(1, 20%, 3)", "rgb(1 20% 3)"),
        ("rgb(1, none, 3)", "rgb(1 none 3)"),
        ("hsl(10, 20, 30)", "hsl(10 20 30)"),
        ("oklch(0.5, 0.1, 30)", "oklch(0.5 0.1 30)"),
        ("color(srgb, 1, 0, 0)", "color(srgb 1 0 0)"),
        ("rgb(from red, b, g, r)", "rgb(from red b g r)"),
        ("light-dark(rgb(1, 2 3), rgb(1 2 3))", "rgb(1 2 3)"),
    ] {
        let (color, diagnostics) = with_shadow(value);
        assert_eq!(color, with_shadow(fix).0, "{value}");
        let found: Vec<_> = diagnostics.iter().map(|d| (d.severity, d.code, d.line, d.help.clone())).collect();
        assert_eq!(found, [(Severity::Warning, Code::Repaired, 2, Some(format!("write `{fix}`")))], "{value}");
    }
    for value in ["color(hsl 1 2 3)", "rgb(pi 2 3)", "rgb((1 + 2) 2 3)", "color-mix(in srgb longer hue, red, blue)"] {
        assert_eq!(with_shadow(value).1[0].code, Code::Repaired, "{value}");
    }
}

#[test]
fn a_colour_that_leaves_doubt_is_explained() {
    for (value, cause) in [
        ("rgb(1,,,2,3)", "a comma has no value before it"),
        ("rgb(,1,2,3)", "a comma has no value before it"),
        ("rgb(1 2 3 4 5)", "has 5 values"),
        ("rgb(1 2 / 3)", "before its `/`"),
        ("rgb(1 2 3 /)", "one alpha after it"),
        ("Canvas", "system colour"),
    ] {
        let error = only_error(&load("a.yaml", format!("colors:\n  --accent: {value}")));
        assert!(error.code == Code::InvalidColor && error.help.is_some() && error.message.contains(cause), "{error:?}");
    }
}

#[test]
fn a_place_far_into_a_long_line_is_counted_in_characters() {
    let before = format!("{{\"author\": “a”, /* {} */ \"colors\": {{\"--accent\": ", "é€".repeat(1500));
    let error = only_error(&load("a.json", format!("\n{before}\"#12\"}}}}")));
    assert_eq!((error.line, error.column), (2, before.chars().count() + 1));
    let shown: String = error.source.chars().skip(error.column - error.source_column).collect();
    assert_eq!(shown, "\"#12\"}}");
}

#[test]
fn a_missing_base_beside_a_slip_and_an_undefined_variable_is_one_error() {
    let theme = load("a.yaml", "base: nowhere\ncolors:\n  --accent: var(--blue)\n  --link: #4fb3d9\n");
    assert_eq!(only_error(&theme).code, Code::UnknownBase);
}
