//! tmux's own parts. The panes keep the colours of the terminal around it.

use super::{Sheet, terminal::Terminal};

/// Each style with the tokens of its text and its background.
const FILLED: &[(&str, &str, &str)] = &[
    ("status-style", "--text-secondary", "--bg-secondary"),
    ("window-status-style", "--text-secondary", "--bg-secondary"),
    ("window-status-current-style", "--accent-text", "--accent"),
    ("window-status-activity-style", "--warning-text", "--bg-secondary"),
    ("window-status-bell-style", "--error-text", "--bg-secondary"),
    ("message-style", "--text-primary", "--bg-tertiary"),
    ("message-command-style", "--text-primary", "--bg-tertiary"),
    ("mode-style", "--selection-text", "--selection"),
    ("copy-mode-match-style", "--text-selected", "--bg-selected"),
    ("copy-mode-current-match-style", "--accent-text", "--accent"),
    ("menu-style", "--text-primary", "--bg-secondary"),
    ("menu-selected-style", "--text-selected", "--bg-selected"),
];

const LINES: &[(&str, &str)] = &[
    ("pane-border-style", "--border"),
    ("pane-active-border-style", "--focus-ring"),
    ("popup-border-style", "--border"),
    ("menu-border-style", "--border"),
];

const COLORS: &[(&str, &str)] = &[
    ("clock-mode-colour", "--accent"),
    ("display-panes-colour", "--text-muted"),
    ("display-panes-active-colour", "--accent"),
];

/// With `-q`, an older tmux passes over an option that it does not have.
pub(super) fn write(sheet: &Sheet<'_>) -> String {
    let theme = Terminal::of(sheet);
    let mut text = format!("# {}\n\n", theme.name_for_comment());
    for (option, foreground, background) in FILLED {
        text += &format!("set -gq {option} 'fg={},bg={}'\n", theme.color(foreground), theme.color(background));
    }
    for (option, token) in LINES {
        text += &format!("set -gq {option} 'fg={}'\n", theme.color(token));
    }
    for (option, token) in COLORS {
        text += &format!("set -gq {option} '{}'\n", theme.color(token));
    }
    text
}
