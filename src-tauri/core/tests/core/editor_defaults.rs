//! Colours that an export has to set, because the editor's own default for them would be wrong.

use redye_core::{Color, ExportFormat, Library, Mode, Resolved};
use serde_json::Value;

fn samples() -> Vec<Resolved> {
    let mut samples = Vec::new();
    for id in ["default", "github", "nord"] {
        let theme = Library::bundled().load(id).unwrap();
        for mode in [Mode::Dark, Mode::Light] {
            samples.push(theme.resolve(Some(mode), None));
        }
    }
    samples
}

fn exported(theme: &Resolved, format: ExportFormat) -> Value {
    serde_json::from_str(&theme.export(format)).unwrap()
}

fn color(colors: &Value, key: &str) -> Color {
    let Some(hex) = colors[key].as_str() else { panic!("`{key}` is not set") };
    let digits = format!("{:f<8}", &hex[1..]);
    let [r, g, b, a] = u32::from_str_radix(&digits, 16).unwrap().to_be_bytes();
    Color { r, g, b, a }
}

#[test]
fn vscode_stays_readable_in_a_window_that_started_in_the_other_mode() {
    let text_on_background = [
        ("strongForeground", "editor.background"),
        ("inputOption.activeForeground", "input.background"),
        ("activityBarTop.foreground", "sideBar.background"),
        ("walkthrough.stepTitle.foreground", "editor.background"),
        ("debugTokenExpression.value", "sideBar.background"),
        ("debugTokenExpression.number", "editor.background"),
        ("debugIcon.stepOverForeground", "debugToolBar.background"),
        ("debugView.exceptionLabelForeground", "debugView.exceptionLabelBackground"),
        ("symbolIcon.variableForeground", "editor.background"),
        ("editor.inlineValuesForeground", "editor.background"),
        ("editor.foreground", "editorStickyScrollHover.background"),
        ("editor.foreground", "mergeEditor.changeBase.background"),
        ("foreground", "multiDiffEditor.headerBackground"),
        ("foreground", "debugExceptionWidget.background"),
    ];
    for theme in samples() {
        let colors = &exported(&theme, ExportFormat::Vscode)["colors"];
        for (text, background) in text_on_background {
            let below = color(colors, background).over(theme.background());
            let contrast = color(colors, text).contrast_on(below);
            assert!(contrast >= 3.0, "{text} on {background} in {} has {contrast}", theme.name);
        }
        assert!(color(colors, "disabledForeground").contrast_on(theme.background()) >= 2.0);
    }
}

#[test]
fn zed_is_not_left_to_its_own_colours() {
    for theme in samples() {
        let style = &exported(&theme, ExportFormat::Zed)["themes"][0]["style"];
        // The colour of text in reverse video.
        assert_eq!(color(style, "terminal.ansi.background"), theme.background());
        // Zed falls back to the colour of ignored files.
        assert_eq!(color(style, "version_control.conflict"), color(style, "conflict"));
        assert_ne!(color(style, "search.active_match_background"), color(style, "search.match_background"));
        for key in ["panel.focused_border", "pane.focused_border"] {
            assert_eq!(color(style, key), color(style, "border.focused"));
        }
    }
}
