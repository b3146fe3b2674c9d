//! Who is told of changes.

use std::{
    panic::{self, AssertUnwindSafe},
    sync::{Arc, Weak, mpsc::Receiver},
};

use parking_lot::Mutex;

use super::model::Event;

type Listener = dyn Fn(&Event) + Send + Sync;

#[derive(Default)]
pub(super) struct Listeners(Mutex<Vec<Arc<Listener>>>);

impl Listeners {
    pub fn add(self: &Arc<Self>, listener: Arc<Listener>) -> Subscription {
        let subscription = Subscription { listeners: Arc::downgrade(self), listener: Arc::downgrade(&listener) };
        self.0.lock().push(listener);
        subscription
    }

    pub fn clear(&self) {
        self.0.lock().clear();
    }

    /// Gives each event to each listener, until the engine has stopped.
    pub fn deliver(&self, events: &Receiver<Event>) {
        for event in events {
            // The lock is released before the calls, so that a listener can subscribe or unsubscribe.
            let listeners = self.0.lock().clone();
            for listener in listeners {
                // The panic hook has reported the panic already, and a listener holds none of the engine's locks.
                let _ = panic::catch_unwind(AssertUnwindSafe(|| listener(&event)));
            }
        }
    }
}

/// Keeps a listener's place. Dropping it does not remove the listener.
pub struct Subscription {
    listeners: Weak<Listeners>,
    listener: Weak<Listener>,
}

impl Subscription {
    /// Removes the listener.
    pub fn unsubscribe(self) {
        if let Some(listeners) = self.listeners.upgrade() {
            listeners.0.lock().retain(|listener| !std::ptr::addr_eq(Arc::as_ptr(listener), self.listener.as_ptr()));
        }
    }
}
