//! A theme for Helix.

use super::{
    Sheet,
    editor_style::{Colors, Font, PLAIN, Role::*, Style, fill, ink, on_one_line, squiggle},
};

/// A scope that is not here has the style of the one above it: `keyword.control` that of `keyword`.
#[rustfmt::skip]
const SCOPES: &[(&str, Style)] = &[
    ("ui.background", ink(Text).on(Background)),
    ("ui.background.separator", ink(Border)),
    ("ui.window", ink(Border)),
    ("ui.text", ink(Text)),
    ("ui.text.focus", ink(Text).on(SelectedTint).bold()),
    ("ui.text.inactive", ink(MutedText)),
    ("ui.text.directory", ink(Link)),
    ("ui.text.symlink", ink(Hint)),
    ("ui.cursor", ink(Background).on(MutedText)),
    ("ui.cursor.primary", ink(CursorText).on(Cursor)),
    ("ui.cursor.match", fill(Occurrence).bold()),
    ("ui.cursorline.primary", fill(CurrentLine)),
    ("ui.cursorcolumn.primary", fill(CurrentLine)),
    ("ui.selection", fill(Selection)),
    ("ui.highlight", fill(Occurrence)),
    ("ui.highlight.frameline", fill(SearchMatch)),
    ("ui.linenr", ink(LineNumber)),
    ("ui.linenr.selected", ink(Text)),
    ("ui.statusline", ink(Text).on(Panel)),
    ("ui.statusline.inactive", ink(MutedText).on(Panel)),
    ("ui.statusline.normal", ink(AccentText).on(Accent).bold()),
    ("ui.statusline.insert", ink(Background).on(Success).bold()),
    ("ui.statusline.select", ink(Background).on(Warning).bold()),
    ("ui.statusline.separator", ink(Border)),
    ("ui.bufferline", ink(MutedText).on(Panel)),
    ("ui.bufferline.active", ink(Text).on(Background).bold()),
    ("ui.bufferline.background", fill(Panel)),
    ("ui.popup", ink(Text).on(Panel)),
    ("ui.help", ink(Text).on(Panel)),
    ("ui.menu", ink(Text).on(Panel)),
    ("ui.menu.selected", ink(SelectedText).on(Selected)),
    ("ui.menu.scroll", ink(Scrollbar).on(Panel)),
    ("ui.picker.header", ink(SecondaryText).bold()),
    ("ui.picker.header.column.active", ink(Link).bold()),
    ("ui.virtual", ink(Whitespace)),
    ("ui.virtual.ruler", fill(CurrentLine)),
    ("ui.virtual.indent-guide", ink(Border)),
    ("ui.virtual.inlay-hint", ink(MutedText).italic()),
    ("ui.virtual.jump-label", ink(Background).on(Warning).bold()),
    ("ui.debug.breakpoint", ink(Error)),
    ("ui.debug.active", ink(Warning)),
    ("tabstop", fill(Occurrence)),

    ("error", ink(Error)),
    ("warning", ink(Warning)),
    ("info", ink(Info)),
    ("hint", ink(Hint)),
    ("diagnostic", squiggle(Warning)),
    ("diagnostic.error", squiggle(Error)),
    ("diagnostic.warning", squiggle(Warning)),
    ("diagnostic.info", squiggle(Info)),
    ("diagnostic.hint", squiggle(Hint)),
    ("diagnostic.unnecessary", ink(MutedText)),
    ("diagnostic.deprecated", PLAIN.struck()),
    ("diff.plus", ink(Success)),
    ("diff.minus", ink(Error)),
    ("diff.delta", ink(Info)),
    ("diff.delta.conflict", ink(Warning)),

    ("attribute", ink(Type)),
    ("comment", ink(Comment).italic()),
    ("constant", ink(Number)),
    ("constant.character", ink(StringLiteral)),
    ("constant.character.escape", ink(Property)),
    ("constructor", ink(Type)),
    ("embedded", ink(Text)),
    ("function", ink(Function)),
    ("keyword", ink(Keyword)),
    ("label", ink(Property)),
    ("namespace", ink(Type)),
    ("operator", ink(Punctuation)),
    ("punctuation", ink(Punctuation)),
    ("punctuation.special", ink(Keyword)),
    ("special", ink(Link)),
    ("string", ink(StringLiteral)),
    ("string.regexp", ink(Property)),
    ("string.special.symbol", ink(Number)),
    ("string.special.url", ink(Link).underlined()),
    ("tag", ink(Property)),
    ("type", ink(Type)),
    ("type.enum.variant", ink(Number)),
    ("variable", ink(Text)),
    ("variable.builtin", ink(Keyword)),
    ("variable.other.member", ink(Property)),
    ("markup.heading", ink(Function).bold()),
    ("markup.list", ink(Keyword)),
    ("markup.list.checked", ink(Success)),
    ("markup.bold", PLAIN.bold()),
    ("markup.italic", PLAIN.italic()),
    ("markup.strikethrough", PLAIN.struck()),
    ("markup.link", ink(Property)),
    ("markup.link.url", ink(Link).underlined()),
    ("markup.quote", ink(SecondaryText).italic()),
    ("markup.raw", ink(StringLiteral)),
];

/// Helix's names for the 16 terminal colours. A theme that inherits from this one can use them.
#[rustfmt::skip]
const PALETTE: [&str; 16] = [
    "black", "red", "green", "yellow", "blue", "magenta", "cyan", "light-gray",
    "gray", "light-red", "light-green", "light-yellow", "light-blue", "light-magenta", "light-cyan", "white",
];

pub(super) fn write(sheet: &Sheet<'_>) -> String {
    let colors = Colors::of_first_mode(sheet);
    let mut text = format!("# {}\n\n", on_one_line(sheet.name));
    for (scope, style) in SCOPES {
        text += &format!("\"{scope}\" = {}\n", inline_table(style, &colors));
    }
    text += "\n[palette]\n";
    for (number, name) in PALETTE.iter().enumerate() {
        text += &format!("{name} = \"{}\"\n", colors.terminal(number));
    }
    text
}

fn inline_table(style: &Style, colors: &Colors<'_>) -> String {
    let mut fields = Vec::new();
    if let Some(role) = style.foreground {
        fields.push(format!("fg = \"{}\"", colors.get(role)));
    }
    if let Some(role) = style.background {
        fields.push(format!("bg = \"{}\"", colors.get(role)));
    }
    if let Some(role) = style.squiggle {
        fields.push(format!("underline = {{ color = \"{}\", style = \"curl\" }}", colors.get(role)));
    }
    match style.font {
        Font::Regular => {}
        Font::Bold => fields.push(r#"modifiers = ["bold"]"#.into()),
        Font::Italic => fields.push(r#"modifiers = ["italic"]"#.into()),
        Font::Underline => fields.push(r#"underline = { style = "line" }"#.into()),
        Font::Strikethrough => fields.push(r#"modifiers = ["crossed_out"]"#.into()),
    }
    format!("{{ {} }}", fields.join(", "))
}
