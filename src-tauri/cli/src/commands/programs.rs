//! `redye programs`.

use redye_core::printable;
use redye_programs::{ProgramState, Reload};

use crate::{
    followers,
    output::{self, Outcome},
};

pub fn run(json: bool) -> Outcome {
    let programs = followers::open()?.list();
    if json {
        return output::print_json(&programs);
    }
    let name_width = programs.iter().map(|program| program.name.chars().count()).max().unwrap_or(0);
    let mut table = String::new();
    for program in &programs {
        let row = format!("{:name_width$}  {:9}  {}", printable(&program.name), state(program), reload(program));
        table.push_str(row.trim_end());
        table.push('\n');
        if let Some(problem) = &program.problem {
            for line in problem.lines() {
                table.push_str(&format!("{:name_width$}  {}\n", "", printable(line)));
            }
        }
    }
    output::print(table)
}

fn state(program: &ProgramState) -> &'static str {
    if program.linked {
        "linked"
    } else if program.found {
        "found"
    } else {
        "not found"
    }
}

fn reload(program: &ProgramState) -> &'static str {
    if !program.found && !program.linked {
        return "";
    }
    match program.reload {
        Reload::Live => "changes at once",
        _ => "changes at its next start",
    }
}
