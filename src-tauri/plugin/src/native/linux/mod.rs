//! Linux: the look is set in GTK itself, over what Tauri has set there. Taking it off gives back exactly what the app
//! had. The code builds with gtk 0.18 and 0.19.

mod background;
mod early;
mod mode;
mod style;

pub(crate) use self::{background::Background, early::install};
use super::Look;
use crate::integration::Integration;

/// Sets what all windows share.
pub(crate) fn apply_to_app(look: Option<&Look>, integration: Integration) {
    if !gtk::is_initialized_main_thread() {
        return;
    }
    style::apply(look.map(|look| style::stylesheet(look.theme(), integration)));
    if integration == Integration::Auto {
        mode::apply(look.map(|look| look.theme().mode));
    }
}
