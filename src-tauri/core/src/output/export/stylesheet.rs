//! CSS: plain, for Tailwind 4, and for shadcn/ui.

use super::{Sheet, Variables};
use crate::{Color, Mode, Resolved};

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

pub(super) fn shadcn_variables(theme: &Resolved) -> Variables {
    let colors = SHADCN
        .iter()
        .filter_map(|(name, token)| Some((format!("--{name}"), theme.value(&format!("--{token}"))?.clone())));
    let on_error = theme
        .color("--error")
        .map(|error| ("--destructive-foreground".into(), error.over(theme.background()).opposite().to_string()));
    colors
        .chain(on_error)
        .chain(theme.vars.get_key_value("--radius").map(|(name, value)| (name.clone(), value.clone())))
        .collect()
}

fn block(opener: &str, lines: impl IntoIterator<Item = String>) -> String {
    format!("{opener} {{\n{}}}\n", lines.into_iter().map(|line| format!("  {line}\n")).collect::<String>())
}

fn rule(selector: &str, (mode, variables): &(Mode, Variables)) -> String {
    block(
        selector,
        std::iter::once(format!("color-scheme: {mode};"))
            .chain(variables.iter().map(|(name, value)| format!("{name}: {value};"))),
    )
}

fn when_dark(rule: &str) -> String {
    block("@media (prefers-color-scheme: dark)", rule.lines().map(String::from))
}

/// The name in a comment, the rule for the root, and what `dark` makes of the dark mode of a theme that has both.
fn sheet(sheet: &Sheet<'_>, dark: impl Fn(&(Mode, Variables)) -> String) -> String {
    let mut modes: Vec<_> = sheet.modes.iter().collect();
    modes.sort_by_key(|(mode, _)| *mode == Mode::Dark);
    // Neither the comment nor a `<style>` element around it may be ended.
    let name = sheet.name.replace("*/", "* /").replace('<', "‹");
    let rules =
        modes.iter().take(1).map(|first| rule(":root", first)).chain(modes.iter().skip(1).map(|second| dark(second)));
    format!("/* {name} */\n{}", rules.collect::<Vec<_>>().join("\n"))
}

pub(super) fn css(theme: &Sheet<'_>) -> String {
    sheet(theme, |dark| when_dark(&rule(":root", dark)))
}

pub(super) fn shadcn(theme: &Sheet<'_>) -> String {
    sheet(theme, |dark| rule(".dark", dark))
}

/// `inline` makes each class use the switchable variable itself, so that it follows the mode wherever that is set.
pub(super) fn tailwind(theme: &Sheet<'_>) -> String {
    let rules = sheet(theme, |dark| {
        when_dark(&rule(":root:not(.light, [data-mode=\"light\"])", dark))
            + "\n"
            + &rule(".dark, [data-mode=\"dark\"]", dark)
    });
    let mut names: Vec<&str> = Vec::new();
    for (name, value) in theme.modes.iter().flat_map(|(_, variables)| variables) {
        if value.strip_prefix('#').and_then(Color::from_hex).is_some()
            && !names.contains(&name.as_str())
            && !name.starts_with("--color-")
        {
            names.push(name);
        }
    }
    let colors = names.iter().map(|name| {
        format!("--color-{}: var({name});", name.trim_start_matches(super::ROLE_PREFIX).trim_start_matches("--"))
    });
    rules + "\n" + &block("@theme inline", colors)
}
