//! How much input is accepted. Anything past a limit is refused or left out, with a message that gives it.

/// Bytes in one theme file, and in all of a theme's values together after `var()` expansion.
pub const FILE_BYTES: usize = 4 << 20;
/// Levels of nesting in a file or a value, and links in a chain of `var()` references.
pub const NESTING: usize = 64;
/// Nodes in a YAML, TOML or property list file, after aliases are expanded.
pub const YAML_NODES: usize = 100_000;
/// Bases in one chain.
pub const BASES: usize = 32;
/// Folders and missing files that one file's includes may lead to.
pub const PLACES_LOOKED_AT: usize = 256;
/// Bytes in one value after `var()` expansion.
pub const VALUE_BYTES: usize = 64 << 10;
/// Theme files in the themes folder.
pub const FILES: usize = 50_000;
/// Bytes of custom CSS.
pub const CUSTOM_CSS_BYTES: usize = 1 << 20;
/// Errors reported for one file, and warnings likewise.
pub const DIAGNOSTICS: usize = 200;
/// Themes that one stylesheet names, as with `[data-theme="name"]`.
pub const STYLESHEET_THEMES: usize = 200;
/// Declarations that a stylesheet's themes share, counted once for each theme that gets them.
pub const SHARED_DECLARATIONS: usize = 200_000;
/// Characters in a theme's name or author.
pub const NAME_CHARS: usize = 200;
