//! A theme as a file that stands alone.

mod alacritty;
mod bat;
mod editor_style;
mod foot;
mod ghostty;
mod helix;
mod kitty;
mod native;
mod neovim;
mod stylesheet;
mod tailwind;
mod terminal;
mod textmate;
mod tmux;
mod token_colors;
mod vscode;
mod wezterm;
mod windows_terminal;
mod zed;

use std::{fmt, str::FromStr};

use serde::Deserialize;

use crate::{Code, Error, Loaded, Mode, Resolved, base::diagnostic::quote, themes::resolve::ROLE_PREFIX};

/// Makes [`ExportFormat`] of a list, so that a format is named in one place.
macro_rules! formats {
    ($($variant:ident: $name:tt, $extension:tt, $write:path, $about:tt;)*) => {
        /// What a theme can be exported as.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
        #[cfg_attr(test, derive(ts_rs::TS))]
        #[non_exhaustive]
        pub enum ExportFormat {
            $(#[doc = $about] #[serde(rename = $name)] $variant,)*
        }

        impl ExportFormat {
            /// Every format.
            pub const ALL: &[ExportFormat] = &[$(Self::$variant),*];

            /// The format's name.
            pub fn as_str(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }

            /// The extension of its files.
            pub fn extension(self) -> &'static str {
                match self {
                    $(Self::$variant => $extension,)*
                }
            }

            fn write(self, sheet: &Sheet<'_>) -> String {
                match self {
                    $(Self::$variant => $write(sheet),)*
                }
            }
        }
    };
}

// Each line has the variant, the name, the extension, the writer and the documentation.
formats! {
    Json: "json", "json", native::json, "Redye's own format, with every variable stated.";
    Yaml: "yaml", "yaml", native::yaml, "The same as YAML.";
    Css: "css", "css", stylesheet::css, "Custom properties on `:root`.";
    Tailwind: "tailwind", "css", tailwind::write, "The same, with a Tailwind 4 `@theme` block that makes classes.";
    Shadcn: "shadcn", "css", stylesheet::shadcn, "The variables of shadcn/ui.";
    Alacritty: "alacritty", "toml", alacritty::write, "Colours for Alacritty to import.";
    Kitty: "kitty", "conf", kitty::write, "Colours for kitty to include.";
    Ghostty: "ghostty", "conf", ghostty::write, "A theme for Ghostty.";
    Wezterm: "wezterm", "toml", wezterm::write, "A colour scheme for `wezterm`.";
    Foot: "foot", "ini", foot::write, "Colours for foot to include.";
    WindowsTerminal: "windows-terminal", "json", windows_terminal::write, "A fragment for Windows Terminal.";
    Neovim: "neovim", "lua", neovim::write, "A colour scheme for Neovim.";
    Helix: "helix", "toml", helix::write, "A theme for Helix.";
    Zed: "zed", "json", zed::write, "A theme family for Zed.";
    Vscode: "vscode", "json", vscode::write, "A colour theme for VS Code.";
    Tmux: "tmux", "conf", tmux::write, "Styles for tmux to source.";
    Bat: "bat", "tmTheme", bat::write, "A theme for bat and delta.";
}

impl ExportFormat {
    /// Whether it can hold Catppuccin's roles in place of the tokens. The other formats have fixed names.
    pub fn takes_palette(self) -> bool {
        matches!(self, Self::Json | Self::Yaml | Self::Css | Self::Tailwind)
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
    fn of(theme: &'a Loaded, only: Option<Mode>, variables: impl Fn(&Resolved) -> Variables) -> Sheet<'a> {
        let mut modes = theme.modes();
        if let Some(mode) = only
            && modes.contains(&mode)
        {
            modes = vec![mode];
        }
        let modes = modes.into_iter().map(|mode| (mode, variables(&theme.resolve(Some(mode), None))));
        Sheet { name: theme.name(), author: theme.author(), modes: modes.collect() }
    }
}

fn variables(theme: &Resolved) -> Variables {
    theme.variables().into_iter().map(|variable| (variable.name, variable.value)).collect()
}

/// Derived values are left out, so that they follow later changes. Adjusted ones would not be derived again.
fn given_variables(theme: &Resolved) -> Variables {
    variables(theme).into_iter().filter(|(name, _)| theme.must_be_stated(name)).collect()
}

impl Loaded {
    /// The theme as a file that needs no other. A format that holds one mode gets the theme's first.
    pub fn export(&self, format: ExportFormat) -> String {
        self.export_in(format, None)
    }

    /// Like [`Loaded::export`], with only `mode` of a theme that has both.
    pub fn export_in(&self, format: ExportFormat, mode: Option<Mode>) -> String {
        let sheet = match format {
            ExportFormat::Shadcn => Sheet::of(self, mode, stylesheet::shadcn_variables),
            _ => Sheet::of(self, mode, variables),
        };
        format.write(&sheet)
    }

    /// Like [`Loaded::export`], with Catppuccin's roles in place of the tokens if the format
    /// [takes them](ExportFormat::takes_palette).
    pub fn export_palette(&self, format: ExportFormat) -> String {
        self.export_palette_in(format, None)
    }

    /// Like [`Loaded::export_palette`], with only `mode` of a theme that has both.
    pub fn export_palette_in(&self, format: ExportFormat, mode: Option<Mode>) -> String {
        if !format.takes_palette() {
            return self.export_in(format, mode);
        }
        // Tailwind's own `--color-…` cannot be switched, so it is mapped onto other variables.
        let prefix = if format == ExportFormat::Tailwind { ROLE_PREFIX } else { "--color-" };
        let roles = |theme: &Resolved| {
            theme.palette().into_iter().map(|(role, color)| (format!("{prefix}{role}"), color.to_string())).collect()
        };
        format.write(&Sheet::of(self, mode, roles))
    }
}

impl Resolved {
    /// These very colours as a file that needs no other: one mode, with the accent that was chosen.
    pub fn export(&self, format: ExportFormat) -> String {
        let variables = match format {
            ExportFormat::Shadcn => stylesheet::shadcn_variables(self),
            _ => variables(self),
        };
        format.write(&Sheet { name: &self.name, author: None, modes: vec![(self.mode, variables)] })
    }
}

/// A YAML file for the top of the themes folder that needs no base, and states only what the theme's files do.
pub(crate) fn editable_copy(theme: &Loaded, name: &str) -> String {
    crate::themes::schema::modeline() + &native::yaml(&Sheet { name, ..Sheet::of(theme, None, given_variables) })
}
