//! The themes that are part of the program. Each is parsed when it is first needed.

use std::{
    borrow::Cow,
    collections::BTreeMap,
    sync::{Arc, OnceLock},
};

use super::{
    file_theme::{FileTheme, ThemeName},
    name_table::NameTable,
};
use crate::{
    Host, Mode,
    model::{app_variables::Variables, theme::Theme},
    read::formats::{self, Document},
    slug,
    themes::{host::Author, resolve::Chain},
};

/// The id of the theme that is used when no other is chosen.
pub const DEFAULT_THEME: &str = "default";

struct File {
    text: Cow<'static, str>,
    author: Author,
    document: OnceLock<Arc<Document>>,
}

impl File {
    fn unparsed(text: impl Into<Cow<'static, str>>, author: Author) -> File {
        File { text: text.into(), author, document: OnceLock::new() }
    }
}

pub(super) struct Bundled {
    /// By id.
    files: BTreeMap<String, File>,
    variables: Arc<Variables>,
    /// The app's name for the default theme. It is kept out of the document, so that no search by name finds it.
    default_name: Option<String>,
    name_table: OnceLock<NameTable>,
}

impl Bundled {
    pub fn new(variables: Arc<Variables>) -> Bundled {
        let mut files = BTreeMap::new();
        for &(id, text) in redye_themes::ALL {
            files.insert(id.to_owned(), File::unparsed(text, Author::Redye));
        }
        Bundled { files, variables, default_name: None, name_table: OnceLock::new() }
    }

    /// Adds an app's themes and those of its stylesheet. They replace any that have their ids.
    pub fn with_host(mut self, host: &Host, stylesheet: Option<Document>) -> Bundled {
        if let Some(stylesheet) = stylesheet {
            self.add_stylesheet(stylesheet);
        }
        for (id, text) in &host.themes {
            self.files.insert(id.clone(), File::unparsed(text.clone(), Author::App));
        }
        self.default_name = host.default_name.clone();
        self
    }

    fn add_stylesheet(&mut self, mut stylesheet: Document) {
        let built_in = self.default_theme();
        let themes = std::mem::take(&mut stylesheet.themes);
        let modes = Chain::new(themes.first(), &self.variables).modes().to_vec();
        for (position, theme) in themes.into_iter().enumerate() {
            let name = match &theme.name {
                Some(name) if position > 0 => name.clone(),
                _ => "Default".to_owned(),
            };
            self.add_app_theme(slug(&name), &stylesheet, Theme { name: Some(name), ..theme });
        }

        // `dark` and `light` build on `default`. If the stylesheet lacks one of the modes, that one keeps Redye's colours.
        for mode in Mode::ALL {
            if modes.contains(&mode) {
                continue;
            }
            let colors = built_in.theme().section(mode).unwrap_or_default().to_vec();
            let name = self.themes_in(mode.as_str()).first().map(|theme| theme.name.clone());
            self.add_app_theme(mode.to_string(), &built_in.document, Theme { name, colors, ..Theme::default() });
        }
    }

    fn add_app_theme(&mut self, id: String, origin: &Document, theme: Theme) {
        let document = Arc::new(Document { themes: vec![theme], ..origin.clone() });
        self.files.insert(id, File { text: "".into(), author: Author::App, document: document.into() });
    }

    fn document(&self, file: &File) -> Arc<Document> {
        file.document.get_or_init(|| Arc::new(self.parse(file))).clone()
    }

    fn parse(&self, file: &File) -> Document {
        let bytes = file.text.as_bytes();
        if file.author == Author::App {
            formats::read_alone(bytes, None, &self.variables)
        } else {
            formats::read_alone(bytes, None, &Variables::default())
        }
    }

    pub fn author_of(&self, theme: &FileTheme) -> Author {
        match self.files.get(&theme.file_id) {
            Some(file) if theme.is_bundled() => file.author,
            _ => Author::User,
        }
    }

    /// The themes of the file that has this id, if there is one.
    pub fn themes_in(&self, file_id: &str) -> Vec<FileTheme> {
        let Some(file) = self.files.get(file_id) else { return Vec::new() };
        let mut themes = FileTheme::all_in(self.document(file), file_id);
        if let Some(name) = &self.default_name {
            for theme in themes.iter_mut().filter(|theme| theme.id == DEFAULT_THEME) {
                theme.name = name.clone();
            }
        }
        themes
    }

    pub fn themes(&self) -> impl Iterator<Item = FileTheme> {
        self.files.keys().flat_map(|file_id| self.themes_in(file_id))
    }

    pub fn default_theme(&self) -> FileTheme {
        self.themes_in(DEFAULT_THEME).into_iter().next().expect("the default theme is bundled")
    }

    pub fn name_table(&self) -> &NameTable {
        self.name_table.get_or_init(|| {
            let mut table = NameTable::default();
            for (file_id, file) in &self.files {
                for name in ThemeName::all_in(&self.document(file), file_id) {
                    table.add(file_id, &name);
                }
            }
            table
        })
    }
}
