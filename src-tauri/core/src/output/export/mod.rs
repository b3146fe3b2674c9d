//! A theme as a file that stands alone.

mod native;
mod stylesheet;

use std::{fmt, str::FromStr};

use serde::Deserialize;

use crate::{Code, Error, Loaded, Mode, Origin, Resolved, base::diagnostic::quote, themes::resolve::ROLE_PREFIX};

/// What a theme can be exported as.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ExportFormat {
    /// Redye's own format, with every variable stated.
    Json,
    /// The same as YAML.
    Yaml,
    /// Custom properties on `:root`.
    Css,
    /// The same, with a Tailwind 4 `@theme` block that makes classes of them.
    Tailwind,
    /// The variables of shadcn/ui.
    Shadcn,
}

impl ExportFormat {
    /// Every format.
    pub const ALL: &[ExportFormat] = &[Self::Json, Self::Yaml, Self::Css, Self::Tailwind, Self::Shadcn];

    /// The format's name.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Json => "json",
            Self::Yaml => "yaml",
            Self::Css => "css",
            Self::Tailwind => "tailwind",
            Self::Shadcn => "shadcn",
        }
    }

    /// The extension of its files.
    pub fn extension(self) -> &'static str {
        if matches!(self, Self::Json | Self::Yaml) { self.as_str() } else { "css" }
    }

    fn write(self, sheet: &Sheet<'_>) -> String {
        match self {
            Self::Json => native::json(sheet),
            Self::Yaml => native::yaml(sheet),
            Self::Css => stylesheet::css(sheet),
            Self::Tailwind => stylesheet::tailwind(sheet),
            Self::Shadcn => stylesheet::shadcn(sheet),
        }
    }
}

impl fmt::Display for ExportFormat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl FromStr for ExportFormat {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let found = Self::ALL.iter().copied().find(|format| format.as_str() == text);
        found.ok_or_else(|| Error::new(Code::InvalidValue, format!("{} is no export format", quote(text))))
    }
}

/// Names with their dashes, and values, in the order to write them in.
type Variables = Vec<(String, String)>;

/// What every format is written from.
struct Sheet<'a> {
    name: &'a str,
    author: Option<&'a str>,
    /// One mode or both, the theme's first one first.
    modes: Vec<(Mode, Variables)>,
}

impl<'a> Sheet<'a> {
    fn of(theme: &'a Loaded, variables: impl Fn(&Resolved) -> Variables) -> Sheet<'a> {
        let modes = theme.modes().into_iter().map(|mode| (mode, variables(&theme.resolve(Some(mode), None))));
        Sheet { name: theme.name(), author: theme.author(), modes: modes.collect() }
    }
}

fn variables(theme: &Resolved) -> Variables {
    theme.variables().into_iter().map(|variable| (variable.name, variable.value)).collect()
}

/// Derived values are left out, so that they follow later changes.
fn given_variables(theme: &Resolved) -> Variables {
    variables(theme).into_iter().filter(|(name, _)| theme.origins[name] != Origin::Derived).collect()
}

impl Loaded {
    /// The theme as a file that needs no other.
    pub fn export(&self, format: ExportFormat) -> String {
        format.write(&Sheet::of(
            self,
            if format == ExportFormat::Shadcn { stylesheet::shadcn_variables } else { variables },
        ))
    }

    /// Like [`Loaded::export`], with Catppuccin's roles in place of the tokens. shadcn's names are fixed, and stay.
    pub fn export_palette(&self, format: ExportFormat) -> String {
        let prefix = match format {
            ExportFormat::Shadcn => return self.export(format),
            // Tailwind's own `--color-…` cannot be switched, so it is mapped onto these.
            ExportFormat::Tailwind => ROLE_PREFIX,
            _ => "--color-",
        };
        let roles = |theme: &Resolved| {
            theme.palette().into_iter().map(|(role, color)| (format!("{prefix}{role}"), color.to_string())).collect()
        };
        format.write(&Sheet::of(self, roles))
    }
}

/// A YAML file for the top of the themes folder that needs no base, and states only what the theme's files do.
pub(crate) fn editable_copy(theme: &Loaded, name: &str) -> String {
    crate::themes::schema::modeline() + &native::yaml(&Sheet { name, ..Sheet::of(theme, given_variables) })
}
