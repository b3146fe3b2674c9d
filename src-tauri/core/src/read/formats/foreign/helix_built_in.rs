//! The colours of the two themes inside Helix's program, which have no file to inherit from.

/// Only the scopes that Redye reads.
pub(super) struct BuiltIn {
    pub foregrounds: &'static [(&'static str, &'static str)],
    pub backgrounds: &'static [(&'static str, &'static str)],
    pub palette: &'static [(&'static str, &'static str)],
}

pub(super) fn named(name: &str) -> Option<BuiltIn> {
    match name {
        "default" => Some(DEFAULT),
        "base16_default" => Some(BASE16_DEFAULT),
        _ => None,
    }
}

#[rustfmt::skip]
const DEFAULT: BuiltIn = BuiltIn {
    foregrounds: &[
        ("ui.text", "lavender"), ("ui.text.inactive", "sirocco"), ("ui.linenr", "comet"), ("ui.window", "bossanova"),
        ("ui.background.separator", "comet"), ("ui.menu.selected", "revolver"), ("ui.menu.scroll", "lavender"),
        ("keyword", "almond"), ("string", "silver"), ("constant.numeric", "chamois"), ("comment", "sirocco"),
        ("function", "white"), ("type", "white"), ("variable.other.member", "white"), ("punctuation", "lavender"),
        ("markup.link.url", "silver"), ("diff.plus", "#35bf86"), ("warning", "lightning"), ("error", "apricot"),
    ],
    backgrounds: &[
        ("ui.background", "midnight"), ("ui.popup", "revolver"), ("ui.menu", "revolver"), ("ui.statusline", "revolver"),
        ("ui.menu.selected", "white"), ("ui.cursorline.primary", "bossanova"), ("ui.selection", "#540099"),
        ("ui.selection.primary", "#540099"),
    ],
    palette: &[
        ("almond", "#eccdba"), ("apricot", "#f47868"), ("bossanova", "#452859"), ("chamois", "#e8dca0"),
        ("comet", "#5a5977"), ("delta", "#6f44f0"), ("honey", "#efba5d"), ("lavender", "#a4a0e8"),
        ("lightning", "#ffcd1c"), ("lilac", "#dbbfef"), ("midnight", "#3b224c"), ("mint", "#9ff28f"),
        ("revolver", "#281733"), ("silver", "#cccccc"), ("sirocco", "#697c81"), ("white", "#ffffff"),
    ],
};

#[rustfmt::skip]
const BASE16_DEFAULT: BuiltIn = BuiltIn {
    foregrounds: &[
        ("ui.text.inactive", "gray"), ("ui.linenr", "gray"), ("keyword", "magenta"), ("string", "green"),
        ("constant.numeric", "yellow"), ("comment", "gray"), ("function", "blue"), ("type", "yellow"),
        ("variable.other.member", "green"), ("markup.link.url", "yellow"), ("diff.plus", "green"),
    ],
    backgrounds: &[("ui.selection", "blue"), ("ui.selection.primary", "blue"), ("ui.cursor", "white")],
    palette: &[],
};
