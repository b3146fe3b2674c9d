//! Linux: the `color-scheme` setting of the XDG desktop portal.

use std::{sync::mpsc::Sender, time::Duration};

use dbus::{
    Message,
    arg::{RefArg, Variant},
    blocking::LocalConnection,
    message::MatchRule,
};
use redye_core::Mode;

const SERVICE: &str = "org.freedesktop.portal.Desktop";
const OBJECT: &str = "/org/freedesktop/portal/desktop";
const INTERFACE: &str = "org.freedesktop.portal.Settings";
const NAMESPACE: &str = "org.freedesktop.appearance";
const KEY: &str = "color-scheme";
/// D-Bus's usual limit. A portal that is started at login can take seconds.
const LONGEST_CALL: Duration = Duration::from_secs(25);

type Value = Variant<Box<dyn RefArg>>;

/// Sends the mode, and then each change until the bus goes away.
pub(super) fn report_to(modes: &Sender<Mode>) {
    let Ok(bus) = subscribe() else {
        let _ = modes.send(without_portal());
        return;
    };
    let _ = modes.send(read(&bus).unwrap_or_else(|_| without_portal()));
    loop {
        while let Some(message) = bus.channel().pop_message() {
            if let Some(mode) = announced_mode(&message) {
                let _ = modes.send(mode);
            }
        }
        if bus.channel().read_write(None).is_err() {
            return;
        }
    }
}

fn setting_changed() -> MatchRule<'static> {
    MatchRule::new_signal(INTERFACE, "SettingChanged").with_sender(SERVICE).with_path(OBJECT)
}

fn subscribe() -> Result<LocalConnection, dbus::Error> {
    let bus = LocalConnection::new_session()?;
    bus.add_match_no_cb(&format!("{},arg0='{NAMESPACE}'", setting_changed().match_str()))?;
    Ok(bus)
}

fn read(bus: &LocalConnection) -> Result<Mode, dbus::Error> {
    let portal = bus.with_proxy(SERVICE, OBJECT, LONGEST_CALL);
    let (value,): (Value,) = portal.method_call(INTERFACE, "Read", (NAMESPACE, KEY))?;
    Ok(mode_of(&value))
}

fn announced_mode(message: &Message) -> Option<Mode> {
    if !setting_changed().matches(message) {
        return None;
    }
    let (namespace, key, value): (&str, &str, Value) = message.read3().ok()?;
    if namespace == NAMESPACE && key == KEY { Some(mode_of(&value)) } else { None }
}

/// `Read` wraps the number in one variant more than the signal does, and `as_u64` looks through both.
fn mode_of(value: &Value) -> Mode {
    const PREFER_DARK: u64 = 1;
    if value.as_u64() == Some(PREFER_DARK) { Mode::Dark } else { Mode::Light }
}

fn without_portal() -> Mode {
    let is_dark = std::env::var("GTK_THEME").is_ok_and(|theme| theme.to_lowercase().contains("dark"));
    if is_dark { Mode::Dark } else { Mode::Light }
}
