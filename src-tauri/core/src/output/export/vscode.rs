//! A colour theme for VS Code.

use serde_json::{Map, Value, json};

use super::{
    Sheet,
    editor_style::{
        Colors, Font,
        Role::{self, *},
        ansi_key,
    },
    textmate,
};
use crate::Color;

/// VS Code works out most other colours from these.
#[rustfmt::skip]
const WORKBENCH: &[(Role, &[&str])] = &[
    (Background, &[
        "editor.background", "tab.activeBackground", "panel.background", "terminal.background",
        "peekViewEditor.background", "activityErrorBadge.foreground", "activityWarningBadge.foreground",
        "statusBar.debuggingForeground", "statusBarItem.errorForeground", "statusBarItem.warningForeground",
    ]),
    (Panel, &[
        "activityBar.background", "titleBar.activeBackground", "titleBar.inactiveBackground", "statusBar.background",
        "statusBar.noFolderBackground", "editorGroupHeader.tabsBackground", "tab.inactiveBackground",
        "editorWidget.background", "quickInput.background", "menu.background", "dropdown.background",
        "notifications.background", "peekViewTitle.background", "peekViewResult.background", "debugToolBar.background",
        "textBlockQuote.background", "textCodeBlock.background", "inputValidation.errorBackground",
        "inputValidation.warningBackground", "inputValidation.infoBackground",
    ]),
    (Sidebar, &["sideBar.background", "sideBarSectionHeader.background"]),
    (Raised, &["button.secondaryBackground", "badge.background", "keybindingLabel.background"]),
    (Hover, &["list.hoverBackground", "button.secondaryHoverBackground"]),
    (Field, &["input.background", "checkbox.background"]),
    (Selected, &["list.activeSelectionBackground", "quickInputList.focusBackground", "menu.selectionBackground"]),
    (SelectedText, &[
        "list.activeSelectionForeground", "list.activeSelectionIconForeground", "list.focusHighlightForeground",
        "quickInputList.focusForeground", "menu.selectionForeground",
    ]),
    (SelectedTint, &["list.inactiveSelectionBackground", "peekViewResult.selectionBackground"]),
    (Selection, &["editor.selectionBackground", "selection.background"]),

    (Text, &[
        "foreground", "editor.foreground", "terminal.foreground", "editorLineNumber.activeForeground",
        "activityBar.foreground", "titleBar.activeForeground", "tab.activeForeground", "panelTitle.activeForeground",
        "input.foreground", "dropdown.foreground", "menu.foreground", "badge.foreground", "button.secondaryForeground",
        "keybindingLabel.foreground", "settings.headerForeground", "peekViewTitleLabel.foreground",
        "peekViewResult.fileForeground", "peekViewResult.selectionForeground",
    ]),
    (SecondaryText, &[
        "statusBar.foreground", "breadcrumb.foreground", "peekViewResult.lineForeground",
        "peekViewTitleDescription.foreground",
    ]),
    (MutedText, &[
        "descriptionForeground", "input.placeholderForeground", "titleBar.inactiveForeground", "tab.inactiveForeground",
        "panelTitle.inactiveForeground", "editorCodeLens.foreground", "editorInlayHint.foreground",
        "editorGhostText.foreground", "gitDecoration.ignoredResourceForeground",
    ]),
    (SidebarText, &["sideBar.foreground", "sideBarTitle.foreground", "sideBarSectionHeader.foreground"]),
    (Link, &[
        "textLink.foreground", "textLink.activeForeground", "editorLink.activeForeground", "list.highlightForeground",
        "pickerGroup.foreground",
    ]),
    (StringLiteral, &["textPreformat.foreground"]),
    (Icon, &["icon.foreground", "activityBar.inactiveForeground"]),
    (LineNumber, &["editorLineNumber.foreground", "editorBracketMatch.border"]),
    (Whitespace, &["editorWhitespace.foreground", "editorIndentGuide.activeBackground1", "tree.indentGuidesStroke"]),
    (Cursor, &["editorCursor.foreground", "terminalCursor.foreground"]),
    (CursorText, &["editorCursor.background", "terminalCursor.background"]),

    (Accent, &[
        "button.background", "activityBarBadge.background", "activityBar.activeBorder", "progressBar.background",
        "tab.activeBorderTop", "panelTitle.activeBorder", "statusBarItem.remoteBackground", "inputOption.activeBorder",
        "peekView.border",
    ]),
    (AccentHover, &["button.hoverBackground"]),
    (AccentText, &["button.foreground", "activityBarBadge.foreground", "statusBarItem.remoteForeground"]),
    (FocusRing, &["focusBorder"]),
    (Border, &[
        "panel.border", "editorGroup.border", "editorWidget.border", "widget.border", "menu.border",
        "menu.separatorBackground", "pickerGroup.border", "textBlockQuote.border",
    ]),
    (FaintBorder, &[
        "sideBar.border", "activityBar.border", "statusBar.border", "titleBar.border", "tab.border",
        "editorRuler.foreground", "editorIndentGuide.background1", "editorOverviewRuler.border",
    ]),
    (FieldBorder, &["input.border", "dropdown.border", "checkbox.border"]),

    (Error, &[
        "errorForeground", "editorError.foreground", "list.errorForeground", "inputValidation.errorBorder",
        "activityErrorBadge.background", "statusBarItem.errorBackground", "editorGutter.deletedBackground",
        "gitDecoration.deletedResourceForeground", "gitDecoration.stageDeletedResourceForeground",
        "editorBracketHighlight.unexpectedBracket.foreground", "testing.iconFailed",
    ]),
    (Warning, &[
        "editorWarning.foreground", "list.warningForeground", "inputValidation.warningBorder",
        "activityWarningBadge.background", "statusBarItem.warningBackground", "statusBar.debuggingBackground",
        "gitDecoration.conflictingResourceForeground", "editorLightBulb.foreground",
    ]),
    (Info, &[
        "editorInfo.foreground", "inputValidation.infoBorder", "editorGutter.modifiedBackground",
        "gitDecoration.modifiedResourceForeground", "gitDecoration.stageModifiedResourceForeground",
        "gitDecoration.renamedResourceForeground",
    ]),
    (Hint, &["editorHint.foreground"]),
    (Success, &[
        "editorGutter.addedBackground", "gitDecoration.addedResourceForeground",
        "gitDecoration.untrackedResourceForeground", "testing.iconPassed",
    ]),

    (Type, &["editorBracketHighlight.foreground1"]),
    (Keyword, &["editorBracketHighlight.foreground2"]),
    (Function, &["editorBracketHighlight.foreground3"]),
];

/// VS Code paints these over other decorations, which must show through.
#[rustfmt::skip]
const OVERLAYS: &[(Role, &[&str])] = &[
    (CurrentLine, &["editor.lineHighlightBackground", "editor.foldBackground", "editorInlayHint.background"]),
    (Occurrence, &[
        "editor.selectionHighlightBackground", "editor.wordHighlightBackground", "editor.wordHighlightStrongBackground",
        "editor.hoverHighlightBackground", "editor.rangeHighlightBackground", "editorBracketMatch.background",
    ]),
    (Selection, &["terminal.selectionBackground"]),
    (SelectedTint, &["list.dropBackground", "editorGroup.dropBackground"]),
    (CurrentMatch, &["editor.findMatchBackground"]),
    (SearchMatch, &[
        "editor.findMatchHighlightBackground", "peekViewEditor.matchHighlightBackground",
        "peekViewResult.matchHighlightBackground",
    ]),
    (Scrollbar, &["scrollbarSlider.background"]),
    (LineNumber, &["scrollbarSlider.hoverBackground", "scrollbarSlider.activeBackground"]),
    (AddedLine, &["diffEditor.insertedLineBackground", "diffEditor.insertedTextBackground", "merge.currentContentBackground"]),
    (RemovedLine, &["diffEditor.removedLineBackground", "diffEditor.removedTextBackground"]),
    (AddedWord, &["merge.currentHeaderBackground"]),
    (ChangedLine, &["merge.incomingContentBackground"]),
    (ChangedWord, &["merge.incomingHeaderBackground"]),
];

/// VS Code has one fixed default of each for dark themes and another for light ones. An open window keeps the set that
/// it started with, so after a change of mode these would be white on white or black on black.
#[rustfmt::skip]
const FIXED_BY_MODE: &[(Role, &[&str])] = &[
    (Background, &["debugView.exceptionLabelForeground"]),
    (Panel, &[
        "multiDiffEditor.headerBackground", "debugExceptionWidget.background", "walkThrough.embeddedEditorBackground",
    ]),
    (Raised, &["profileBadge.background", "chat.avatarBackground"]),
    (Hover, &["editorStickyScrollHover.background", "terminalStickyScrollHover.background"]),
    (Text, &[
        "strongForeground", "inputOption.activeForeground", "activityBarTop.foreground", "profileBadge.foreground",
        "walkthrough.stepTitle.foreground", "editor.compositionBorder", "chat.thinkingShimmer",
    ]),
    (SecondaryText, &["debugTokenExpression.value"]),
    (MutedText, &["editor.inlineValuesForeground", "terminal.initialHintForeground", "extensionIcon.privateForeground"]),
    (LineNumber, &["disabledForeground", "terminalCommandDecoration.defaultBackground"]),
    (Link, &["chat.slashCommandForeground"]),
    (Border, &[
        "textSeparator.foreground", "keybindingLabel.border", "keybindingLabel.bottomBorder", "welcomePage.tileBorder",
    ]),
    (Error, &[
        "debugTokenExpression.error", "debugView.exceptionLabelBackground", "debugIcon.stopForeground",
        "debugIcon.disconnectForeground", "chat.linesRemovedForeground",
    ]),
    (Warning, &["debugIcon.breakpointCurrentStackframeForeground", "chat.editedFileForeground"]),
    (Info, &[
        "editorLightBulbAutoFix.foreground", "gitDecoration.submoduleResourceForeground", "debugIcon.pauseForeground",
        "debugIcon.continueForeground", "debugIcon.stepOverForeground", "debugIcon.stepIntoForeground",
        "debugIcon.stepOutForeground", "debugIcon.stepBackForeground",
    ]),
    (Success, &[
        "charts.green", "debugIcon.startForeground", "debugIcon.restartForeground", "chat.linesAddedForeground",
        "scmGraph.historyItemHoverAdditionsForeground",
    ]),
    (StringLiteral, &["debugTokenExpression.string"]),
    (Number, &["debugTokenExpression.number", "debugTokenExpression.boolean", "symbolIcon.enumeratorMemberForeground"]),
    (Function, &["symbolIcon.functionForeground", "symbolIcon.methodForeground", "symbolIcon.constructorForeground"]),
    (Type, &["symbolIcon.classForeground", "symbolIcon.enumeratorForeground", "symbolIcon.interfaceForeground"]),
    (Property, &[
        "debugTokenExpression.name", "symbolIcon.fieldForeground", "symbolIcon.variableForeground",
        "symbolIcon.eventForeground",
    ]),
];

/// Likewise, and painted over other colours.
#[rustfmt::skip]
const OVERLAYS_FIXED_BY_MODE: &[(Role, &[&str])] = &[
    (CurrentLine, &["textPreformat.background", "editor.findRangeHighlightBackground", "commandCenter.background"]),
    (Occurrence, &[
        "toolbar.hoverBackground", "inputOption.hoverBackground", "commandCenter.activeBackground",
        "statusBarItem.hoverBackground", "statusBarItem.compactHoverBackground", "diffEditor.diagonalFill",
    ]),
    (SelectedTint, &["chat.slashCommandBackground"]),
    (RemovedLine, &["mergeEditor.changeBase.background", "mergeEditor.changeBase.word.background"]),
];

/// The kinds of token that a language server reports.
#[rustfmt::skip]
const SEMANTIC_TOKENS: &[(Role, &[&str])] = &[
    (Keyword, &["keyword"]),
    (StringLiteral, &["string"]),
    (Number, &["number", "enumMember"]),
    (Comment, &["comment"]),
    (Function, &["function", "method", "macro"]),
    (Type, &["type", "class", "struct", "enum", "interface", "typeParameter", "namespace", "decorator"]),
    (Property, &["property", "regexp", "label"]),
    (Punctuation, &["operator"]),
    (Text, &["parameter"]),
];

const FONTS: &[(Font, &str)] = &[
    (Font::Bold, "bold"),
    (Font::Italic, "italic"),
    (Font::Underline, "underline"),
    (Font::Strikethrough, "strikethrough"),
];

pub(super) fn write(sheet: &Sheet<'_>) -> String {
    let colors = Colors::of_first_mode(sheet);
    let mut workbench = entries(WORKBENCH, |role| colors.get(role));
    workbench.extend(entries(FIXED_BY_MODE, |role| colors.get(role)));
    workbench.extend(entries(OVERLAYS, |role| colors.overlay(role)));
    workbench.extend(entries(OVERLAYS_FIXED_BY_MODE, |role| colors.overlay(role)));
    for key in ["widget.shadow", "scrollbar.shadow"] {
        workbench.insert(key.into(), json!(colors.shadow().to_string()));
    }
    for number in 0..16 {
        workbench.insert(format!("terminal.{}", ansi_key(number)), json!(colors.terminal(number).to_string()));
    }
    let theme = json!({
        "$schema": "vscode://schemas/color-theme",
        "name": sheet.name,
        "type": colors.mode.to_string(),
        "colors": workbench,
        "tokenColors": textmate::rules(&colors, FONTS),
        "semanticHighlighting": true,
        "semanticTokenColors": entries(SEMANTIC_TOKENS, |role| colors.get(role)),
    });
    format!("{theme:#}\n")
}

fn entries(table: &[(Role, &[&str])], color_of: impl Fn(Role) -> Color) -> Map<String, Value> {
    let mut entries = Map::new();
    for &(role, keys) in table {
        for &key in keys {
            entries.insert(key.into(), json!(color_of(role).to_string()));
        }
    }
    entries
}
