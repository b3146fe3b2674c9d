//! The variables of an app that embeds Redye, as readers and the resolver need to know them.

pub(crate) mod channels;
pub(crate) mod renaming;
pub(crate) mod variables;

pub(crate) use self::{
    channels::Notation,
    renaming::{alias, mentions},
    variables::Variables,
};
