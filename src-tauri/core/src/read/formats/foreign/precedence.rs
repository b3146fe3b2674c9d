//! Which of two declarations of one property wins, by CSS's cascade.

use std::{cmp::Ordering, collections::HashMap, rc::Rc};

use crate::base::limits;

/// The element that a selector names.
#[derive(Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Element {
    /// A class or an attribute, which the page may put on either.
    #[default]
    Either,
    Root,
    Body,
}

/// The counts of ids, classes and elements.
#[derive(Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Specificity([u16; 3]);

impl Specificity {
    pub const NONE: Specificity = Specificity([0, 0, 0]);
    pub const ID: Specificity = Specificity([1, 0, 0]);
    pub const CLASS: Specificity = Specificity([0, 1, 0]);
    pub const ELEMENT: Specificity = Specificity([0, 0, 1]);

    pub fn plus(self, other: Specificity) -> Specificity {
        Specificity([0, 1, 2].map(|place| self.0[place].saturating_add(other.0[place])))
    }
}

/// The numbers of the `@layer`s around a declaration, outermost first.
#[derive(Default, Clone, PartialEq, Eq, Hash)]
pub(super) struct Layer(Rc<[usize]>);

impl Layer {
    /// Comes before every layer that a stylesheet names.
    pub fn first() -> Layer {
        Layer(Rc::new([0]))
    }

    /// What stands directly in a layer comes after the layers inside it.
    fn compare(&self, other: &Layer) -> Ordering {
        self.0.iter().chain(&[usize::MAX]).cmp(other.0.iter().chain(&[usize::MAX]))
    }
}

/// Numbers the layers in the order in which a stylesheet first names them.
#[derive(Default)]
pub(super) struct Layers {
    numbers: HashMap<(Option<usize>, String), usize>,
}

impl Layers {
    /// `name` may have dots, as `base.colors` does.
    pub fn inside(&mut self, outer: &Layer, name: &str) -> Layer {
        let mut path = outer.0.to_vec();
        for part in name.split('.').take(limits::NESTING.saturating_sub(path.len())) {
            let next = self.numbers.len() + 1;
            let number = *self.numbers.entry((path.last().copied(), part.trim().into())).or_insert(next);
            path.push(number);
        }
        Layer(path.into())
    }
}

#[derive(Default, Clone)]
pub(super) struct Precedence {
    pub element: Element,
    pub is_important: bool,
    pub layer: Layer,
    pub specificity: Specificity,
    /// Where the declaration stands in the file.
    pub position: usize,
    /// Set for a rule of a named theme.
    pub is_named: bool,
    /// Set for a rule that is only for a page with no named theme.
    pub excludes_named: bool,
}

impl Precedence {
    pub fn beats(&self, other: &Precedence) -> bool {
        self.strength_against(other).then(self.position.cmp(&other.position)).is_ge()
    }

    /// The cascade without its last step, the order in the file.
    pub fn strength_against(&self, other: &Precedence) -> Ordering {
        match (self.element, other.element) {
            // The body only inherits from the root, so any value of its own wins.
            (Element::Body, Element::Root) => return Ordering::Greater,
            (Element::Root, Element::Body) => return Ordering::Less,
            _ => {}
        }
        let layers = self.layer.compare(&other.layer);
        let layers = if self.is_important { layers.reverse() } else { layers };
        self.is_important.cmp(&other.is_important).then(layers).then(self.specificity.cmp(&other.specificity))
    }
}
