//! A colour scheme for Neovim 0.7 and later, in Lua.

use super::{
    Sheet,
    editor_style::{Colors, Font, PLAIN, Role::*, Style, fill, ink, on_one_line, squiggle},
};

/// Each style with the highlight groups that have it. Neovim links most other groups, and plugins theirs, to these.
#[rustfmt::skip]
const GROUPS: &[(&[&str], Style)] = &[
    (&["Normal"], ink(Text).on(Background)),
    (&["NormalFloat", "Pmenu", "StatusLine"], ink(Text).on(Panel)),
    (&["StatusLineNC", "TabLine", "Folded", "PmenuExtra"], ink(MutedText).on(Panel)),
    (&["FloatBorder"], ink(FieldBorder).on(Panel)),
    (&["FloatTitle"], ink(Link).on(Panel).bold()),
    (&["TabLineFill", "PmenuSbar"], fill(Panel)),
    (&["TabLineSel"], ink(Text).on(Background).bold()),
    (&["WinBar", "ModeMsg", "CursorLineNr"], ink(Text).bold()),
    (&["WinBarNC", "Conceal"], ink(MutedText)),
    (&["WinSeparator", "VertSplit"], ink(Border)),
    (&["PmenuSel", "WildMenu"], ink(SelectedText).on(Selected)),
    (&["PmenuThumb"], fill(Scrollbar)),
    (&["Cursor", "lCursor", "CursorIM", "TermCursor"], ink(CursorText).on(Cursor)),
    (&["CursorLine", "CursorColumn", "ColorColumn"], fill(CurrentLine)),
    (&["LineNr", "SignColumn", "FoldColumn"], ink(LineNumber)),
    (&["NonText", "Whitespace", "SpecialKey", "Ignore"], ink(Whitespace)),
    (&["Visual", "VisualNOS"], fill(Selection)),
    (&["Search"], ink(Text).on(SearchMatch)),
    (&["IncSearch", "CurSearch", "Substitute"], ink(Background).on(Warning)),
    (&["MatchParen", "LspSignatureActiveParameter"], fill(Occurrence).bold()),
    (&["QuickFixLine"], fill(SelectedTint)),
    (&["Directory", "Question", "MoreMsg"], ink(Link)),
    (&["Title"], ink(Function).bold()),

    (&["DiagnosticError", "ErrorMsg", "Error"], ink(Error)),
    (&["DiagnosticWarn", "WarningMsg"], ink(Warning)),
    (&["DiagnosticInfo"], ink(Info)),
    (&["DiagnosticHint"], ink(Hint)),
    (&["DiagnosticOk", "OkMsg"], ink(Success)),
    (&["DiagnosticUnderlineError", "SpellBad"], squiggle(Error)),
    (&["DiagnosticUnderlineWarn", "SpellCap"], squiggle(Warning)),
    (&["DiagnosticUnderlineInfo", "SpellLocal"], squiggle(Info)),
    (&["DiagnosticUnderlineHint", "SpellRare"], squiggle(Hint)),
    (&["DiagnosticUnderlineOk"], squiggle(Success)),
    (&["DiagnosticUnnecessary"], ink(MutedText)),
    (&["DiagnosticDeprecated"], PLAIN.struck()),
    (&["LspReferenceText", "LspReferenceRead", "LspReferenceWrite", "SnippetTabstop"], fill(Occurrence)),
    (&["LspInlayHint", "LspCodeLens"], ink(MutedText).italic()),

    (&["DiffAdd"], fill(AddedLine)),
    (&["DiffDelete"], ink(Error).on(RemovedLine)),
    (&["DiffChange"], fill(ChangedLine)),
    (&["DiffText"], fill(ChangedWord)),
    (&["DiffTextAdd"], fill(AddedWord)),
    (&["Added", "diffAdded", "@diff.plus"], ink(Success)),
    (&["Removed", "diffRemoved", "@diff.minus"], ink(Error)),
    (&["Changed", "diffChanged", "@diff.delta"], ink(Info)),

    (&["Comment", "SpecialComment", "@comment"], ink(Comment).italic()),
    (&["Todo", "@comment.todo", "@comment.note"], ink(Info).bold()),
    (&["@comment.warning"], ink(Warning).bold()),
    (&["@comment.error"], ink(Error).bold()),
    (&["String", "Character", "@string", "@character", "@markup.raw"], ink(StringLiteral)),
    (&["Constant", "Number", "@constant", "@constant.builtin", "@number", "@boolean"], ink(Number)),
    (&["@string.special.symbol", "@lsp.type.enumMember"], ink(Number)),
    (&["Statement", "Keyword", "PreProc", "StorageClass", "Structure", "@keyword"], ink(Keyword)),
    (&["@variable.builtin", "@variable.parameter.builtin", "@punctuation.special", "@markup.list"], ink(Keyword)),
    (&["Function", "@function", "@function.builtin", "@function.macro"], ink(Function)),
    (&["@lsp.type.function", "@lsp.type.method", "@lsp.type.macro"], ink(Function)),
    (&["Type", "@type", "@type.builtin", "@constructor", "@module", "@module.builtin"], ink(Type)),
    (&["@attribute", "@attribute.builtin", "@tag.attribute", "@lsp.type.decorator", "@lsp.type.namespace"], ink(Type)),
    (&["@lsp.type.type", "@lsp.type.class", "@lsp.type.struct", "@lsp.type.enum", "@lsp.type.interface"], ink(Type)),
    (&["Identifier", "Special", "Tag", "@property", "@variable.member", "@lsp.type.property"], ink(Property)),
    (&["@tag", "@tag.builtin", "@label", "@string.escape", "@string.regexp", "@markup.link"], ink(Property)),
    (&["@variable", "@variable.parameter", "@lsp.type.parameter"], ink(Text)),
    // Left empty, so that a server's plain "variable" does not hide Tree-sitter's constants and built-ins.
    (&["@lsp.type.variable"], PLAIN),
    (&["Operator", "Delimiter", "@operator", "@punctuation", "@tag.delimiter"], ink(Punctuation)),
    (&["Underlined", "@markup.link.url", "@string.special.url"], ink(Link).underlined()),
    (&["@markup.heading"], ink(Function).bold()),
    (&["@markup.quote"], ink(SecondaryText).italic()),
    (&["@markup.math"], ink(Number)),
    (&["@markup.list.checked"], ink(Success)),
    (&["@markup.strong"], PLAIN.bold()),
    (&["@markup.italic"], PLAIN.italic()),
    (&["@markup.underline"], PLAIN.underlined()),
    (&["@markup.strikethrough"], PLAIN.struck()),
];

/// Neovim loads the file that `colors_name` names whenever `background` changes, so that must be this file's name.
const APPLY: &str = r#"
vim.cmd("highlight clear")
if not modes[vim.o.background] then
  vim.o.background = next(modes)
end
vim.o.termguicolors = true
vim.g.colors_name = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":t:r")

local mode = modes[vim.o.background]
local has_captures = vim.fn.has("nvim-0.8") == 1
for group, style in pairs(mode.groups) do
  if has_captures or group:sub(1, 1) ~= "@" then
    vim.api.nvim_set_hl(0, group, style)
  end
end
for number, color in pairs(mode.terminal) do
  vim.g["terminal_color_" .. number] = color
end
-- Version 0.7 applies the groups of its interface only after a highlight command.
vim.cmd("highlight Ignore gui=NONE")
"#;

pub(super) fn write(sheet: &Sheet<'_>) -> String {
    let mut text = format!("-- {}\n\nlocal modes = {{}}\n", on_one_line(sheet.name));
    for colors in Colors::of_each_mode(sheet) {
        text += &mode_table(&colors);
    }
    text + APPLY
}

fn mode_table(colors: &Colors<'_>) -> String {
    let mut text = format!("\nmodes.{} = {{\n  terminal = {{\n", colors.mode);
    for number in 0..16 {
        text += &format!("    [{number}] = \"{}\",\n", colors.terminal(number));
    }
    text += "  },\n  groups = {\n";
    for (groups, style) in GROUPS {
        let table = style_table(style, colors);
        for group in *groups {
            text += &format!("    [\"{group}\"] = {table},\n");
        }
    }
    text + "  },\n}\n"
}

fn style_table(style: &Style, colors: &Colors<'_>) -> String {
    let mut fields = Vec::new();
    if let Some(role) = style.foreground {
        fields.push(format!("fg = \"{}\"", colors.get(role)));
    }
    if let Some(role) = style.background {
        fields.push(format!("bg = \"{}\"", colors.get(role)));
    }
    if let Some(role) = style.squiggle {
        fields.push(format!("sp = \"{}\", undercurl = true", colors.get(role)));
    }
    match style.font {
        Font::Regular => {}
        Font::Bold => fields.push("bold = true".into()),
        Font::Italic => fields.push("italic = true".into()),
        Font::Underline => fields.push("underline = true".into()),
        Font::Strikethrough => fields.push("strikethrough = true".into()),
    }
    if fields.is_empty() { "{}".into() } else { format!("{{ {} }}", fields.join(", ")) }
}
