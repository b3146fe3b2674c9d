//! Colours in Alacritty's main config beat every import. While it is linked, their lines are comments.

use std::{collections::HashSet, sync::LazyLock};

use redye_core::ExportFormat;

use super::outline::{Entry, Outline, Syntax, Value};
use crate::{lines, programs::config_files};

const SET_ASIDE: &str = "#redye# ";

/// Whether Redye's file has this setting too, or anything that an alias here may stand for.
pub(super) fn is_ours_too(entry: &Entry) -> bool {
    static OURS: LazyLock<Vec<Entry>> = LazyLock::new(|| {
        let sample = config_files::sample(ExportFormat::Alacritty);
        Outline::parse(Syntax::Toml, &sample).map(|outline| outline.entries).unwrap_or_default()
    });
    OURS.iter().any(|ours| ours.path == entry.path && (ours.value != Value::Table || entry.value == Value::Alias))
}

/// A line that also has other settings stays. So does every line, if the rest cannot do without them.
pub(super) fn set_aside(syntax: Syntax, config: &str) -> String {
    let Ok(outline) = Outline::parse(syntax, config) else { return config.to_owned() };
    let line_starts: Vec<usize> = lines::split(config).iter().map(|line| line.start).collect();
    let line_of = |entry: &Entry| line_starts.partition_point(|start| *start <= entry.key_start);

    let (colors, others): (Vec<&Entry>, Vec<&Entry>) = outline.leaves().partition(|entry| is_ours_too(entry));
    let needed_lines: HashSet<usize> = others.into_iter().map(line_of).collect();
    let mut expected = outline.settings();
    let mut color_lines = HashSet::new();
    for color in colors {
        if !needed_lines.contains(&line_of(color)) {
            expected.remove(&color.path);
            color_lines.insert(line_of(color));
        }
    }
    let edited =
        lines::replace(config, |line| color_lines.contains(&line.number).then(|| format!("{SET_ASIDE}{}", line.text)));
    match Outline::parse(syntax, &edited) {
        Ok(outline) if outline.settings() == expected => edited,
        _ => config.to_owned(),
    }
}

/// A line stays a comment if it clashes with what the user has written since.
pub(super) fn bring_back(syntax: Syntax, config: &str) -> String {
    let all_back = lines::replace(config, |line| line.text.strip_prefix(SET_ASIDE).map(str::to_owned));
    if keeps_settings(syntax, config, &all_back) {
        return all_back;
    }
    let mut restored = config.to_owned();
    for marked in lines::split(config) {
        let Some(content) = marked.text.strip_prefix(SET_ASIDE) else { continue };
        let proposal = lines::replace(&restored, |line| (line.number == marked.number).then(|| content.to_owned()));
        if keeps_settings(syntax, &restored, &proposal) {
            restored = proposal;
        }
    }
    restored
}

fn keeps_settings(syntax: Syntax, before: &str, after: &str) -> bool {
    let (Ok(before), Ok(after)) = (Outline::parse(syntax, before), Outline::parse(syntax, after)) else { return false };
    let count = |outline: &Outline, path: &str| outline.leaves().filter(|entry| entry.path == path).count();
    let settings = after.settings();
    let is_kept = |(path, value): (&String, &Value)| {
        // YAML parses with a key twice, but newer versions of Alacritty refuse it.
        let is_doubled = path.starts_with("colors") && count(&after, path) > count(&before, path);
        settings.get(path) == Some(value) && !is_doubled
    };
    before.settings().iter().all(is_kept)
}
