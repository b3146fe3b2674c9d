//! The lists of functions, flavours and accents.

use catppuccin::PALETTE;
use redye_core::Error;
use serde::Serialize;
use serde_json::{Map, Value, json};

use crate::{Options, Template, filters::FILTERS, flavor, functions::FUNCTIONS};

/// How a list is written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum ListFormat {
    Json,
    Yaml,
    Markdown,
    Plain,
}

fn write<'a>(
    format: ListFormat,
    data: &impl Serialize,
    names: impl Iterator<Item = &'a str>,
    markdown: impl FnOnce() -> String,
) -> String {
    let text = match format {
        ListFormat::Json => serde_json::to_string_pretty(data).unwrap_or_default(),
        ListFormat::Yaml => serde_norway::to_string(data).unwrap_or_default(),
        ListFormat::Markdown => markdown(),
        ListFormat::Plain => names.collect::<Vec<_>>().join("\n"),
    };
    text + "\n"
}

fn table<const N: usize>(title: &str, headings: [&str; N], rows: impl Iterator<Item = [String; N]>) -> String {
    let mut rows: Vec<[String; N]> = std::iter::once(headings.map(String::from)).chain(rows).collect();
    let widths: [usize; N] = std::array::from_fn(|column| rows.iter().map(|row| row[column].len()).max().unwrap_or(0));
    rows.insert(1, widths.map(|width| "-".repeat(width)));
    let line = |row: &[String; N]| {
        row.iter().zip(widths).map(|(cell, width)| format!("| {cell:width$} ")).collect::<String>() + "|"
    };
    format!("### {title}\n\n{}", rows.iter().map(line).collect::<Vec<_>>().join("\n"))
}

/// Catppuccin's flavours.
pub fn list_flavors(format: ListFormat) -> String {
    #[derive(Serialize)]
    struct Row {
        identifier: &'static str,
        name: String,
        emoji: char,
        order: u32,
        dark: bool,
    }
    let data = PALETTE.iter().map(|own| Row {
        identifier: own.identifier(),
        name: own.name.to_string(),
        emoji: own.emoji,
        order: own.order,
        dark: own.dark,
    });
    let rows = PALETTE
        .iter()
        .map(|own| [own.identifier().into(), own.name.to_string(), own.dark.to_string(), own.emoji.into()]);
    write(format, &data.collect::<Vec<_>>(), crate::FLAVORS.into_iter(), || {
        table("Flavors", ["Identifier", "Name", "Dark", "Emoji"], rows)
    })
}

/// The colours that can be an accent.
pub fn list_accents(format: ListFormat) -> String {
    let data = flavor::accents().map(|own| json!({ "name": own.name.to_string(), "identifier": own.identifier() }));
    let markdown = || flavor::accents().fold("### Accents\n".into(), |list, own| format!("{list}\n* {}", own.name));
    write(format, &data.collect::<Vec<_>>(), flavor::accents().map(|own| own.identifier()), markdown)
}

struct Usage {
    name: &'static str,
    description: &'static str,
    /// What a filter is applied to.
    value: Option<&'static str>,
    inputs: &'static [(&'static str, &'static str)],
    output: String,
}

impl Usage {
    fn code(&self) -> String {
        let inputs: Vec<String> = self.inputs.iter().map(|(name, value)| format!("{name}={value}")).collect();
        let call = if inputs.is_empty() { self.name.into() } else { format!("{}({})", self.name, inputs.join(", ")) };
        self.value.map_or(call.clone(), |value| format!("{value} | {call}"))
    }

    /// With the output that the example really gives in Latte.
    fn tried(self) -> Result<Usage, Error> {
        let text = format!(
            "{{% set it = {} %}}{{% if it is object %}}#{{{{ it.hex }}}}{{% else %}}{{{{ it }}}}{{% endif %}}",
            self.code()
        );
        let options = Options { flavor: Some("latte".into()), ..Options::default() };
        let outputs = Template::from_bytes(None, text.as_bytes())?.render(&options)?.outputs;
        Ok(Usage { output: outputs.into_iter().map(|output| output.text).collect(), ..self })
    }

    fn data(&self) -> Value {
        let inputs: Map<_, _> = self.inputs.iter().map(|&(name, value)| (name.into(), value.into())).collect();
        let fields = self
            .value
            .map(|value| ("value", value.into()))
            .into_iter()
            .chain([("inputs", inputs.into()), ("output", self.output.as_str().into())]);
        let example: Map<_, _> = fields.map(|(key, value)| (key.into(), value)).collect();
        json!({ "name": self.name, "description": self.description, "examples": [example] })
    }
}

/// The functions and filters that templates have beside Tera's own.
pub fn list_functions(format: ListFormat) -> Result<String, Error> {
    let (mut functions, mut filters) = (Vec::new(), Vec::new());
    for own in FILTERS {
        let usage = |value, inputs| {
            Usage { name: own.name, description: own.description, value, inputs, output: String::new() }.tried()
        };
        filters.push(usage(Some(own.example.0), own.example.1)?);
        if own.is_function_too {
            functions.push(usage(None, &[("color", "red")])?);
        }
    }
    for own in FUNCTIONS {
        functions.push(Usage {
            name: own.name,
            description: own.description,
            value: None,
            inputs: own.example.0,
            output: own.example.1.into(),
        });
    }
    // Whiskers' order: `if` and `object`, the notations, then `read_file`.
    functions.sort_by_key(|usage| (!matches!(usage.name, "if" | "object"), usage.name == "read_file"));
    let data = |all: &[Usage]| all.iter().map(Usage::data).collect::<Value>();
    let table = |title, all: &[Usage]| {
        let row = |usage: &Usage| {
            [
                format!("`{}`", usage.name),
                usage.description.into(),
                format!("`{}` ⇒ `{}`", usage.code().replace('|', "\\|"), usage.output),
            ]
        };
        table(title, ["Name", "Description", "Examples"], all.iter().map(row))
    };
    let names = filters.iter().chain(&functions).map(|usage| usage.name);
    Ok(write(format, &json!({ "functions": data(&functions), "filters": data(&filters) }), names, || {
        table("Functions", &functions) + "\n\n" + &table("Filters", &filters)
    }))
}
