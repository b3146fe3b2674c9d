//! Parsers for the values of flags.

use std::{
    fs,
    path::{Path, PathBuf},
};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use redye_core::{ExportFormat, Mode, ModeChoice};
use redye_templates::ListFormat;
use serde::de::DeserializeOwned;

pub fn mode() -> impl TypedValueParser<Value = Mode> {
    PossibleValuesParser::new(["dark", "light"]).try_map(|mode| mode.parse::<Mode>())
}

pub fn mode_choice() -> impl TypedValueParser<Value = ModeChoice> {
    PossibleValuesParser::new(["system", "dark", "light"]).map(|mode| mode.parse::<Mode>().ok().into())
}

pub fn export_format() -> impl TypedValueParser<Value = ExportFormat> {
    PossibleValuesParser::new(ExportFormat::ALL.iter().map(|format| format.as_str()))
        .try_map(|format| format.parse::<ExportFormat>())
}

pub fn list_format() -> impl TypedValueParser<Value = ListFormat> {
    PossibleValuesParser::new(["json", "yaml", "markdown", "markdown-table", "plain"]).map(|name| match name.as_str() {
        "json" => ListFormat::Json,
        "yaml" => ListFormat::Yaml,
        "plain" => ListFormat::Plain,
        _ => ListFormat::Markdown,
    })
}

/// A flag's JSON, and the file that it came from.
#[derive(Clone)]
pub struct Json<T> {
    pub value: T,
    pub file: Option<PathBuf>,
}

/// JSON, or the path of a file that holds it.
pub fn json<T: DeserializeOwned>(argument: &str) -> Result<Json<T>, String> {
    let parse = |text: &str| serde_json::from_str::<T>(text.trim_start_matches('\u{feff}'));
    if !Path::new(argument).is_file() {
        let value = parse(argument).map_err(|error| format!("it is no file, and as JSON: {error}"))?;
        return Ok(Json { value, file: None });
    }
    let text = fs::read_to_string(argument).map_err(|error| error.to_string())?;
    let value = parse(&text).map_err(|error| error.to_string())?;
    Ok(Json { value, file: Some(argument.into()) })
}
