//! Sets what all windows share.

use super::{mode, style};
use crate::{integration::Integration, native::look::Look};

pub(crate) fn apply_to_app(look: Option<&Look>, integration: Integration) {
    if !gtk::is_initialized_main_thread() {
        return;
    }
    style::apply(look.map(|look| style::stylesheet(look.theme(), integration)));
    if integration == Integration::Auto {
        mode::apply(look.map(|look| look.theme().mode));
    }
}
