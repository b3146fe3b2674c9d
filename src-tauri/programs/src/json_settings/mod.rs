//! Chooses a theme by name in a JSON settings file, and takes that back.

mod document;
#[cfg(test)]
mod tests;

use serde_json::{Value, json};

use self::document::Document;
use crate::program::Refusal;

const MODES: [&str; 2] = ["light", "dark"];

/// The settings, which are always an object.
pub(crate) fn read(text: &str) -> Result<Value, Refusal> {
    Ok(Document::parse(text)?.value())
}

/// A setting that names a theme, either as a string or as an object with `light` and `dark`.
pub(crate) struct ThemeSetting {
    /// The keys that lead to it.
    pub path: &'static [&'static str],
    /// The name of Redye's theme.
    pub ours: &'static str,
    /// The program's own light and dark theme, for a half of an object whose former value is not known.
    pub defaults: [&'static str; 2],
}

impl ThemeSetting {
    pub fn is_selected(&self, settings: &Value) -> bool {
        match value_at(settings, self.path) {
            Some(Value::Object(pair)) => MODES.iter().all(|mode| pair.get(*mode).is_some_and(|name| name == self.ours)),
            Some(name) => name == self.ours,
            None => false,
        }
    }

    pub fn select(&self, text: &str) -> Result<String, Refusal> {
        let settings = read(text)?;
        if self.is_selected(&settings) {
            return Ok(text.to_owned());
        }
        let ours = json!(self.ours).to_string();
        if !value_at(&settings, self.path).is_some_and(Value::is_object) {
            return set(text, self.path, &ours);
        }
        let mut text = text.to_owned();
        for mode in MODES {
            text = set(&text, &self.path_of(mode), &ours)?;
        }
        Ok(text)
    }

    pub fn deselect(&self, text: &str, original: Option<&str>) -> Result<String, Refusal> {
        let settings = read(text)?;
        let original = original.and_then(|original| Document::parse(original).ok());
        let original = original.as_ref();
        let former = self.former_source(original, self.path);
        let is_pair = value_at(&settings, self.path).is_some_and(Value::is_object);
        if !is_pair {
            if !self.is_selected(&settings) {
                return Ok(text.to_owned());
            }
            return restore(text, self.path, former, original);
        }
        if former.is_none() && self.is_selected(&settings) {
            return restore(text, self.path, None, original);
        }

        let mut text = text.to_owned();
        for (mode, default) in MODES.into_iter().zip(self.defaults) {
            let path = self.path_of(mode);
            if !value_at(&settings, &path).is_some_and(|name| name == self.ours) {
                continue;
            }
            let default = json!(default).to_string();
            let former_half = match former {
                Some(name) if name.starts_with('"') => Some(name),
                Some(_) if original.is_some_and(|original| original.source(&path).is_none()) => None,
                _ => Some(self.former_source(original, &path).unwrap_or(&default)),
            };
            text = restore(&text, &path, former_half, original)?;
        }
        Ok(text)
    }

    fn path_of(&self, mode: &'static str) -> Vec<&'static str> {
        [self.path, &[mode]].concat()
    }

    /// Redye's own name is not given back, since its file is about to go.
    fn former_source<'a>(&self, original: Option<&Document<'a>>, path: &[&str]) -> Option<&'a str> {
        let source = original?.source(path)?;
        if source.trim_matches('"') == self.ours { None } else { Some(source) }
    }
}

fn value_at<'a>(settings: &'a Value, path: &[&str]) -> Option<&'a Value> {
    let mut value = settings;
    for key in path {
        value = value.get(key)?;
    }
    Some(value)
}

fn set(text: &str, path: &[&str], source: &str) -> Result<String, Refusal> {
    let document = Document::parse(text)?;
    let edited = document.with(path, source)?;

    // `with` has refused a path that leads through anything but objects, so indexing cannot panic.
    let mut expected = document.value();
    let mut place = &mut expected;
    for key in path {
        place = &mut place[*key];
    }
    *place = read(&format!("{{\"value\": {source}}}"))?["value"].take();
    checked(edited, &expected)
}

/// Puts a former value back. Without one it removes the entry, and the objects that were made only to hold it.
fn restore(
    text: &str,
    path: &[&str],
    former: Option<&str>,
    original: Option<&Document<'_>>,
) -> Result<String, Refusal> {
    if let Some(source) = former {
        return set(text, path, source);
    }
    let Some((key, parent)) = path.split_last() else { return Ok(text.to_owned()) };
    let document = Document::parse(text)?;
    let mut expected = document.value();
    let mut place = &mut expected;
    for key in parent {
        place = &mut place[*key];
    }
    if let Value::Object(entries) = place {
        entries.remove(*key);
    }
    let edited = checked(document.without(path), &expected)?;

    let Some(original) = original else { return Ok(edited) };
    let document = Document::parse(&edited)?;
    if parent.is_empty() {
        return Ok(if original.has_root() { edited.clone() } else { document.without_empty_root() });
    }
    let is_empty = document.source(parent).is_some_and(|source| source.split_whitespace().collect::<String>() == "{}");
    if is_empty && original.source(parent).is_none() {
        return restore(&edited, parent, None, Some(original));
    }
    Ok(edited)
}

fn checked(edited: String, expected: &Value) -> Result<String, Refusal> {
    if read(&edited).as_ref() != Ok(expected) {
        return Err(Refusal("the edit would change another setting, perhaps one that is given twice".into()));
    }
    Ok(edited)
}
