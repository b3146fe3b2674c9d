//! Alacritty, in TOML or the older YAML. A file's own colours beat its imports, and a later import an earlier one.

use super::{
    Defaults, HUES, Mapping,
    config_colors::{ConfigColors, Terminal},
    config_file::{ConfigFile, Opener},
    draft::Key,
    theme, value,
};
use crate::{
    base::diagnostic::{Code, Problem, Report},
    model::theme::Theme,
    read::{
        formats::Input,
        syntax::{Node, Syntax},
    },
};

#[rustfmt::skip]
pub(crate) const MAPPING: Mapping = &[
    ("--bg-primary", &["primary.background"]),
    ("--text-primary", &["primary.foreground"]),
    ("--selection", &["selection.background"]),
    ("--selection-text", &["selection.text"]),
    ("--cursor", &["cursor.cursor"]),
];

#[rustfmt::skip]
const DEFAULTS: Defaults = Defaults {
    background: 0x181818,
    text: Some(0xd8d8d8),
    ansi: Some([
        0x181818, 0xac4242, 0x90a959, 0xf4bf75, 0x6a9fb5, 0xaa759f, 0x75b5aa, 0xd8d8d8,
        0x6b6b6b, 0xc55555, 0xaac474, 0xfeca88, 0x82b8c8, 0xc28cb8, 0x93d3c3, 0xf8f8f8,
    ]),
};

const TERMINAL: Terminal = Terminal { mapping: MAPPING, defaults: DEFAULTS, parse: value::css_color };

pub(crate) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    if !is_alacritty(input) {
        return None;
    }
    let mut reader = Reader { opener: Opener::new(input), colors: ConfigColors::new(&TERMINAL), report };
    reader.add(&ConfigFile::own(input));
    if !reader.colors.has_any_key && !reader.opener.has_failed {
        return None;
    }
    let about = input.root.get("colors").cloned().unwrap_or_default();
    Some(vec![theme(&about, &["name"], reader.colors.declarations())])
}

fn is_alacritty(input: &Input<'_>) -> bool {
    let colors = input.root.get("colors").cloned().unwrap_or_default();
    if ["primary.background", "normal.black", "normal.red", "bright.red"].iter().any(|path| colors.at(path).is_some()) {
        return true;
    }
    // Design tokens in JSON have a `primary.foreground` too.
    if !matches!(input.syntax, Syntax::Toml | Syntax::Yaml) {
        return false;
    }
    // Alacritty keeps every colour in a group, where other formats have theirs right under `colors`.
    let is_group_or_switch = |node: &Node| node.text().is_none_or(|text| text.parse::<bool>().is_ok());
    let has_import = imports(input.root).is_some_and(|list| !list.items().is_empty());
    let imports_only = has_import && colors.entries().iter().all(|entry| is_group_or_switch(&entry.value));
    imports_only || !stated_colors(input.root).is_empty()
}

/// The list moved to `general` in version 0.14, but the old place still comes first.
fn imports(root: &Node) -> Option<&Node> {
    root.get("import").or_else(|| root.at("general.import"))
}

fn stated_colors(root: &Node) -> Vec<(Key, &Node)> {
    let Some(colors) = root.get("colors") else { return Vec::new() };
    let mut stated = Vec::new();
    for path in TERMINAL.keys() {
        stated.extend(colors.at(path).map(|node| (Key::Named(path), node)));
    }
    for number in 0..16 {
        let group = colors.get(if number < 8 { "normal" } else { "bright" });
        stated.extend(group.and_then(|group| group.get(HUES[number % 8])).map(|node| (Key::Ansi(number), node)));
    }
    stated
}

struct Reader<'a> {
    opener: Opener<'a>,
    colors: ConfigColors,
    report: &'a mut Report,
}

impl Reader<'_> {
    fn add(&mut self, file: &ConfigFile) {
        if let Some(list) = imports(&file.root) {
            if list.text().is_some() || list.is_map() {
                self.refuse_import(file, list);
            }
            for item in list.items() {
                self.import(file, item);
            }
        }
        for (key, node) in stated_colors(&file.root) {
            self.colors.set(key, node, file, self.report);
        }
    }

    fn import(&mut self, file: &ConfigFile, item: &Node) {
        let Some(written) = item.text() else { return self.refuse_import(file, item) };
        let syntax = if written.ends_with(".yml") || written.ends_with(".yaml") { Syntax::Yaml } else { Syntax::Toml };
        if let Some(imported) = self.opener.open(file, &file.target(written, item.span), syntax, self.report) {
            self.add(&imported);
            self.opener.close(&imported.path);
        }
    }

    fn refuse_import(&mut self, file: &ConfigFile, node: &Node) {
        let problem = Problem::warning(Code::InvalidValue, "`import` takes a list of paths, so this was ignored");
        self.opener.fail(file, problem.at(node.span).help("write `import = [\"theme.toml\"]`"), self.report);
    }
}
