//! The commands and their flags.

use clap::{
    Args, Parser, Subcommand,
    builder::{PossibleValuesParser, TypedValueParser},
};
use redye_core::{Mode, ModeChoice};

#[derive(Parser)]
#[command(name = "redye", version, about, after_help = EXAMPLES)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

const EXAMPLES: &str = "Examples:
  redye list                    See what there is
  redye use nord --mode dark    Switch; a running app follows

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
        #[arg(long, value_parser = mode())]
        mode: Option<Mode>,
    },
    /// Choose a theme; a running app follows
    #[command(after_help = "Example:\n  redye use nord --mode system")]
    Use {
        #[command(flatten)]
        theme: ThemeArg,
        /// Also choose the mode
        #[arg(long, value_parser = mode_choice())]
        mode: Option<ModeChoice>,
    },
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

pub fn mode() -> impl TypedValueParser<Value = Mode> {
    PossibleValuesParser::new(["dark", "light"]).try_map(|mode| mode.parse::<Mode>())
}

fn mode_choice() -> impl TypedValueParser<Value = ModeChoice> {
    PossibleValuesParser::new(["system", "dark", "light"]).map(|mode| mode.parse::<Mode>().ok().into())
}
