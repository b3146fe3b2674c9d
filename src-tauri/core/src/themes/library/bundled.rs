//! The themes that are part of the program. Each is parsed when it is first needed.

use std::{
    borrow::Cow,
    sync::{Arc, OnceLock},
};

use super::{DEFAULT_THEME, lookup::Found};
use crate::{
    Host, Mode,
    model::{app_variables::Variables, theme::Theme},
    read::formats::{self, Document},
    slug,
    themes::{host::Author, resolve::Chain},
};

struct File {
    id: Cow<'static, str>,
    text: Cow<'static, str>,
    author: Author,
    document: OnceLock<Arc<Document>>,
}

pub(super) struct Bundled {
    files: Vec<File>,
    variables: Arc<Variables>,
    /// Kept out of the theme's document, where searches by name would find it.
    default_name: Option<String>,
}

impl Bundled {
    pub fn new(variables: Arc<Variables>) -> Bundled {
        let files = redye_themes::ALL.iter().map(|&(id, text)| File {
            id: id.into(),
            text: text.into(),
            author: Author::Redye,
            document: OnceLock::new(),
        });
        Bundled { files: files.collect(), variables, default_name: None }
    }

    /// With a host app's themes, and the themes of its stylesheet, in the place of any with their ids.
    pub fn with_host(mut self, host: &Host, stylesheet: Option<Document>) -> Bundled {
        if let Some(stylesheet) = stylesheet {
            self.add_stylesheet(&stylesheet);
        }
        for (id, text) in &host.themes {
            self.put(File {
                id: id.clone().into(),
                text: text.clone().into(),
                author: Author::App,
                document: OnceLock::new(),
            });
        }
        self.default_name = host.default_name.clone();
        self
    }

    fn add_stylesheet(&mut self, stylesheet: &Document) {
        let built_in = self.default_theme().document;
        for (position, theme) in stylesheet.themes.iter().enumerate() {
            let name = theme.name.clone().filter(|_| position > 0).unwrap_or_else(|| "Default".into());
            self.put_theme(slug(&name), stylesheet, Theme { name: Some(name), ..theme.clone() });
        }
        // `dark` and `light` build on `default`. One whose mode the stylesheet lacks stays as it was.
        let modes = Chain::new(stylesheet.themes.first(), &self.variables).modes().to_vec();
        for mode in Mode::ALL.into_iter().filter(|mode| !modes.contains(mode)) {
            let colors = built_in.themes[0].section(mode).unwrap_or_default().to_vec();
            let name = self.find(mode.as_str()).first().map(|found| found.name.clone());
            self.put_theme(mode.to_string(), &built_in, Theme { name, colors, ..Theme::default() });
        }
    }

    fn put_theme(&mut self, id: String, from: &Document, theme: Theme) {
        let document = Arc::new(Document { themes: vec![theme], ..from.clone() });
        self.put(File { id: id.into(), text: "".into(), author: Author::App, document: document.into() });
    }

    fn put(&mut self, file: File) {
        self.files.retain(|other| other.id != file.id);
        self.files.push(file);
    }

    fn document(&self, file: &File) -> Arc<Document> {
        let read = || {
            let none = Variables::default();
            let known = if file.author == Author::App { &self.variables } else { &none };
            Arc::new(formats::read_alone(file.text.as_bytes(), None, known))
        };
        file.document.get_or_init(read).clone()
    }

    pub fn author_of(&self, found: &Found) -> Author {
        if found.path().is_some() {
            return Author::User;
        }
        self.files.iter().find(|file| file.id == found.file_id).map_or(Author::User, |file| file.author)
    }

    pub fn find(&self, file_id: &str) -> Vec<Found> {
        let file = self.files.iter().find(|file| file.id == file_id);
        file.map(|file| self.themes_of(file)).unwrap_or_default()
    }

    pub fn themes(&self) -> impl Iterator<Item = Found> {
        self.files.iter().flat_map(|file| self.themes_of(file))
    }

    fn themes_of(&self, file: &File) -> Vec<Found> {
        let mut themes = Found::all(self.document(file), &file.id);
        if let Some(name) = &self.default_name {
            for theme in themes.iter_mut().filter(|theme| theme.id == DEFAULT_THEME) {
                theme.name = name.clone();
            }
        }
        themes
    }

    pub fn default_theme(&self) -> Found {
        self.find(DEFAULT_THEME).into_iter().next().expect("the default theme is bundled")
    }

    pub fn documents(&self) -> impl Iterator<Item = (&str, Arc<Document>)> {
        self.files.iter().map(|file| (&*file.id, self.document(file)))
    }
}
