//! One theme of a file that has been read, and what it is called.

use std::{collections::HashSet, path::Path, sync::Arc};

use crate::{
    base::{file_name, names},
    model::theme::Theme,
    read::formats::{self, Document},
};

/// What a theme is called.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct ThemeName {
    /// The last segment of its id, in a file of several themes.
    pub variant: Option<String>,
    pub display: String,
}

impl ThemeName {
    /// The names of a document's themes, in order. A theme without a name takes its file's.
    pub fn all_in(document: &Document, file_id: &str) -> Vec<ThemeName> {
        let fallback = name_of_file(document, file_id);
        let has_variants = document.themes.len() > 1;
        let mut taken = HashSet::new();
        let mut theme_names = Vec::new();
        for (position, theme) in document.themes.iter().enumerate() {
            let display = match &theme.name {
                Some(name) if !name.is_empty() => name.clone(),
                _ => fallback.clone(),
            };
            let variant = if has_variants { Some(unique_slug(&display, position + 1, &mut taken)) } else { None };
            theme_names.push(ThemeName { variant, display });
        }
        theme_names
    }

    pub fn id(&self, file_id: &str) -> String {
        match &self.variant {
            Some(variant) => format!("{file_id}/{variant}"),
            None => file_id.to_owned(),
        }
    }
}

fn name_of_file(document: &Document, file_id: &str) -> String {
    match document.source.path.as_deref().and_then(Path::file_name) {
        Some(name) => formats::one_line(file_name::strip_extension(&name.to_string_lossy())),
        None => formats::one_line(file_id),
    }
}

/// The name's slug, with the theme's number added if the slug is empty or taken.
fn unique_slug(name: &str, number: usize, taken: &mut HashSet<String>) -> String {
    let mut slug = names::slug(name);
    while slug.is_empty() || taken.contains(&slug) {
        slug = names::slug(&format!("{slug} {number}"));
    }
    taken.insert(slug.clone());
    slug
}

/// A theme as its file states it, without its bases.
#[derive(Debug, Clone)]
pub(super) struct FileTheme {
    pub id: String,
    pub file_id: String,
    pub name: String,
    pub document: Arc<Document>,
    /// The program that it is installed in.
    pub program: Option<&'static str>,
    /// What is shown in place of a file's text that is private.
    pub public_text: Option<Arc<str>>,
    position: usize,
}

impl FileTheme {
    /// Every theme of a document, in order.
    pub fn all_in(document: impl Into<Arc<Document>>, file_id: &str) -> Vec<FileTheme> {
        let document = document.into();
        let mut themes = Vec::new();
        for (position, name) in ThemeName::all_in(&document, file_id).into_iter().enumerate() {
            themes.push(FileTheme {
                id: name.id(file_id),
                file_id: file_id.to_owned(),
                name: name.display,
                document: document.clone(),
                program: None,
                public_text: None,
                position,
            });
        }
        themes
    }

    pub fn theme(&self) -> &Theme {
        &self.document.themes[self.position]
    }

    pub fn path(&self) -> Option<&Path> {
        self.document.source.path.as_deref()
    }

    pub fn is_bundled(&self) -> bool {
        self.path().is_none()
    }

    pub fn is_same_as(&self, other: &FileTheme) -> bool {
        if self.position != other.position || self.path() != other.path() {
            return false;
        }
        // Bundled themes have no path to tell them apart.
        !self.is_bundled() || self.id == other.id
    }
}
