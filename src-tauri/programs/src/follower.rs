//! Keeps linked programs up to date with an engine, off the threads that paint.

use std::{
    collections::HashSet,
    sync::mpsc::{self, Receiver, RecvTimeoutError, Sender},
    thread,
    time::{Duration, Instant},
};

use redye_core::Event;

use crate::{
    current::Current,
    registry::{Programs, Recipient},
    report::Update,
};

/// The app's own paint has the processor to itself for this long. Changes within it go out as one.
const HEAD_START_OF_PAINT: Duration = Duration::from_millis(20);
/// How long finished updates wait for slow ones, in order to be reported together.
const REPORT_PATIENCE: Duration = Duration::from_millis(250);
const EXIT_PATIENCE: Duration = Duration::from_secs(2);

/// Sends each change of the chosen theme to the linked programs. Its thread sleeps in between, and ends when this is
/// dropped.
pub struct Follower {
    messages: Sender<Message>,
}

enum Message {
    LookAgain,
    Updated(Recipient, Option<Update>),
    TellWhenIdle(Sender<()>),
    Stop,
}

impl Follower {
    /// Updates the programs once now. `current` and `report` are called on the follower's thread.
    pub fn start(
        programs: Programs,
        current: impl Fn() -> Current + Send + 'static,
        report: impl Fn(&[Update]) + Send + 'static,
    ) -> Follower {
        let (messages, inbox) = mpsc::channel();
        let dispatcher = Dispatcher {
            programs,
            current: Box::new(current),
            report: Box::new(report),
            messages: messages.clone(),
            look_at: Some(Instant::now() + HEAD_START_OF_PAINT),
            latest: None,
            busy: HashSet::new(),
            behind: HashSet::new(),
            finished: Vec::new(),
            report_at: None,
            waiting_for_idle: Vec::new(),
        };
        if let Err(error) = thread::Builder::new().name("redye-follower".into()).spawn(move || dispatcher.run(&inbox)) {
            eprintln!("redye: linked programs will not follow, as no thread could be started: {error}");
        }
        Follower { messages }
    }

    /// For `Engine::subscribe`. It returns at once.
    pub fn listener(&self) -> impl Fn(&Event) + Send + Sync + 'static + use<> {
        let messages = self.messages.clone();
        move |event| {
            if !matches!(event, Event::Themes | Event::CustomCss) {
                let _ = messages.send(Message::LookAgain);
            }
        }
    }

    /// Looks for a change that no event has told of, such as a new link. It returns at once.
    pub fn look_again(&self) {
        let _ = self.messages.send(Message::LookAgain);
    }

    /// Waits up to two seconds until the latest theme has gone out. Call it before the process exits.
    pub fn finish(&self) {
        let (idle, when_idle) = mpsc::channel();
        let _ = self.messages.send(Message::TellWhenIdle(idle));
        let _ = when_idle.recv_timeout(EXIT_PATIENCE);
    }
}

impl Drop for Follower {
    fn drop(&mut self) {
        let _ = self.messages.send(Message::Stop);
    }
}

/// What was last sent out, and to whom.
struct Delivery {
    theme: Current,
    recipients: Vec<Recipient>,
    /// The text of `config.json`, which has the user's templates.
    settings: Option<Vec<u8>>,
}

type Report = dyn Fn(&[Update]) + Send;

/// Each recipient is updated on a thread of its own, so a slow one misses some themes and holds up no other.
struct Dispatcher {
    programs: Programs,
    current: Box<dyn Fn() -> Current + Send>,
    report: Box<Report>,
    messages: Sender<Message>,
    look_at: Option<Instant>,
    latest: Option<Delivery>,
    busy: HashSet<Recipient>,
    /// Those that are busy with an older theme.
    behind: HashSet<Recipient>,
    finished: Vec<Update>,
    report_at: Option<Instant>,
    waiting_for_idle: Vec<Sender<()>>,
}

impl Dispatcher {
    fn run(mut self, inbox: &Receiver<Message>) {
        loop {
            let message = match [self.look_at, self.report_at].into_iter().flatten().min() {
                Some(deadline) => inbox.recv_timeout(deadline.saturating_duration_since(Instant::now())),
                None => inbox.recv().map_err(RecvTimeoutError::from),
            };
            match message {
                Ok(Message::LookAgain) => {
                    self.look_at.get_or_insert(Instant::now() + HEAD_START_OF_PAINT);
                }
                Ok(Message::Updated(recipient, update)) => self.note_update(recipient, update),
                Ok(Message::TellWhenIdle(waiter)) => {
                    // The event of the last change may still be on its way.
                    self.look_at = Some(Instant::now());
                    self.waiting_for_idle.push(waiter);
                }
                Err(RecvTimeoutError::Timeout) => {}
                Ok(Message::Stop) | Err(RecvTimeoutError::Disconnected) => return,
            }
            self.do_what_is_due();
        }
    }

    fn do_what_is_due(&mut self) {
        let is_due = |time: Option<Instant>| time.is_some_and(|time| time <= Instant::now());
        if is_due(self.look_at) {
            self.look_at = None;
            self.deliver_if_changed();
        }
        if !self.finished.is_empty() && (self.busy.is_empty() || is_due(self.report_at)) {
            (self.report)(&std::mem::take(&mut self.finished));
            self.report_at = None;
        }
        if self.busy.is_empty() && self.look_at.is_none() {
            for waiter in self.waiting_for_idle.drain(..) {
                let _ = waiter.send(());
            }
        }
    }

    fn deliver_if_changed(&mut self) {
        let settings = self.programs.settings_text();
        let recipients = self.programs.recipients();
        if recipients.is_empty() {
            self.latest = None;
            return;
        }
        let theme = (self.current)();
        if let Some(latest) = &self.latest
            && latest.theme.has_same_effect_as(&theme)
            && latest.recipients == recipients
            && latest.settings == settings
        {
            return;
        }
        self.latest = Some(Delivery { theme, recipients: recipients.clone(), settings });
        for recipient in recipients {
            self.start_update(recipient);
        }
    }

    fn start_update(&mut self, recipient: Recipient) {
        let Some(latest) = &self.latest else { return };
        if !self.busy.insert(recipient.clone()) {
            self.behind.insert(recipient);
            return;
        }
        let programs = self.programs.clone();
        let theme = latest.theme.clone();
        let messages = self.messages.clone();
        let own_recipient = recipient.clone();
        let work = move || {
            let update = programs.update_one(&own_recipient, &theme);
            let _ = messages.send(Message::Updated(own_recipient, update));
        };
        if thread::Builder::new().name("redye-update".into()).spawn(work).is_err() {
            let update = self.programs.update_one(&recipient, &latest.theme);
            self.note_update(recipient, update);
        }
    }

    fn note_update(&mut self, recipient: Recipient, update: Option<Update>) {
        self.busy.remove(&recipient);
        if let Some(update) = update {
            self.finished.push(update);
            self.report_at.get_or_insert(Instant::now() + REPORT_PATIENCE);
        }
        if self.behind.remove(&recipient) {
            self.start_update(recipient);
        }
    }
}
