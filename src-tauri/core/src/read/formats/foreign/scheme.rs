//! One theme of a stylesheet, and the modes that it has.

use std::rc::Rc;

use super::properties::Properties;
use crate::{
    Mode,
    base::diagnostic::Span,
    model::theme::{Declaration, Theme},
    read::formats::one_line,
};

#[derive(Default, Clone)]
pub(super) struct Scheme {
    pub name: Option<Rc<str>>,
    /// Where the stylesheet first names it.
    pub span: Span,
    pub root: Properties,
    sections: Vec<(Mode, Properties)>,
}

impl Scheme {
    pub fn named(name: Rc<str>, span: Span) -> Scheme {
        Scheme { name: Some(name), span, ..Scheme::default() }
    }

    fn parts(&self) -> impl Iterator<Item = &Properties> {
        [&self.root].into_iter().chain(self.sections.iter().map(|(_, own)| own))
    }

    /// The number of its custom properties.
    pub fn size(&self) -> usize {
        self.parts().map(|part| part.entries().count()).sum()
    }

    /// Whether it sets this property in any mode.
    pub fn has(&self, name: &str) -> bool {
        self.parts().any(|part| part.entry(name).is_some())
    }

    pub fn section(&mut self, mode: Mode) -> &mut Properties {
        if self.sections.iter().all(|(own, _)| *own != mode) {
            self.sections.push((mode, Properties::default()));
        }
        let place = usize::from(self.sections[0].0 != mode);
        &mut self.sections[place].1
    }

    /// Puts the page's own properties under those of this named theme.
    pub fn inherit(&mut self, page: &Scheme) {
        let root = page.root.under(&self.root);
        // A theme with a background of its own has only the modes that it states.
        let page_background = page.root.background(Mode::Light);
        let keeps_background = page_background.is_some()
            && self.root.background(Mode::Light).is_none()
            && root.background(Mode::Light) == page_background;
        for (mode, shared) in &page.sections {
            if keeps_background || self.sections.iter().any(|(own, _)| own == mode) {
                let section = self.section(*mode);
                *section = shared.under(section);
            }
        }
        self.root = root;
    }

    /// The modes that have custom properties of their own.
    pub fn stated_modes(&self) -> Vec<Mode> {
        self.sections.iter().filter(|(_, own)| own.entries().next().is_some()).map(|(mode, _)| *mode).collect()
    }

    /// All that applies in a mode.
    pub fn in_mode(&self, mode: Mode) -> Properties {
        match self.sections.iter().find(|(own, _)| *own == mode) {
            Some((_, section)) => self.root.under(section),
            None => self.root.clone(),
        }
    }

    /// All that applies in each mode. With no rule for a mode there is one entry, and its colours give the mode.
    pub fn modes(&self) -> Vec<(Option<Mode>, Properties)> {
        let stated = self.stated_modes();
        let mut modes = Vec::new();
        for &(mode, _) in &self.sections {
            let all = self.in_mode(mode);
            // A rule with only `color-scheme` or `background` counts if the page then looks that way.
            if stated.contains(&mode) || looks(&all, mode) == Some(mode) {
                modes.push((Some(mode), all));
            }
        }
        match modes.as_slice() {
            [] => return self.modes_of_root(),
            [(Some(only), _)] if self.root_can_be(only.other()) => {
                modes.insert(0, (Some(only.other()), self.root.clone()));
            }
            _ => {}
        }
        modes
    }

    fn root_can_be(&self, mode: Mode) -> bool {
        match looks(&self.root, mode) {
            Some(own) => own == mode,
            None => self.root.entries().any(|entry| self.root.color_of(entry, None).is_ok()),
        }
    }

    /// `light-dark()` gives the root both modes, unless `color-scheme` allows only one.
    fn modes_of_root(&self) -> Vec<(Option<Mode>, Properties)> {
        let uses_both = |text: &str| text.to_ascii_lowercase().contains("light-dark(");
        let has_both = self.root.entries().filter_map(|entry| entry.value.text()).any(uses_both);
        let mut modes = Vec::new();
        for mode in [Mode::Light, Mode::Dark] {
            let is_allowed = self.root.color_scheme().is_none_or(|only| only == mode);
            if has_both && is_allowed && looks(&self.root, mode) == Some(mode) {
                modes.push((Some(mode), self.root.clone()));
            }
        }
        if modes.is_empty() {
            modes.push((None, self.root.clone()));
        }
        modes
    }

    pub fn theme(&self, mut declarations: impl FnMut(Option<Mode>, &Properties) -> Vec<Declaration>) -> Theme {
        let mut theme = Theme { name: self.name.as_deref().map(one_line), lenient: true, ..Theme::default() };
        for (mode, properties) in self.modes() {
            match mode {
                Some(mode) => theme.sections.push((mode, declarations(Some(mode), &properties))),
                None => theme.colors = declarations(None, &properties),
            }
        }
        theme
    }
}

/// The mode that the background gives, when `light-dark()` is read for `mode`.
fn looks(properties: &Properties, mode: Mode) -> Option<Mode> {
    properties.background(mode).map(|color| color.mode())
}
