//! `redye`: themes from the command line.

mod args;
mod commands;
mod followers;
mod in_effect;
mod libraries;
mod output;
mod system_mode;
mod theme_arg;

use std::process::ExitCode;

use clap::Parser;

use crate::{args::Cli, output::Failure};

// Templates spend much of their time on small allocations.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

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
