//! Starting the app: what was asked for, and which process is to do it.

pub mod arguments;
pub mod instance;
mod request;

pub use self::request::Launch;
