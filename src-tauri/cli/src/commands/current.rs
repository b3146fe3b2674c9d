//! `redye current`.

use redye_core::{Resolved, printable};

use crate::{
    in_effect,
    output::{self, Outcome},
};

pub fn run(json: bool) -> Outcome {
    let current = in_effect::theme()?;
    if json {
        return output::print_json(current.theme());
    }
    output::print(describe(current.theme()) + "\n")
}

pub fn describe(theme: &Resolved) -> String {
    printable(&format!("{} ({}), {}", theme.name, theme.id, theme.mode))
}
