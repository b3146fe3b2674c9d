//! The flags of `redye render`.

use std::path::PathBuf;

use clap::Args;
use redye_core::Mode;
use redye_templates::{ColorOverrides, FLAVORS, ListFormat};
use serde_json::{Map, Value};

use super::values::{self, Json};

#[derive(Args)]
pub struct RenderArgs {
    /// The template's file, or - for standard input
    #[arg(required_unless_present_any = ["list_functions", "list_flavors", "list_accents"])]
    pub template: Option<PathBuf>,
    /// Render any theme as the only flavour: an id, a name or a file's path
    #[arg(long, conflicts_with = "flavor")]
    pub theme: Option<String>,
    /// The mode of a theme that has both [default: the first in its file]
    #[arg(long, requires = "theme", value_parser = values::mode())]
    pub mode: Option<Mode>,
    /// Call the theme `mocha` if it is dark and `latte` if it is light, for a port that loads only those names
    #[arg(long, requires = "theme")]
    pub as_flavor: bool,
    /// One theme of a file that has several [default: the first]
    #[arg(long, requires = "theme", value_name = "NAME")]
    pub variant: Option<String>,
    /// Render only this one of Catppuccin's flavours
    #[arg(long, short, value_parser = FLAVORS)]
    pub flavor: Option<String>,
    /// Replace colours, by flavour or for all: JSON, or a file of it
    #[arg(long, value_name = "JSON", value_parser = values::json::<ColorOverrides>)]
    pub color_overrides: Option<Json<ColorOverrides>>,
    /// Replace frontmatter values: JSON, or a file of it
    #[arg(long, value_name = "JSON", value_parser = values::json::<Map<String, Value>>)]
    pub overrides: Option<Json<Map<String, Value>>>,
    /// Write nothing, and fail if the output differs from FILE, or with a matrix from the files that are there. $DIFFTOOL shows how
    #[arg(long, value_name = "FILE")]
    pub check: Option<Option<PathBuf>>,
    /// Say which files would be written, and write none
    #[arg(long)]
    pub dry_run: bool,
    /// List the functions and filters that templates have beside Tera's
    #[arg(long)]
    pub list_functions: bool,
    /// List Catppuccin's flavours
    #[arg(long)]
    pub list_flavors: bool,
    /// List the accents
    #[arg(long)]
    pub list_accents: bool,
    /// How a list is written
    #[arg(long, short, value_name = "FORMAT", default_value = "json", value_parser = values::list_format())]
    pub output_format: ListFormat,
}
