//! A program's whole config may hold secrets, and a page can ask for any theme's text and diagnostics.

use serde_json::{Map, Value, json};

use crate::{
    base::{
        diagnostic::{Code, Problem, Report},
        text::Source,
    },
    model::theme::{Declaration, Theme},
    read::formats::Document,
    themes::library::file_theme::FileTheme,
};

/// The same colours, without anything else that the file says. Problems keep their kinds and their lines.
pub(super) fn colors_only(config: &FileTheme) -> FileTheme {
    let Theme { mode, colors, sections, lenient, .. } = config.theme().clone();
    let theme = Theme { mode, colors, sections, lenient, ..Theme::default() };
    let text = as_theme_file(&theme);

    let mut document = Document::clone(&config.document);
    document.themes = vec![theme];
    document.source = Source::new(document.source.path.take(), blanked(&document.source.text));
    document.report = Report::default();
    for problem in &config.document.report.problems {
        document.report.push(without_quotes(problem));
    }
    let mut theme = FileTheme::all_in(document, "").remove(0);
    theme.public_text = Some(text.into());
    theme
}

/// Every line and every offset stays where it was.
fn blanked(text: &str) -> String {
    text.bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' }).collect()
}

fn without_quotes(problem: &Problem) -> Problem {
    let meaning = Code::ALL.iter().find(|(code, _)| *code == problem.code).map_or("", |(_, meaning)| meaning);
    let help = "`redye check` on this file says more";
    Problem { message: meaning.into(), help: Some(help.into()), ..problem.clone() }
}

fn as_theme_file(theme: &Theme) -> String {
    let by_name = |declarations: &[Declaration]| -> Map<String, Value> {
        declarations.iter().map(|declaration| (declaration.name.clone(), json!(declaration.value))).collect()
    };
    let mut file = json!({ "colors": by_name(&theme.colors) });
    for (mode, declarations) in &theme.sections {
        file[mode.as_str()] = json!({ "colors": by_name(declarations) });
    }
    format!("{file:#}\n")
}
