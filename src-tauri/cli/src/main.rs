//! `redye`: themes from the command line.

mod args;
mod commands;
mod output;
mod theme_arg;

use std::process::ExitCode;

use clap::Parser;

use crate::{args::Cli, output::Failure};

fn main() -> ExitCode {
    match commands::run(Cli::parse().command) {
        Ok(()) => ExitCode::SUCCESS,
        Err(Failure::Reported) => ExitCode::FAILURE,
        Err(Failure::Usage(cause)) => {
            output::note(&format!("error: {cause}"));
            ExitCode::from(2)
        }
        Err(Failure::Error(error)) => {
            output::error(&error);
            ExitCode::FAILURE
        }
    }
}
