//! What a file states, before anything is inherited or derived.

use crate::{Mode, base::diagnostic::Span};

/// One variable as a file gives it.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Declaration {
    pub name: String,
    pub value: String,
    pub name_span: Span,
    pub value_span: Span,
}

impl Declaration {
    pub fn new(name: impl Into<String>, value: impl ToString, span: Span) -> Self {
        Declaration { name: name.into(), value: value.to_string(), name_span: span, value_span: span }
    }
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Theme {
    pub name: Option<String>,
    /// Where the name stands, in a file of Redye's own format.
    pub name_span: Option<Span>,
    pub author: Option<String>,
    pub base: Option<(String, Span)>,
    pub mode: Option<Mode>,
    pub colors: Vec<Declaration>,
    /// What is laid over `colors` in each mode, in the file's order.
    pub sections: Vec<(Mode, Vec<Declaration>)>,
    /// Set for other programs' files, where an unusable value is only a warning.
    pub lenient: bool,
    /// Set for a stylesheet that was written for Redye's tokens, or is the app's own.
    pub is_own_stylesheet: bool,
}

impl Theme {
    /// Whether its colours were chosen for another program.
    pub fn is_imported(&self) -> bool {
        self.lenient && !self.is_own_stylesheet
    }

    pub fn section(&self, mode: Mode) -> Option<&[Declaration]> {
        self.sections.iter().find(|(own, _)| *own == mode).map(|(_, declarations)| declarations.as_slice())
    }

    pub fn section_mut(&mut self, mode: Mode) -> &mut Vec<Declaration> {
        let index = self.sections.iter().position(|(own, _)| *own == mode).unwrap_or_else(|| {
            self.sections.push((mode, Vec::new()));
            self.sections.len() - 1
        });
        &mut self.sections[index].1
    }

    /// What applies in `mode`. A theme that has only the other mode's section lends that.
    pub fn declarations_in(&self, mode: Mode, has_mode: bool) -> impl Iterator<Item = &Declaration> {
        let lent = || self.section(mode.other()).filter(|_| !has_mode);
        self.colors.iter().chain(self.section(mode).or_else(lent).unwrap_or_default())
    }

    pub fn lists_mut(&mut self) -> impl Iterator<Item = &mut Vec<Declaration>> {
        std::iter::once(&mut self.colors).chain(self.sections.iter_mut().map(|(_, declarations)| declarations))
    }

    pub fn declarations(&self) -> impl Iterator<Item = &Declaration> {
        self.colors.iter().chain(self.sections.iter().flat_map(|(_, declarations)| declarations))
    }
}
