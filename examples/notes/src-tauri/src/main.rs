//! An app that had its own `colors.css`, and now has themes.

fn main() -> tauri::Result<()> {
    let themes = tauri_plugin_redye::Builder::new().stylesheet(include_str!("../../src/colors.css")).map([
        ("--color-bg-body", "var(--bg-primary)"),
        ("--color-bg-panel", "var(--bg-secondary)"),
        ("--color-bg-card", "var(--bg-secondary)"),
        ("--color-text", "var(--text-primary)"),
        ("--color-text-subtle", "var(--text-muted)"),
        ("--color-border", "var(--border)"),
        ("--color-brand", "var(--accent)"),
        ("--color-brand-hover", "var(--accent-hover)"),
        ("--color-on-brand", "var(--accent-text)"),
        ("--color-danger", "var(--error)"),
    ]);
    tauri::Builder::default().plugin(themes.build()).run(tauri::generate_context!())
}
