//! The user's changes: each is shown first, and then written while reloads go on.

use super::{reload::IfHalfWritten, shared::Shared};
use crate::{
    Change, CustomCss, Error,
    base::{diagnostic::Problem, files, limits},
    config::settings,
};

/// Shows a change and queues it for [`save_settings`]. It does not wait for an earlier save.
pub(super) fn show_settings_change(shared: &Shared, change: Change) {
    let chooses_theme = change.theme.is_some();
    let turns_css_on = change.custom_css == Some(true);

    let mut state = shared.state.lock();
    state.settings.reload(&shared.dir, IfHalfWritten::Postpone);
    state.settings.add_change(change);
    if chooses_theme {
        let settings = state.settings.in_force();
        state.themes.reload(&settings, &shared.library, IfHalfWritten::Accept);
    }
    shared.show_with(&mut state, |inputs| {
        if chooses_theme {
            inputs.preview = None;
        }
        if turns_css_on {
            inputs.safe_mode = false;
        }
    });
}

/// Writes every queued change. This can take seconds, if another process has locked the settings.
pub(super) fn save_settings(shared: &Shared) -> Result<(), Error> {
    let _one_at_a_time = shared.saving_settings.lock();
    let unsaved = shared.state.lock().settings.begin_save();
    let Some(change) = unsaved else {
        // The save before this one wrote the caller's change along with its own.
        return Ok(());
    };

    let result = settings::save(&shared.dir, &change);

    let mut state = shared.state.lock();
    state.settings.finish_save(&shared.dir, &result);
    shared.show(&mut state);
    result
}

pub(super) fn show_and_save_css(shared: &Shared, text: &str, revision: Option<&str>) -> Result<CustomCss, Error> {
    if text.len() > limits::CUSTOM_CSS_BYTES {
        return Err(Problem::too_large(limits::CUSTOM_CSS_BYTES).into());
    }
    let path = shared.dir.custom_css();
    let css = CustomCss::from_bytes(&path, Ok(text.into()));

    let _one_at_a_time = shared.saving_css.lock();
    show_css(shared, &css, revision)?;

    let result = files::write_atomic(&path, text.as_bytes());

    let mut state = shared.state.lock();
    state.css.finish_save(&shared.dir, &result);
    shared.show(&mut state);
    result?;
    Ok(css)
}

/// If `css` is refused, what the file holds now is shown instead.
fn show_css(shared: &Shared, css: &CustomCss, revision: Option<&str>) -> Result<(), Error> {
    let mut state = shared.state.lock();
    state.css.reload(&shared.dir, IfHalfWritten::Accept);
    let result = state.css.begin_save(css, revision);
    shared.show(&mut state);
    result
}
