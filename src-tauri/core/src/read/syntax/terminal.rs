//! Tells kitty's `key value` and Ghostty's `key = value` by the settings that they have.

use super::Syntax;

const KITTY_COLORS: &[&str] =
    &["selection_background", "selection_foreground", "url_color", "active_border_color", "tab_bar_background"];
const KITTY_OTHERS: &[&str] =
    &["globinclude", "font_family", "font_size", "background_opacity", "window_padding_width", "kitty_mod"];
const GHOSTTY_KEYS: &[&str] =
    &["theme", "config-file", "cursor-color", "selection-background", "selection-foreground", "split-divider-color"];

/// The syntax of the first line that sets a main colour, or else of the first with another setting of a terminal's.
pub(super) fn syntax_of(text: &str) -> Option<Syntax> {
    let settings = || text.lines().filter_map(Setting::of);
    let telling = settings().find(Setting::is_main_color).or_else(|| settings().find(Setting::is_other_known));
    Some(telling?.syntax)
}

/// For a text with a `[header]` line, which is a stray one only if some other line can be nothing but a terminal's.
pub(super) fn syntax_despite_header(text: &str) -> Option<Syntax> {
    let mut is_below_header = false;
    for line in text.lines() {
        if line.starts_with("[colors") {
            return None;
        }
        is_below_header |= line.starts_with('[');
        let Some(setting) = Setting::of(line) else { continue };
        let is_bare_hex = setting.is_main_color() && setting.value.starts_with('#');
        let is_certain = match setting.syntax {
            Syntax::Words => is_bare_hex || setting.includes_conf_file(),
            _ => setting.is_palette_entry() || (is_bare_hex && !is_below_header),
        };
        if is_certain {
            return Some(setting.syntax);
        }
    }
    None
}

struct Setting<'a> {
    key: &'a str,
    value: &'a str,
    syntax: Syntax,
}

impl Setting<'_> {
    fn of(line: &str) -> Option<Setting<'_>> {
        let line = line.trim();
        let (key, rest) = line.split_at(line.find(|c: char| c == '=' || c.is_whitespace())?);
        let rest = rest.trim_start();
        match rest.strip_prefix('=') {
            Some(value) => Some(Setting { key, value: value.trim_start(), syntax: Syntax::Assignments }),
            None if rest.starts_with(':') => None,
            None => Some(Setting { key, value: rest, syntax: Syntax::Words }),
        }
    }

    fn is_main_color(&self) -> bool {
        let is_numbered = self.key.strip_prefix("color").is_some_and(|number| number.parse::<u8>().is_ok());
        is_numbered || matches!(self.key, "background" | "foreground" | "palette")
    }

    fn is_other_known(&self) -> bool {
        if self.syntax == Syntax::Assignments {
            return GHOSTTY_KEYS.contains(&self.key);
        }
        let is_cursor_color = self.key == "cursor" && self.value.starts_with('#');
        KITTY_COLORS.contains(&self.key)
            || KITTY_OTHERS.contains(&self.key)
            || is_cursor_color
            || self.includes_conf_file()
    }

    /// Makefiles and much else have `include` lines too.
    fn includes_conf_file(&self) -> bool {
        self.key == "include" && self.value.ends_with(".conf")
    }

    fn is_palette_entry(&self) -> bool {
        self.key == "palette" && self.value.starts_with(|c: char| c.is_ascii_digit()) && self.value.contains('=')
    }
}
