//! What the native parts of a window take from the theme.

use std::sync::Arc;

use redye_core::{Engine, Mode, Paint, Resolved};

use crate::integration::Integration;

pub(crate) struct Look {
    paint: Arc<Paint>,
    pub system_mode: Mode,
}

impl Look {
    /// There is none while the app is to be left untouched.
    pub fn of(engine: &Engine, integration: Integration) -> Option<Look> {
        let paint = engine.paint();
        if integration.leaves_untouched(&paint.theme) {
            return None;
        }
        Some(Look { paint, system_mode: engine.status().system_mode })
    }

    pub fn theme(&self) -> &Resolved {
        &self.paint.theme
    }
}
