//! `redye link` and `redye unlink`.

use std::path::Path;

use redye_core::{Error, printable};
use redye_programs::{FileChange, Plan, Programs};

use crate::{
    args::{LinkArgs, UnlinkArgs},
    followers, in_effect,
    output::{self, Failure, Outcome},
};

const DRY_RUN: &str = "This was a dry run, so nothing was changed.";

pub fn link(args: &LinkArgs) -> Outcome {
    let programs = followers::open()?;
    let outcome = for_each_name(&args.names, |name| link_one(&programs, name, args));
    if args.dry_run {
        output::note(DRY_RUN);
    }
    outcome
}

pub fn unlink(args: &UnlinkArgs) -> Outcome {
    let programs = followers::open()?;
    let names = if args.all { programs.linked_names() } else { args.names.clone() };
    if names.is_empty() {
        return output::print("No program is linked.\n");
    }
    let outcome = for_each_name(&names, |name| unlink_one(&programs, name, args));
    if args.dry_run {
        output::note(DRY_RUN);
    }
    outcome
}

/// One program's failure stops no other, and fails the command at the end.
fn for_each_name(names: &[String], step: impl Fn(&str) -> Outcome) -> Outcome {
    let mut outcome = Ok(());
    for name in names {
        if let Err(failure) = step(name) {
            if let Failure::Error(error) = failure {
                output::error(&error);
            }
            outcome = Err(Failure::Reported);
        }
    }
    outcome
}

fn link_one(programs: &Programs, name: &str, args: &LinkArgs) -> Outcome {
    let plan = programs.plan_link(name).map_err(|error| with_suggestion(error, programs, name))?;
    let name = printable(&plan.name);
    show(&plan)?;
    if args.dry_run {
        return Ok(());
    }
    let must_ask = !args.yes && !plan.changes.is_empty() && output::can_ask();
    if must_ask && !output::confirm(&format!("Link {name}?")) {
        return output::print(format!("Left {name} as it is\n"));
    }
    let update = programs.link(&plan, &in_effect::theme()?)?;
    followers::warn_of_problems(&[update]);
    if plan.by_hand.is_some() {
        return output::print(format!("Linked {name}, which will follow once you have made that change\n"));
    }
    output::print(format!("Linked {name}\n"))
}

fn unlink_one(programs: &Programs, name: &str, args: &UnlinkArgs) -> Outcome {
    let plan = programs.plan_unlink(name).map_err(|error| with_suggestion(error, programs, name))?;
    let name = printable(&plan.name);
    if plan.changes.is_empty() && !programs.linked_names().contains(&plan.name) {
        return output::print(format!("{name} is not linked\n"));
    }
    show(&plan)?;
    if args.dry_run {
        return Ok(());
    }
    let update = programs.unlink(&plan)?;
    followers::warn_of_problems(&[update]);
    output::print(format!("Unlinked {name}\n"))
}

/// A name that is known is the most similar to itself, and its error stays as it is.
fn with_suggestion(error: Error, programs: &Programs, typed: &str) -> Error {
    const SIMILAR_ENOUGH: f64 = 0.8;
    let similarity = |name: &str| strsim::jaro(&typed.to_lowercase(), &name.to_lowercase());
    let names = programs.list().into_iter().map(|program| program.name);
    match names.max_by(|one, other| similarity(one).total_cmp(&similarity(other))) {
        Some(name) if name != typed && similarity(&name) > SIMILAR_ENOUGH => {
            error.help(format!("did you mean `{name}`?"))
        }
        _ => error,
    }
}

fn show(plan: &Plan) -> Outcome {
    let mut text = format!("{}:\n", printable(&plan.name));
    for change in &plan.changes {
        match change {
            FileChange::Write { path } => text += &file_line("write", path),
            FileChange::Remove { path } => text += &file_line("remove", path),
            FileChange::Edit { path, diff } => {
                text += &file_line("edit", path);
                for line in diff.lines() {
                    text += &diff_line(line);
                }
            }
            _ => {}
        }
    }
    match &plan.by_hand {
        Some(instructions) => {
            for line in instructions.lines() {
                text += &format!("  {}\n", printable(line));
            }
        }
        None if plan.changes.is_empty() => text += "  nothing to change\n",
        None => {}
    }
    output::print_styled(&text)
}

fn file_line(verb: &str, path: &Path) -> String {
    format!("  {verb} {}\n", printable(&path.to_string_lossy()))
}

fn diff_line(line: &str) -> String {
    const GREEN: &str = "\x1b[32m";
    const RED: &str = "\x1b[31m";
    const PLAIN: &str = "\x1b[0m";
    let line = printable(line);
    match line.chars().next() {
        Some('+') => format!("    {GREEN}{line}{PLAIN}\n"),
        Some('-') => format!("    {RED}{line}{PLAIN}\n"),
        _ => format!("    {line}\n"),
    }
}
