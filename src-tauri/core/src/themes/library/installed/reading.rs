//! Reads the files that a search of a program has found.

use std::sync::Arc;

use super::private;
use crate::{
    Mode,
    base::{
        diagnostic::{Code, Span},
        names,
        reach::Reach,
    },
    model::{
        app_variables::Variables,
        theme::{Declaration, Theme},
    },
    read::formats::{self, Document},
    themes::{
        installed::{CURRENT, Content, Current, Found, Program, ThemeFile},
        library::{file_theme::FileTheme, folder},
    },
};

pub(crate) fn document(file: &ThemeFile, host: &Variables) -> Arc<Document> {
    let mut document = match &file.content {
        Content::Extract(text) => formats::read(text.as_bytes(), Some(&file.path), host, Reach::Anywhere),
        Content::Theme | Content::Config => folder::read_file(&file.path, Reach::Anywhere, host),
    };
    if file.content != Content::Theme {
        // A config is listed as broken if it has a fault, and not at all if it has no colours.
        let lacks_colors = |code: Code| matches!(code, Code::NotATheme | Code::Empty);
        document.is_theme = !document.report.problems.iter().any(|problem| lacks_colors(problem.code));
    }
    Arc::new(document)
}

/// Nothing, if the file has gone or is no theme.
pub(in crate::themes::library) fn theme(
    program: &Program,
    found: &Found,
    document: &Arc<Document>,
) -> Option<FileTheme> {
    let mut theme = member(&found.file, document)?;
    if let Some(label) = &found.label {
        theme.name = formats::one_line(label);
    }
    Some(identified(theme, program, &found.name))
}

pub(super) fn current(program: &Program, current: &Current, host: &Variables) -> Option<FileTheme> {
    let read = |file: &ThemeFile| member(file, &document(file, host));
    let mut theme = match current {
        Current::One(file) if file.content == Content::Theme => read(file)?,
        Current::One(file) => private::colors_only(&read(file)?),
        Current::Pair { light, dark } => match (read(light), read(dark)) {
            (Some(light), Some(dark)) => private::colors_only(&paired(&light, &dark)),
            (light, dark) => private::colors_only(&dark.or(light)?),
        },
    };
    theme.name = format!("{} (current)", program.name);
    Some(identified(theme, program, CURRENT))
}

fn member(file: &ThemeFile, document: &Arc<Document>) -> Option<FileTheme> {
    if !document.is_theme || !file.path.exists() {
        return None;
    }
    let mut themes = FileTheme::all_in(document.clone(), "").into_iter();
    match &file.member {
        Some(name) => themes.find(|theme| names::slug(&theme.name) == names::slug(name)),
        None => themes.next(),
    }
}

fn identified(mut theme: FileTheme, program: &Program, name: &str) -> FileTheme {
    theme.id = program.id_of(name);
    theme.file_id = theme.id.clone();
    theme.program = Some(program.name);
    theme
}

/// One theme with both modes. Its file is the dark theme's, so places in the light one's are dropped.
fn paired(light: &FileTheme, dark: &FileTheme) -> FileTheme {
    let mut light_colors = Vec::new();
    for declaration in light.theme().declarations_in(Mode::Light, false) {
        light_colors.push(Declaration::new(&declaration.name, &declaration.value, Span::default()));
    }
    let dark_colors = dark.theme().declarations_in(Mode::Dark, false).cloned().collect();
    let sections = vec![(Mode::Dark, dark_colors), (Mode::Light, light_colors)];

    let mut document = Document::clone(&dark.document);
    document.themes = vec![Theme { sections, lenient: true, ..Theme::default() }];
    document.includes.extend(light.document.source.path.clone());
    document.includes.extend_from_slice(&light.document.includes);
    document.looked_at.extend_from_slice(&light.document.looked_at);
    for problem in &light.document.report.problems {
        document.report.push(problem.clone().at(Span::default()));
    }
    FileTheme::all_in(document, "").remove(0)
}
