//! Redye's own format. Every string is written as JSON's, which YAML reads too.

use serde_json::json;

use super::{Sheet, Variables};

pub(super) fn json(sheet: &Sheet<'_>) -> String {
    let colors = |variables: &Variables, indent: &str| {
        let lines = variables.iter().map(|(name, value)| format!("{indent}  {}: {}", json!(name), json!(value)));
        format!("{indent}\"colors\": {{\n{}\n{indent}}}", lines.collect::<Vec<_>>().join(",\n"))
    };
    let mut entries = vec![format!("  \"name\": {}", json!(sheet.name))];
    entries.extend(sheet.author.map(|author| format!("  \"author\": {}", json!(author))));
    match sheet.modes.as_slice() {
        [(mode, variables)] => entries.extend([format!("  \"mode\": \"{mode}\""), colors(variables, "  ")]),
        modes => entries.extend(
            modes.iter().map(|(mode, variables)| format!("  \"{mode}\": {{\n{}\n  }}", colors(variables, "    "))),
        ),
    }
    format!("{{\n{}\n}}\n", entries.join(",\n"))
}

pub(super) fn yaml(sheet: &Sheet<'_>) -> String {
    let mut text = format!("name: {}\n", json!(sheet.name));
    text.extend(sheet.author.map(|author| format!("author: {}\n", json!(author))));
    for (mode, variables) in &sheet.modes {
        let (heading, indent) =
            if sheet.modes.len() == 1 { (format!("mode: {mode}"), "") } else { (format!("{mode}:"), "  ") };
        text += &format!("{heading}\n{indent}colors:\n");
        text.extend(variables.iter().map(|(name, value)| format!("{indent}  {name}: {}\n", json!(value))));
    }
    text
}
