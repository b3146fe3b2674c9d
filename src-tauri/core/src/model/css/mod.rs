//! CSS values: keeping them inert, and evaluating the colours among them.

mod calc;
mod color;
mod component;
mod slips;

pub(crate) use self::{
    color::{is_other_than_color, parse_color},
    component::{Reference, references},
    slips::color_slip,
};
