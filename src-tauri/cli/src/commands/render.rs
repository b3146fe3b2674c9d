//! `redye render`.

use std::{
    io::{self, Read, Write},
    path::{Path, PathBuf},
    process::Command,
};

use clap::{
    Args,
    builder::{PossibleValuesParser, TypedValueParser},
};
use redye_core::{Code, Error, Mode};
use redye_templates::{ColorOverrides, FLAVORS, ListFormat, Options, Output, Template};
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

use crate::{
    args::{self, ThemeArg},
    output::{self, Failure, Outcome},
};

#[derive(Args)]
pub struct Render {
    /// The template's file, or - for standard input
    #[arg(required_unless_present_any = ["list_functions", "list_flavors", "list_accents"])]
    template: Option<PathBuf>,
    /// Render any theme as the only flavour: an id, a name or a file's path
    #[arg(long, conflicts_with = "flavor")]
    theme: Option<String>,
    /// The mode of a theme that has both [default: the first in its file]
    #[arg(long, requires = "theme", value_parser = args::mode())]
    mode: Option<Mode>,
    /// One theme of a file that has several [default: the first]
    #[arg(long, requires = "theme", value_name = "NAME")]
    variant: Option<String>,
    /// Render only this one of Catppuccin's flavours
    #[arg(long, short, value_parser = FLAVORS)]
    flavor: Option<String>,
    /// Replace colours, by flavour or for all: JSON, or a file of it
    #[arg(long, value_name = "JSON", value_parser = json::<ColorOverrides>)]
    color_overrides: Option<ColorOverrides>,
    /// Replace frontmatter values: JSON, or a file of it
    #[arg(long, value_name = "JSON", value_parser = json::<Map<String, Value>>)]
    overrides: Option<Map<String, Value>>,
    /// Write nothing, and fail if the output differs from FILE, or with a matrix from the files that are there. $DIFFTOOL shows how
    #[arg(long, value_name = "FILE")]
    check: Option<Option<PathBuf>>,
    /// Say which files would be written, and write none
    #[arg(long)]
    dry_run: bool,
    /// List the functions and filters that templates have beside Tera's
    #[arg(long)]
    list_functions: bool,
    /// List Catppuccin's flavours
    #[arg(long)]
    list_flavors: bool,
    /// List the accents
    #[arg(long)]
    list_accents: bool,
    /// How a list is written
    #[arg(long, short, value_name = "FORMAT", default_value = "json", value_parser = list_format())]
    output_format: ListFormat,
}

fn list_format() -> impl TypedValueParser<Value = ListFormat> {
    PossibleValuesParser::new(["json", "yaml", "markdown", "markdown-table", "plain"]).map(|name| match name.as_str() {
        "json" => ListFormat::Json,
        "yaml" => ListFormat::Yaml,
        "plain" => ListFormat::Plain,
        _ => ListFormat::Markdown,
    })
}

fn json<T: DeserializeOwned>(argument: &str) -> Result<T, String> {
    let is_file = Path::new(argument).is_file();
    let text =
        if is_file { std::fs::read_to_string(argument).map_err(|error| error.to_string())? } else { argument.into() };
    serde_json::from_str(text.trim_start_matches('\u{feff}'))
        .map_err(|error| format!("{}{error}", if is_file { "" } else { "it is no file, and as JSON: " }))
}

pub fn run(args: Render) -> Outcome {
    let format = args.output_format;
    let template = match args.template {
        _ if args.list_functions => return output::print(redye_templates::list_functions(format)?),
        _ if args.list_flavors => return output::print(redye_templates::list_flavors(format)),
        _ if args.list_accents => return output::print(redye_templates::list_accents(format)),
        Some(path) if path != Path::new("-") => Template::read(&path)?,
        _ => Template::from_bytes(None, &standard_input()?)?,
    };
    let mut options = Options::default();
    options.theme = args.theme.map(|theme| ThemeArg { theme, variant: args.variant }.load()).transpose()?;
    (options.flavor, options.mode) = (args.flavor, args.mode);
    (options.color_overrides, options.overrides) =
        (args.color_overrides.unwrap_or_default(), args.overrides.unwrap_or_default());
    // A panic inside Tera comes back as an error with its line, so it needs no second report.
    std::panic::set_hook(Box::new(|_| ()));
    let rendered = template.render(&options);
    drop(std::panic::take_hook());
    let rendered = rendered?;
    output::diagnostics(&rendered.warnings);

    match args.check {
        Some(None) if !rendered.is_matrix => {
            Err(Failure::Usage("`--check` needs a FILE for a template without a matrix"))
        }
        Some(example) => check(&rendered.outputs, example.as_deref().filter(|_| !rendered.is_matrix)),
        None => {
            for Output { path, text, .. } in &rendered.outputs {
                match path {
                    Some(path) if args.dry_run => {
                        output::print(format!("Would write {} bytes into {}\n", text.len(), path.display()))?
                    }
                    Some(_) => {}
                    None => output::print(text)?,
                }
            }
            Ok(redye_templates::write_outputs(if args.dry_run { &[] } else { &rendered.outputs })?)
        }
    }
}

fn standard_input() -> Result<Vec<u8>, Error> {
    const LIMIT: usize = redye_core::limits::FILE_BYTES;
    let mut bytes = Vec::new();
    io::stdin()
        .take(LIMIT as u64 + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| Error::new(Code::Unreadable, format!("standard input cannot be read: {error}")))?;
    if bytes.len() > LIMIT {
        Err(Error::new(Code::Limit, format!("the template is past the limit of {} MiB", LIMIT >> 20)))
    } else {
        Ok(bytes)
    }
}

fn check(outputs: &[Output], example: Option<&Path>) -> Outcome {
    let mut outcome = Ok(());
    for (path, text) in outputs.iter().filter_map(|output| Some((example.or(output.path.as_deref())?, &output.text))) {
        let found = std::fs::read(path);
        if found.as_deref().is_ok_and(|found| found == text.as_bytes()) {
            continue;
        }
        outcome = Err(Failure::Reported);
        if let Err(error) = found {
            output::error(&Error::new(Code::Unreadable, format!("{} cannot be read: {error}", path.display())));
            continue;
        }
        output::error(&Error::new(Code::Template, format!("the output does not match {}", path.display())));
        if let Err(error) = show_difference(text, path) {
            output::warning(
                &Error::new(Code::System, format!("the difference cannot be shown: {error}"))
                    .help("set DIFFTOOL to a program that takes two files"),
            );
        }
    }
    outcome
}

fn show_difference(text: &str, path: &Path) -> io::Result<()> {
    let mut rendered = tempfile::NamedTempFile::new()?;
    rendered.write_all(text.as_bytes())?;
    // A name that starts with a dash must not pass for a flag.
    let path = if path.to_string_lossy().starts_with('-') { Path::new(".").join(path) } else { path.into() };
    Command::new(std::env::var_os("DIFFTOOL").unwrap_or_else(|| "diff".into()))
        .arg(rendered.path())
        .arg(path)
        .status()
        .map(drop)
}
