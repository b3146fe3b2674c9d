//! The JSON Schema of a theme file, for completion in editors.

use serde_json::{Map, Value, json};

use crate::{ConfigDir, Error, TOKENS, base::files, model::app_variables::Variables};

/// The name of the schema's file in the config folder.
const FILE: &str = "theme.schema.json";

/// The comment that points editors to the schema, for a YAML file at the top of the themes folder.
pub(crate) fn modeline() -> String {
    format!("# yaml-language-server: $schema=../{FILE}\n")
}

pub(crate) fn text(host: &Variables) -> String {
    let tokens = TOKENS.iter().map(|token| {
        let description = format!("{}. If left out: {}.", token.purpose, token.derivation().replace('`', ""));
        (token.name.into(), json!({ "type": "string", "format": "color", "description": description }))
    });
    let own = host
        .names()
        .map(|name| (name.into(), json!({ "type": ["string", "number"], "description": "A variable of this app." })));
    let section = |mode: &str| {
        json!({
            "description": format!("What is laid over the top-level colors in {mode} mode."),
            "type": ["object", "null"],
            "properties": { "colors": { "$ref": "#/definitions/colors" } },
            "additionalProperties": false,
        })
    };
    let bundled: Vec<&str> = redye_themes::ALL.iter().map(|(id, _)| *id).collect();
    let mut schema = json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "Redye theme",
        "type": "object",
        "properties": {
            "$schema": { "type": "string" },
            "version": { "description": "The version of the format.", "const": 1 },
            "name": { "description": "The name shown in pickers.", "type": "string" },
            "author": { "type": "string" },
            "base": { "description": "The id of the theme to inherit from.", "type": "string", "examples": bundled },
            "mode": { "description": "The mode of a theme without sections.", "enum": ["dark", "light"] },
            "colors": { "$ref": "#/definitions/colors" },
            "dark": section("dark"),
            "light": section("light"),
        },
        "additionalProperties": false,
        "definitions": {
            "colors": {
                "description": "CSS variables: tokens, and any of your own.",
                "type": ["object", "null"],
                "properties": own.chain(tokens).collect::<Map<String, Value>>(),
                "propertyNames": { "pattern": "^--" },
                "additionalProperties": { "type": ["string", "number"] },
            },
        },
    });
    // Their order would otherwise depend on the features that serde_json is built with.
    schema.sort_all_objects();
    format!("{schema:#}\n")
}

/// Puts the schema in the config folder, unless it is there as it should be.
pub(crate) fn write(dir: &ConfigDir, schema: &str) -> Result<(), Error> {
    let path = dir.path().join(FILE);
    let is_current = files::read(&path, crate::base::limits::FILE_BYTES)
        .is_ok_and(|found| found.as_deref() == Some(schema.as_bytes()));
    if is_current { Ok(()) } else { files::write_atomic(&path, schema.as_bytes()) }
}
