//! The commands and their flags.

mod render;
mod values;

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};
use clap_complete::Shell;
use redye_core::{Color, ExportFormat, Mode, ModeChoice};

pub use self::render::RenderArgs;

#[derive(Parser)]
#[command(name = "redye", version, about, after_help = EXAMPLES)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

const EXAMPLES: &str = "Examples:
  redye list                    See what there is
  redye use nord --mode dark    Switch; a running app follows
  redye link kitty neovim       Make other programs follow too
  redye new Harbour             Start a theme of your own
  redye check harbour.yaml      Find out what is wrong with one

THEME is an id, a name or a file's path. Set REDYE_CONFIG_DIR to use another config folder.
Exit status: 0 on success, 1 for a bad theme or a failed check, 2 for a wrong call.";

#[derive(Subcommand)]
pub enum Command {
    /// List the bundled themes and your own
    #[command(after_help = "Example:\n  redye list --json | jq -r '.[] | select(.ok | not) | .path'")]
    List {
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// Print a theme's variables as JSON
    #[command(
        after_help = "Examples:\n  redye resolve nord --mode light\n  redye resolve ./schemes.json --variant Ember"
    )]
    Resolve {
        #[command(flatten)]
        theme: ThemeArg,
        /// For a theme that has both modes [default: the first in its file]
        #[arg(long, value_parser = values::mode())]
        mode: Option<Mode>,
    },
    /// Report every problem in theme files, config.json or custom.css
    #[command(
        after_help = "Examples:\n  redye check harbour.yaml\n  redye check --strict themes/    In CI: warnings fail too"
    )]
    Check(CheckArgs),
    /// Choose a theme; a running app and linked programs follow. A file from elsewhere is imported first
    #[command(after_help = "Example:\n  redye use nord --mode system")]
    Use {
        #[command(flatten)]
        theme: ThemeArg,
        /// Also choose the mode
        #[arg(long, value_parser = values::mode_choice())]
        mode: Option<ModeChoice>,
    },
    /// Print the theme and the mode in effect
    #[command(after_help = "Example:\n  redye current --json | jq -r '.vars[\"--accent\"]'")]
    Current {
        /// Print its variables as JSON, as `resolve` does
        #[arg(long)]
        json: bool,
    },
    /// List the programs that can follow the theme, and say why a linked one would not
    #[command(after_help = "Example:\n  redye programs --json | jq -r '.[] | select(.found) | .name'")]
    Programs {
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// Show the change to a program's config, then make the program follow the theme
    #[command(after_help = "Examples:\n  redye link kitty --dry-run\n  redye link kitty tmux neovim")]
    Link(LinkArgs),
    /// Take a link back, and leave the program's config as it was
    #[command(after_help = "Examples:\n  redye unlink kitty\n  redye unlink --all")]
    Unlink(UnlinkArgs),
    /// Keep linked programs up to date without the app, through saves and the system's mode
    #[command(after_help = "It runs until it is stopped, and the app can run beside it.\n\nExample:\n  redye watch")]
    Watch,
    /// Write a starter file into the themes folder, and print its path
    #[command(after_help = "Example:\n  $EDITOR \"$(redye new Harbour --base nord --accent '#4fb3d9')\"")]
    New {
        /// The theme's name
        name: String,
        /// The theme to build on
        #[arg(long, value_name = "ID", default_value = "dark")]
        base: String,
        /// Any CSS colour
        #[arg(long, value_name = "COLOUR")]
        accent: Option<Color>,
    },
    /// Check theme files or folders of them, and copy them into the themes folder; it never overwrites
    #[command(after_help = "Example:\n  redye import ~/Downloads/harbour.yaml")]
    Import {
        /// Files or folders
        #[arg(required = true, value_name = "PATH")]
        paths: Vec<PathBuf>,
    },
    /// Print a theme as a file that stands alone
    #[command(
        after_help = "Examples:\n  redye export nord --format tailwind > theme.css\n  redye export dracula --format css --palette\n  redye export nord --format kitty --mode light > nord.conf"
    )]
    Export {
        #[command(flatten)]
        theme: ThemeArg,
        /// What to write
        #[arg(long, default_value = "json", value_parser = values::export_format())]
        format: ExportFormat,
        /// Catppuccin's 26 roles in place of the tokens
        #[arg(long)]
        palette: bool,
        /// Only this mode of a theme that has both [default: both, or the first where the format holds one]
        #[arg(long, value_parser = values::mode())]
        mode: Option<Mode>,
    },
    /// Render a template of Catppuccin's Whiskers, with its flavours or with any theme
    #[command(
        after_help = "Examples:\n  redye render alacritty.tera --theme dracula\n  redye render alacritty.tera --check"
    )]
    Render(Box<RenderArgs>),
    /// Print the JSON Schema of a theme file
    #[command(after_help = "Example:\n  redye schema > theme.schema.json")]
    Schema,
    /// Go back to the default theme and turn custom CSS off; nothing is deleted
    #[command(after_help = "Example:\n  redye reset")]
    Reset,
    /// Print a shell's completion script
    #[command(after_help = "Example:\n  redye completions bash > ~/.local/share/bash-completion/completions/redye")]
    Completions { shell: Shell },
    /// Print the config folder
    #[command(after_help = "Example:\n  cd \"$(redye path)/themes\"")]
    Path,
}

#[derive(Args)]
pub struct ThemeArg {
    /// An id, a name or a file's path
    pub theme: String,
    /// One theme of a file that has several [default: the first]
    #[arg(long, value_name = "NAME")]
    pub variant: Option<String>,
}

#[derive(Args)]
pub struct CheckArgs {
    /// Files or folders
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
    /// Fail on warnings too
    #[arg(long)]
    pub strict: bool,
}

#[derive(Args)]
pub struct LinkArgs {
    /// Names that `redye programs` lists
    #[arg(required = true, value_name = "NAME")]
    pub names: Vec<String>,
    /// Show the change, and do not make it
    #[arg(long)]
    pub dry_run: bool,
    /// Do not ask first, even on a terminal
    #[arg(long, short)]
    pub yes: bool,
}

#[derive(Args)]
pub struct UnlinkArgs {
    /// Names that `redye programs` lists
    #[arg(required_unless_present = "all", value_name = "NAME")]
    pub names: Vec<String>,
    /// Every linked program
    #[arg(long, conflicts_with = "names")]
    pub all: bool,
    /// Show the change, and do not make it
    #[arg(long)]
    pub dry_run: bool,
}
