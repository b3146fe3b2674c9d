//! The terms on which a file is read again.

/// What to do with a file that has just become blank, broken or missing, as it does in the middle of a save.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum IfHalfWritten {
    /// Keep the earlier version for now.
    Postpone,
    /// Take the file as it is.
    Accept,
}

/// How a reload ended.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Reload {
    Done,
    /// A file looked half-written, and has to be read again.
    Postponed,
}
