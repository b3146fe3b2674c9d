//! The themes that are part of the program. Each is parsed when it is first needed.

use std::{
    borrow::Cow,
    sync::{Arc, OnceLock},
};

use super::lookup::Found;
use crate::{
    formats::{self, Document},
    host::Variables,
};

struct File {
    id: Cow<'static, str>,
    text: Cow<'static, str>,
    document: OnceLock<Arc<Document>>,
}

pub(super) struct Bundled {
    files: Vec<File>,
    variables: Arc<Variables>,
}

impl Bundled {
    pub fn new(variables: Arc<Variables>) -> Bundled {
        let files = redye_themes::ALL.iter().map(|&(id, text)| File {
            id: id.into(),
            text: text.into(),
            document: OnceLock::new(),
        });
        Bundled { files: files.collect(), variables }
    }

    fn document(&self, file: &File) -> Arc<Document> {
        file.document.get_or_init(|| Arc::new(formats::read_alone(file.text.as_bytes(), None, &self.variables))).clone()
    }

    pub fn find(&self, file_id: &str) -> Vec<Found> {
        let file = self.files.iter().find(|file| file.id == file_id);
        file.map(|file| Found::all(self.document(file), file_id)).unwrap_or_default()
    }

    pub fn default_theme(&self) -> Found {
        self.find(super::DEFAULT_THEME).into_iter().next().expect("the default theme is bundled")
    }

    pub fn documents(&self) -> impl Iterator<Item = (&str, Arc<Document>)> {
        self.files.iter().map(|file| (&*file.id, self.document(file)))
    }
}
