//! CSS: plain, and for shadcn/ui.

use super::{Sheet, Variables};
use crate::{Mode, Resolved};

/// shadcn's variables, each with its token.
#[rustfmt::skip]
const SHADCN: &[(&str, &str)] = &[
    ("background", "bg-primary"), ("foreground", "text-primary"),
    ("card", "bg-secondary"), ("card-foreground", "text-primary"),
    ("popover", "bg-secondary"), ("popover-foreground", "text-primary"),
    ("primary", "accent"), ("primary-foreground", "accent-text"),
    ("secondary", "bg-tertiary"), ("secondary-foreground", "text-primary"),
    ("muted", "bg-hover"), ("muted-foreground", "text-muted"),
    ("accent", "bg-hover"), ("accent-foreground", "text-primary"),
    ("destructive", "error"),
    ("border", "border"), ("input", "field-border"), ("ring", "focus-ring"),
    ("chart-1", "chart-1"), ("chart-2", "chart-2"), ("chart-3", "chart-3"), ("chart-4", "chart-4"), ("chart-5", "chart-5"),
    ("sidebar", "sidebar-bg"), ("sidebar-foreground", "sidebar-text"),
    ("sidebar-primary", "accent"), ("sidebar-primary-foreground", "accent-text"),
    ("sidebar-accent", "bg-selected"), ("sidebar-accent-foreground", "text-selected"),
    ("sidebar-border", "border-light"), ("sidebar-ring", "focus-ring"),
];

/// What a new shadcn project has. Its components have square corners without one.
const SHADCN_RADIUS: &str = "0.625rem";

const FORCED_LIGHT: &str = ".light, [data-mode=\"light\"]";
const FORCED_DARK: &str = ".dark, [data-mode=\"dark\"]";

pub(super) fn shadcn_variables(theme: &Resolved) -> Variables {
    let mut variables = Variables::new();
    for (name, token) in SHADCN {
        if let Some(value) = theme.value(&format!("--{token}")) {
            variables.push((format!("--{name}"), value.clone()));
        }
    }
    if let Some(error) = theme.color("--error") {
        let on_error = error.over(theme.background()).opposite();
        variables.push(("--destructive-foreground".into(), on_error.to_string()));
    }
    let radius = theme.vars.get("--radius").map_or(SHADCN_RADIUS, String::as_str);
    variables.push(("--radius".into(), radius.into()));
    variables
}

pub(super) fn block(opener: &str, lines: impl IntoIterator<Item = String>) -> String {
    format!("{opener} {{\n{}}}\n", lines.into_iter().map(|line| format!("  {line}\n")).collect::<String>())
}

fn rule(selector: &str, (mode, variables): &(Mode, Variables)) -> String {
    let mut lines = vec![format!("color-scheme: {mode};")];
    lines.extend(variables.iter().map(|(name, value)| format!("{name}: {value};")));
    block(selector, lines)
}

fn light_first<'a>(sheet: &'a Sheet<'_>) -> Vec<&'a (Mode, Variables)> {
    let mut modes: Vec<_> = sheet.modes.iter().collect();
    modes.sort_by_key(|(mode, _)| *mode == Mode::Dark);
    modes
}

fn with_name(sheet: &Sheet<'_>, rules: &[String]) -> String {
    // Neither the comment nor a `<style>` element around it may be ended.
    let name = sheet.name.replace("*/", "* /").replace('<', "‹");
    format!("/* {name} */\n{}", rules.join("\n"))
}

/// Follows the system's mode on `system_root`, unless a class or an attribute forces one.
pub(super) fn switching(sheet: &Sheet<'_>, system_root: &str) -> String {
    let modes = light_first(sheet);
    let mut rules = vec![rule(":root", modes[0])];
    if let [light, dark] = modes[..] {
        let by_system = rule(system_root, dark);
        rules.push(block("@media (prefers-color-scheme: dark)", by_system.lines().map(String::from)));
        rules.push(rule(FORCED_LIGHT, light));
        rules.push(rule(FORCED_DARK, dark));
    }
    with_name(sheet, &rules)
}

pub(super) fn css(sheet: &Sheet<'_>) -> String {
    switching(sheet, ":root")
}

/// A theme that is only dark has `.dark` too, or a project's own `.dark` rule would win over it.
pub(super) fn shadcn(sheet: &Sheet<'_>) -> String {
    let mut rules = vec![rule(":root", light_first(sheet)[0])];
    if let Some(dark) = sheet.modes.iter().find(|(mode, _)| *mode == Mode::Dark) {
        rules.push(rule(".dark", dark));
    }
    with_name(sheet, &rules)
}
