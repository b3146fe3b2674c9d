//! Linux: the look is set in GTK itself, over what Tauri has set there. Taking it off gives back exactly what the app
//! had. The code builds with gtk 0.18 and 0.19.

mod app;
mod background;
mod crash;
mod early;
mod mode;
mod style;

pub(crate) use self::{app::apply_to_app, background::Background, crash::on_page_lost, early::color_new_windows};
