//! The list of favourite themes in `config.json`.

use std::{collections::HashSet, path::Path};

use jsonc_parser::cst::{CstArray, CstInputValue as Value, CstNode};

use crate::{
    Code, Error,
    base::names,
    read::syntax::{Kind, Node},
};

pub(super) const KEY: &str = "favoriteThemes";

/// Adds one theme or removes it. The whole list is never written, so that what others add meanwhile stays.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Edit {
    pub id: String,
    pub is_favorite: bool,
}

impl Edit {
    pub fn apply(&self, ids: &mut Vec<String>) {
        if !self.is_favorite {
            ids.retain(|id| *id != self.id);
        } else if !ids.contains(&self.id) {
            ids.push(self.id.clone());
        }
    }

    pub fn write(&self, list: &CstArray) {
        let id = Some(as_id(&self.id));
        let mut stored = list.elements();
        stored.retain(|element| id_in(element) == id);
        if !self.is_favorite {
            for element in stored {
                remove(element);
            }
        } else if stored.is_empty() {
            list.append(Value::String(self.id.clone()));
        }
    }
}

pub(super) fn as_id(written: &str) -> String {
    names::id_of(Path::new(written))
}

/// Nothing, if the value is no list. A host app may have a key of this name, so that is no error.
pub(super) fn read(root: &Node) -> Option<Vec<String>> {
    let items = match root.get(KEY).map(|value| &value.kind) {
        None | Some(Kind::Null) => return Some(Vec::new()),
        Some(Kind::List(items)) => items,
        Some(_) => return None,
    };
    let mut ids: Vec<String> = items.iter().filter_map(Node::text).map(as_id).collect();
    let mut seen = HashSet::new();
    ids.retain(|id| !id.is_empty() && seen.insert(id.clone()));
    Some(ids)
}

pub(super) fn key_is_taken() -> Error {
    Error::new(
        Code::Conflict,
        format!("the favourites cannot be changed, because `{KEY}` in config.json is not a list"),
    )
    .help(format!(r#"write `"{KEY}": ["nord"]`, or remove the key"#))
}

fn id_in(element: &CstNode) -> Option<String> {
    if let Some(number) = element.as_number_lit() {
        return Some(as_id(&number.to_string()));
    }
    Some(as_id(&element.as_string_lit()?.decoded_value().ok()?))
}

/// Removing an element would take its comments with it, so one that has any becomes `null`.
fn remove(element: CstNode) {
    let is_between_elements = |node: &CstNode| node.is_trivia() || node.is_comma();
    let before = element.previous_siblings().take_while(is_between_elements);
    let after = element.next_siblings().take_while(is_between_elements);
    let has_comment = before.chain(after).any(|node| node.is_comment());
    match element.as_string_lit() {
        Some(text) if has_comment => {
            text.replace_with(Value::Null);
        }
        _ => element.remove(),
    }
}
