//! `redye render`.

use std::{
    io::{self, Read, Write},
    path::Path,
    process::Command,
};

use redye_core::{Code, Error};
use redye_templates::{Options, Output, Rendered, Template};

use crate::{
    args::{RenderArgs, ThemeArg},
    output::{self, Failure, Outcome},
};

pub fn run(args: RenderArgs) -> Outcome {
    if args.list_functions {
        return output::print(redye_templates::list_functions(args.output_format)?);
    }
    if args.list_flavors {
        return output::print(redye_templates::list_flavors(args.output_format));
    }
    if args.list_accents {
        return output::print(redye_templates::list_accents(args.output_format));
    }

    let mut options = Options::default();
    let template = match &args.template {
        Some(path) if path != Path::new("-") => Template::read(path)?,
        _ => {
            // The shell may have opened the template's file as standard input.
            if cfg!(unix) {
                options.inputs.push("/dev/stdin".into());
            }
            Template::from_bytes(None, &standard_input()?)?
        }
    };
    if let Some(theme) = args.theme {
        options.theme = Some(ThemeArg { theme, variant: args.variant }.load()?);
    }
    options.flavor = args.flavor;
    options.mode = args.mode;
    options.as_flavor = args.as_flavor;
    if let Some(json) = args.color_overrides {
        options.color_overrides = json.value;
        options.inputs.extend(json.file);
    }
    if let Some(json) = args.overrides {
        options.overrides = json.value;
        options.inputs.extend(json.file);
    }

    let rendered = render_quietly(&template, &options)?;
    output::diagnostics(&rendered.warnings);
    match args.check {
        Some(_) if rendered.is_matrix => check(&rendered.outputs, None),
        Some(Some(example)) => check(&rendered.outputs, Some(&example)),
        Some(None) => Err(Failure::Usage("`--check` needs a FILE for a template without a matrix")),
        None if args.dry_run => describe(&rendered.outputs),
        None => write(&rendered.outputs),
    }
}

/// A panic inside Tera comes back as an error with its line, so Rust's own report of it is turned off.
fn render_quietly(template: &Template, options: &Options) -> Result<Rendered, Error> {
    std::panic::set_hook(Box::new(|_| ()));
    let rendered = template.render(options);
    drop(std::panic::take_hook());
    rendered
}

fn describe(outputs: &[Output]) -> Outcome {
    for Output { path, text, .. } in outputs {
        match path {
            Some(path) => output::print(format!("Would write {} bytes into {}\n", text.len(), path.display()))?,
            None => output::print(text)?,
        }
    }
    Ok(())
}

fn write(outputs: &[Output]) -> Outcome {
    for Output { path, text, .. } in outputs {
        if path.is_none() {
            output::print(text)?;
        }
    }
    Ok(redye_templates::write_outputs(outputs)?)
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

/// Compares each output with `example`, or else with the file that it would be written to.
fn check(outputs: &[Output], example: Option<&Path>) -> Outcome {
    let mut outcome = Ok(());
    for Output { path, text, .. } in outputs {
        let Some(path) = example.or(path.as_deref()) else { continue };
        match std::fs::read(path) {
            Ok(found) if found == text.as_bytes() => continue,
            Ok(_) => report_mismatch(text, path),
            Err(error) => {
                output::error(&Error::new(Code::Unreadable, format!("{} cannot be read: {error}", path.display())));
            }
        }
        outcome = Err(Failure::Reported);
    }
    outcome
}

fn report_mismatch(text: &str, path: &Path) {
    output::error(&Error::new(Code::Template, format!("the output does not match {}", path.display())));
    if let Err(error) = show_difference(text, path) {
        let warning = Error::new(Code::System, format!("the difference cannot be shown: {error}"));
        output::warning(&warning.help("set DIFFTOOL to a program that takes two files"));
    }
}

fn show_difference(text: &str, path: &Path) -> io::Result<()> {
    let mut rendered = tempfile::NamedTempFile::new()?;
    rendered.write_all(text.as_bytes())?;
    // A name that starts with a dash must not pass for a flag.
    let path = if path.to_string_lossy().starts_with('-') { Path::new(".").join(path) } else { path.into() };
    let tool = std::env::var_os("DIFFTOOL").unwrap_or_else(|| "diff".into());
    Command::new(tool).arg(rendered.path()).arg(path).status()?;
    Ok(())
}
