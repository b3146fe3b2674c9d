//! kitty. An included file counts as if its lines stood in the place of the `include`.

use super::{
    Defaults, Mapping,
    config_colors::{ConfigColors, Terminal},
    config_file::{ConfigFile, Opener, Target},
    theme, value, wildcards,
};
use crate::{
    Mode,
    base::{
        diagnostic::{Code, Problem, Report, Span, quote},
        reach::Reach,
    },
    model::theme::Theme,
    read::{
        formats::Input,
        syntax::{Entry, Syntax},
    },
};

#[rustfmt::skip]
pub(crate) const MAPPING: Mapping = &[
    ("--bg-primary", &["background"]),
    ("--text-primary", &["foreground"]),
    ("--bg-secondary", &["tab_bar_background", "inactive_tab_background"]),
    ("--selection", &["selection_background"]),
    ("--selection-text", &["selection_foreground"]),
    ("--link", &["url_color"]),
    ("--cursor", &["cursor"]),
    ("--focus-ring", &["active_border_color"]),
];

#[rustfmt::skip]
const DEFAULTS: Defaults = Defaults {
    background: 0x000000,
    text: Some(0xdddddd),
    ansi: Some([
        0x000000, 0xcc0403, 0x19cb00, 0xcecb00, 0x0d73cc, 0xcb1ed1, 0x0dcdcd, 0xdddddd,
        0x767676, 0xf2201f, 0x23fd00, 0xfffd00, 0x1a8fff, 0xfd28ff, 0x14ffff, 0xffffff,
    ]),
};

const TERMINAL: Terminal = Terminal { mapping: MAPPING, defaults: DEFAULTS, parse: value::x11_color };

/// Beside `kitty.conf`, each of these replaces all colours in its mode.
const MODE_FILES: [(Mode, &str); 2] = [(Mode::Dark, "dark-theme.auto.conf"), (Mode::Light, "light-theme.auto.conf")];

pub(crate) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    if input.syntax != Syntax::Words {
        return None;
    }
    let own = ConfigFile::own(input);
    let mut reader = Reader { opener: Opener::new(input), report };
    let mut colors = ConfigColors::new(&TERMINAL);
    reader.add(&own, &mut colors);
    let by_mode = MODE_FILES.map(|(mode, name)| (mode, reader.mode_file(&own, name)));

    let mut theme = theme(input.root, &["name"], Vec::new());
    if by_mode.iter().any(|(_, own_colors)| own_colors.is_some()) {
        for (mode, own_colors) in &by_mode {
            *theme.section_mut(*mode) = own_colors.as_ref().unwrap_or(&colors).declarations();
        }
    } else if colors.has_any_key || reader.opener.has_failed {
        theme.colors = colors.declarations();
    } else {
        return None;
    }
    Some(vec![theme])
}

struct Reader<'a> {
    opener: Opener<'a>,
    report: &'a mut Report,
}

impl Reader<'_> {
    fn add(&mut self, file: &ConfigFile, colors: &mut ConfigColors) {
        for entry in file.root.entries() {
            match &*entry.key {
                "include" => self.include(file, entry, colors),
                "globinclude" => self.include_matches(file, entry, colors),
                "envinclude" | "geninclude" => self.warn_of_skipped(file, entry),
                setting => {
                    if let Some(key) = TERMINAL.key(setting) {
                        colors.set(key, &entry.value, file, self.report);
                    }
                }
            }
        }
    }

    fn include(&mut self, file: &ConfigFile, entry: &Entry, colors: &mut ConfigColors) {
        let written = entry.value.text().unwrap_or_default();
        let target = Target { path: file.path_to(&self.expand(written)), written, span: entry.value.span };
        if let Some(included) = self.opener.open(file, &target, Syntax::Words, self.report) {
            self.add(&included, colors);
        }
    }

    fn include_matches(&mut self, file: &ConfigFile, entry: &Entry, colors: &mut ConfigColors) {
        let written = entry.value.text().unwrap_or_default();
        let span = entry.value.span;
        let paths = match wildcards::matches(&self.expand(written), file, self.opener.includes) {
            Ok(paths) => paths,
            Err(problem) => {
                let message = format!("{} cannot be included: {}", quote(written), problem.message);
                self.opener.fail(file, Problem { message, ..problem }.at(span), self.report);
                return;
            }
        };
        for path in paths {
            if self.opener.is_past_limit() {
                return;
            }
            let target = Target { path, written, span };
            if let Some(included) = self.opener.open_if_there(file, &target, Syntax::Words, self.report) {
                self.add(&included, colors);
            }
        }
    }

    fn warn_of_skipped(&mut self, file: &ConfigFile, entry: &Entry) {
        let problem = Problem::warning(Code::UnknownBase, format!("`{}` is not followed", entry.key))
            .help("put any colours that it gives in a file, and `include` that");
        file.warn(problem.at(entry.key_span), "an `envinclude` or `geninclude`, which is not followed", self.report);
    }

    fn mode_file(&mut self, own: &ConfigFile, name: &str) -> Option<ConfigColors> {
        if !own.path.ends_with("kitty.conf") || self.opener.includes.reach == Reach::Nothing {
            return None;
        }
        // No line names the file, so the config's start stands for it.
        let target = own.target(name, Span::from(0..1));
        self.opener.close(&target.path);
        let file = self.opener.open_if_there(own, &target, Syntax::Words, self.report)?;
        let mut colors = ConfigColors::new(&TERMINAL);
        self.add(&file, &mut colors);
        Some(colors)
    }

    /// Fills in `$NAME` and `${NAME}`. A variable that is not set stays as it is written.
    fn expand(&self, written: &str) -> String {
        let mut parts = written.split('$');
        let mut expanded = parts.next().unwrap_or_default().to_owned();
        for part in parts {
            let is_past_name = |c: char| !c.is_ascii_alphanumeric() && c != '_';
            let braced = part.strip_prefix('{').and_then(|rest| rest.split_once('}'));
            let (name, rest) = braced.unwrap_or_else(|| part.split_at(part.find(is_past_name).unwrap_or(part.len())));
            match self.variable(name) {
                Some(value) => expanded.extend([value.as_str(), rest]),
                None => expanded.extend(["$", part]),
            }
        }
        expanded
    }

    /// A file that a page may have written learns nothing of the environment.
    fn variable(&self, name: &str) -> Option<String> {
        if name == "KITTY_OS" {
            let system = std::env::consts::OS;
            return Some(if system.ends_with("bsd") { "bsd" } else { system }.into());
        }
        if self.opener.includes.reach != Reach::Anywhere {
            return None;
        }
        std::env::var(name).ok()
    }
}
