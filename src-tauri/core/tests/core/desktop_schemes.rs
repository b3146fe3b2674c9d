//! Omarchy, pywal, WezTerm, foot, X resources, Konsole and Tinted8.

use redye_core::{Code, Loaded, Mode};

use crate::{Folder, HARBOUR, load, only_error};

pub const OMARCHY: &str = "mode = 'dark' # a\naccent = \"#e0a458\"\nbackground = '#102030' # b\nforeground = \"#e0e0e0\"\nmuted = \"#607080\"\nred = \"#c80000\"\npurple = \"#a060c0\"\n";
pub const PYWAL: &str = r##"{"special": {"background": "#102030", "foreground": "#e0e0e0"}, "colors": {"color0": "#000000", "color12": "#80c0ff"}}"##;
pub const WEZTERM: &str = "[colors]\nbackground = '#102030'\ncursor_bg = 'hsl:120 100 50'\nansi = ['black', '#c80000']\n[metadata]\nname = 'Quay'\n";
pub const FOOT: &str = "font=mono:size=9\n[cursor]\ncolor=000000 ffcc00\n[colors-dark]\nbackground=102030\nregular1 = c80000\t# red\n[colors-light]\nbackground=fffafafa\nforeground=101010\n";
pub const XRESOURCES: &str = "! a\n#define sea #102030\n#define page sea /* b\n*color2: red\n*/\n#ifdef opacity\n*background: red\n#elif !defined(x)\n*background: [90]page\n#else\n*background: blue\n#endif\nURxvt.foreground: rgb:e0/e0/e0\n*.foreground: white\n*.color1:\t#c80000 ! c\nrofi.color1: blue\n";
pub const KONSOLE: &str = "[Background]\nColor=16,32,48\n[Foreground]\nColor=#e0e0e0\n[Color4Intense]\nColor=128, 192, 255\n[General]\nDescription=Quay\nDescription[de]=Kai\n";
pub const TINTED8: &str = "scheme:\n  system: tinted8\n  family: Quay\n  style: Day\nvariant: light\npalette:\n  black: '#101010'\n  white: '#fafafa'\n  red: '#800000'\n  blue-bright: '#2060c0'\nsyntax:\n  entity.name: '#006060'\n  entity:\n    name.type: '#600060'\nui:\n  accent.normal: '#a04000'\n  link.normal: { foreground: '#003090', background: '#101010' }\n  cursor.normal.background: '#502000'\n";

/// `expected` is pairs of a token without its dashes and a colour.
#[track_caller]
fn assert_vars(theme: &Loaded, mode: Option<Mode>, expected: &str) {
    theme.checked().unwrap();
    let vars = theme.resolve(mode, None).vars;
    let words: Vec<&str> = expected.split_whitespace().collect();
    for [name, value] in words.as_chunks().0 {
        assert_eq!(vars[&format!("--{name}")], *value, "{name}");
    }
}

/// With either kind of line end, and with no name to go by.
#[track_caller]
fn assert_reads(format: &str, content: &str, expected: &str) {
    for content in [content.to_owned(), content.replace('\n', "\r\n")] {
        let theme = load("a", content);
        assert!(theme.format() == format && theme.is_theme(), "{}: {:?}", theme.format(), theme.diagnostics());
        assert_vars(&theme, None, expected);
    }
}

fn name(content: &str) -> String {
    load("a", content).resolve(None, None).name
}

fn lines_with(code: Code, content: &str) -> Vec<usize> {
    let diagnostics = load("a", content).diagnostics();
    diagnostics.iter().filter(|found| found.code == code).map(|found| found.line).collect()
}

#[test]
fn omarchy_has_named_or_numbered_colours() {
    assert_reads("omarchy", OMARCHY, "bg-primary #102030 accent #e0a458 ansi-0 #102030 ansi-5 #a060c0 ansi-8 #607080");
    assert_reads("omarchy", OMARCHY, "ansi-1 #c80000 ansi-9 #d33333 ansi-15 #e0e0e0");
    let numbered =
        "background = \"#102030\"\nselection_background = \"#304050\"\ncolor0 = \"#000000\"\ncolor9 = \"#ff0000\"";
    assert_reads("omarchy", numbered, "bg-primary #102030 selection #304050 ansi-0 #000000 ansi-9 #ff0000");
}

#[test]
fn pywal_has_two_forms() {
    assert_reads("pywal", PYWAL, "bg-primary #102030 text-primary #e0e0e0 ansi-0 #000000 ansi-12 #80c0ff");
    let listed =
        serde_json::json!({"name": "", "color": vec!["#c80000"; 16], "background": "#102030", "foreground": "#eee"});
    assert_reads("pywal", &listed.to_string(), "bg-primary #102030 ansi-15 #c80000");
}

#[test]
fn wezterm_fills_in_its_defaults() {
    assert_reads(
        "wezterm",
        WEZTERM,
        "bg-primary #102030 text-primary #b2b2b2 cursor #00ff00 ansi-1 #c80000 ansi-9 #ff5555",
    );
    assert_eq!(name(WEZTERM), "Quay");
}

#[test]
fn foot_has_a_scheme_for_each_mode() {
    assert_reads("foot", FOOT, "bg-primary #102030 text-primary #ffffff cursor #ffcc00 ansi-1 #c80000 ansi-2 #47b413");
    assert_vars(&load("a", FOOT), Some(Mode::Light), "bg-primary #fafafa ansi-1 #f62b5a");
    assert_reads("foot", &format!("initial-color-theme=light\n{FOOT}"), "bg-primary #fafafa");
    assert_reads("foot", "[colors]\nbackground=001122\n[colors2]\nbackground=000000", "bg-primary #001122");
}

#[test]
fn xresources_go_through_the_preprocessor() {
    assert_reads("xresources", XRESOURCES, "bg-primary #102030 text-primary #e0e0e0 ansi-1 #c80000 ansi-2 #00cd00");
    let two_terminals = "XTerm*color1: blue\nURxvt*background: rgba:1010/2020/3030/cccc\nURxvt*color2: #00aa00";
    assert_reads("xresources", two_terminals, "bg-primary #102030 ansi-1 #cd0000 ansi-2 #00aa00");
}

#[test]
fn konsole_has_a_section_for_each_colour() {
    assert_reads("konsole", KONSOLE, "bg-primary #102030 text-primary #e0e0e0 ansi-12 #80c0ff ansi-1 #b21818");
    assert_eq!(name(KONSOLE), "Quay");
}

#[test]
fn tinted8_mirrors_derives_and_inherits() {
    assert_reads("tinted8", TINTED8, "bg-primary #fafafa text-primary #101010 ansi-9 #bd0000 ansi-12 #2060c0");
    assert_reads("tinted8", TINTED8, "accent #a04000 syntax-function #006060 syntax-type #600060");
    assert_reads("tinted8", TINTED8, "link #003090 cursor #502000");
    assert_eq!(name(TINTED8), "Quay Day");
}

#[test]
fn what_cannot_be_used_is_a_warning_on_its_line() {
    assert_eq!(lines_with(Code::InvalidColor, "[Background]\nColor=1,2,3\n[Color1]\nColor=300,0,0"), [4]);
    assert_eq!(lines_with(Code::InvalidColor, "#define a b\n#define b a\n*color1: a\n*color2: red"), [3]);
    assert_eq!(lines_with(Code::UnknownBase, "*color1: red\n#include \"b\""), [2]);
    assert_eq!(lines_with(Code::Syntax, "*color1: red\n#if WIDTH > 9\n#endif"), [2]);
    assert_eq!(lines_with(Code::UnknownBase, "[main]\ninclude=b\n[colors]\nregular1=c80000"), [2]);
}

#[test]
fn a_file_is_not_taken_without_evidence() {
    for content in [
        "[colors]\nbackground = #102030\nforeground = #e0e0e0",
        "[colors]\nbackground=102030ff\ntext=e0e0e0ff",
        "[colors]\nbackground = '#102030'",
        "Xft.dpi: 96\nrofi.background: #102030",
        "notes: |\n  *.background: #102030\n",
        "a:hover\n{\n*background: red;\n}",
        "background = \"#102030\"\nforeground = \"#e0e0e0\"",
    ] {
        let theme = load("a", content);
        assert!(!["foot", "wezterm", "xresources", "omarchy"].contains(&theme.format()), "{content}");
    }
}

#[test]
fn too_many_lines_are_refused() {
    for content in [format!("{KONSOLE}{}", "a=b\n".repeat(100_001)), "*color1: red\n".repeat(100_001)] {
        assert_eq!(only_error(&load("a", content)).code, Code::Limit);
    }
}

#[test]
fn a_newer_extension_leaves_ids_as_they_were() {
    let folder = Folder::new(&[
        ("themes/quay", "background = #102030"),
        ("themes/Quay.ini", FOOT),
        ("themes/pier.ini.yaml", HARBOUR),
        ("themes/dock.colorscheme", KONSOLE),
        ("themes/mole.Xresources", XRESOURCES),
        ("themes/desktop.ini", "[.ShellClassInfo]\nIconResource=a.dll,4"),
    ]);
    assert_eq!(folder.ids(), ["dock", "mole", "pier-ini", "quay", "quay-ini"]);
}

#[test]
fn a_wezterm_scheme_of_two_colours_is_told_how_to_make_its_format_clear() {
    let colors = "[colors]\nbackground = '#102030'\nforeground = '#eeeeee'\n";
    let error = crate::only_error(&load("two.toml", colors));
    assert!(error.message.contains("format is unclear") && error.line == 2, "{error:?}");
    assert_eq!(load("two.toml", format!("{colors}[metadata]\nname = 'Two'\n")).format(), "wezterm");
}
