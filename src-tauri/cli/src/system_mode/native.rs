//! macOS and Windows tell only windows of a change, so the setting is read again and again.

use std::{sync::mpsc::Sender, thread, time::Duration};

use redye_core::Mode;

const BETWEEN_READS: Duration = Duration::from_secs(1);

pub(super) fn report_to(modes: &Sender<Mode>) {
    let mut reported = None;
    loop {
        if let Some(mode) = read()
            && reported != Some(mode)
        {
            if modes.send(mode).is_err() {
                return;
            }
            reported = Some(mode);
        }
        thread::sleep(BETWEEN_READS);
    }
}

fn read() -> Option<Mode> {
    match dark_light::detect().ok()? {
        dark_light::Mode::Dark => Some(Mode::Dark),
        _ => Some(Mode::Light),
    }
}
