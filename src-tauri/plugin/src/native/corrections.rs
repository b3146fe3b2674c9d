//! Limits how often the theme's mode is put back after the app has set another. An app that answers each change of
//! mode by setting its own would otherwise never come to rest.

use std::time::{Duration, Instant};

const MOST_IN_A_ROW: u32 = 5;
/// After this long without a correction, the count starts again.
const PAUSE: Duration = Duration::from_secs(5);

#[derive(Default)]
pub(super) struct Corrections {
    in_a_row: u32,
    last: Option<Instant>,
}

impl Corrections {
    pub fn allow_another(&mut self, now: Instant) -> bool {
        if self.last.is_some_and(|last| now.duration_since(last) > PAUSE) {
            self.in_a_row = 0;
        }
        self.last = Some(now);
        self.in_a_row = self.in_a_row.saturating_add(1);
        self.in_a_row <= MOST_IN_A_ROW
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_app_that_insists_wins_until_it_pauses() {
        let mut corrections = Corrections::default();
        let start = Instant::now();
        let allowed = (0..60).filter(|second| corrections.allow_another(start + Duration::from_secs(*second)));
        assert_eq!(allowed.count(), 5);
        assert!(corrections.allow_another(start + Duration::from_secs(70)));
    }
}
