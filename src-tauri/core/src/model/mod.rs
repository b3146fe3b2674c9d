//! What a theme is made of: colours, CSS values, tokens and declarations.

pub(crate) mod app_variables;
pub(crate) mod color;
pub(crate) mod css;
pub(crate) mod theme;
pub(crate) mod tokens;
