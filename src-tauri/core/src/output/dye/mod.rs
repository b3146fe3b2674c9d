//! What an app's own colours become in a theme. Pure: no I/O.
//!
//! A page describes each of its colours as a [`Shade`]: what it is used for, its family, and how far it stands from
//! the app's own background. [`Palette::dye`] gives that shade a colour. A page cannot wait for an answer before it
//! draws, so it gets the answers for all shades ahead, as a [`Dye`].

mod family;
mod palette;
mod pins;
mod ramp;
mod table;

pub use self::{
    family::Family,
    palette::{Palette, Shade},
    pins::Pins,
    table::Dye,
};
