//! From what files state to finished variables: finding a theme, its bases, and deriving the rest.

pub(crate) mod host;
pub(crate) mod installed;
pub(crate) mod library;
pub(crate) mod resolve;
pub(crate) mod schema;
