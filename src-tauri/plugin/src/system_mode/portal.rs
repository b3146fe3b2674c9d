//! Linux: the `color-scheme` setting of the XDG desktop portal.

use std::{
    sync::mpsc::{self, Receiver, Sender},
    thread,
    time::Duration,
};

use gtk::gio::{
    self, BusType, Cancellable, DBusCallFlags, DBusSignalFlags,
    glib::{self, MainContext, MainLoop, Variant},
    prelude::*,
};
use redye_core::Mode;
use tauri::{AppHandle, Runtime};

pub(crate) const IS_HEARD_WHILE_FORCED: bool = true;

const SERVICE: &str = "org.freedesktop.portal.Desktop";
const OBJECT: &str = "/org/freedesktop/portal/desktop";
const INTERFACE: &str = "org.freedesktop.portal.Settings";
const NAMESPACE: &str = "org.freedesktop.appearance";
const KEY: &str = "color-scheme";
/// A running portal answers in a millisecond, and a missing one is refused as fast. Only a slow one costs this.
const LONGEST_WAIT: Duration = Duration::from_millis(100);

/// The portal reports every change itself.
pub(crate) fn read_again<R: Runtime>(_: &AppHandle<R>) -> Option<Mode> {
    None
}

pub(crate) struct Source {
    modes: Receiver<Mode>,
}

impl Source {
    pub fn start() -> Source {
        let (sender, modes) = mpsc::channel();
        spawn(move || {
            let context = MainContext::new();
            let outcome = context.with_thread_default(|| listen(&context, &sender));
            let has_failed = !matches!(outcome, Ok(Ok(())));
            if has_failed {
                let _ = sender.send(without_portal());
            }
        });
        Source { modes }
    }

    pub fn first(&self) -> Option<Mode> {
        self.modes.recv_timeout(LONGEST_WAIT).ok()
    }

    pub fn follow(self, on_change: impl Fn(Mode) + Send + 'static) {
        spawn(move || {
            for mode in self.modes {
                on_change(mode);
            }
        });
    }
}

fn spawn(work: impl FnOnce() + Send + 'static) {
    if let Err(error) = thread::Builder::new().name("redye-portal".into()).spawn(work) {
        log::warn!("the system's dark mode is not followed: {error}");
    }
}

fn listen(context: &MainContext, modes: &Sender<Mode>) -> Result<(), glib::Error> {
    let bus = gio::bus_get_sync(BusType::Session, Cancellable::NONE)?;
    let sender = modes.clone();
    // The function that replaces it is missing from the gio that older versions of Tauri use.
    #[allow(deprecated)]
    let _subscription = bus.signal_subscribe(
        Some(SERVICE),
        Some(INTERFACE),
        Some("SettingChanged"),
        Some(OBJECT),
        Some(NAMESPACE),
        DBusSignalFlags::NONE,
        move |_, _, _, _, _, parameters| {
            if let Some((_, key, value)) = parameters.get::<(String, String, Variant)>()
                && key == KEY
            {
                let _ = sender.send(mode_of(value));
            }
        },
    );
    let arguments = (NAMESPACE, KEY).to_variant();
    let reply = bus.call_sync(
        Some(SERVICE),
        OBJECT,
        INTERFACE,
        "Read",
        Some(&arguments),
        None,
        DBusCallFlags::NONE,
        -1,
        Cancellable::NONE,
    );
    let mode = match reply.ok().and_then(|reply| reply.get::<(Variant,)>()) {
        Some((value,)) => mode_of(value),
        None => without_portal(),
    };
    let _ = modes.send(mode);
    MainLoop::new(Some(context), false).run();
    Ok(())
}

/// `Read` wraps the number in one variant more than the signal does.
fn mode_of(value: Variant) -> Mode {
    const PREFER_DARK: u32 = 1;
    match value.get::<u32>() {
        Some(PREFER_DARK) => Mode::Dark,
        None if value.is::<Variant>() => value.as_variant().map_or(Mode::Light, mode_of),
        _ => Mode::Light,
    }
}

fn without_portal() -> Mode {
    let is_dark = std::env::var("GTK_THEME").is_ok_and(|theme| theme.to_lowercase().contains("dark"));
    if is_dark { Mode::Dark } else { Mode::Light }
}
