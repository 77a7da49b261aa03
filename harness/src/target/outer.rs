//! The reference as the terminal of a program that is a terminal itself, such as tmux.

use std::os::fd::OwnedFd;
use std::sync::{Arc, Condvar, Mutex};
use std::time::Duration;

use vtproof_emulator::{Size, Terminal};
use vtproof_specs::{Action, Event};

use crate::model::Outcome;
use crate::platform::{Wire, has_unread_input, lock, set_size, watch};

/// How long a program may take to read an event.
const READS_INPUT: Duration = Duration::from_millis(300);

/// A thread feeds it, so that the program is never kept waiting. The thread ends with the program.
pub struct Outer(Arc<(Mutex<Terminal>, Condvar)>, OwnedFd);

impl Outer {
    pub fn start(master: OwnedFd, mut terminal: Terminal) -> Outcome<Self> {
        terminal.set("keeps_history", 0);
        // A multiplexer passes pictures on only to a terminal that has them.
        terminal.set("announces_sixel", 1);
        let shared = Arc::new((Mutex::new(terminal), Condvar::new()));
        let (mut wire, watched) = (Wire::duplex(master.try_clone()?)?, Arc::downgrade(&shared));
        wire.is_interruptible = false;
        std::thread::spawn(move || {
            while wire.pump(Duration::from_secs(1), |inbox| !inbox.is_empty()).is_ok()
                && let Some(shared) = watched.upgrade()
            {
                let mut terminal = lock(&shared.0);
                terminal.feed(&wire.inbox);
                wire.inbox.clear();
                wire.send(&terminal.take_replies());
                shared.1.notify_all();
            }
        });
        Ok(Self(shared, master))
    }

    /// Sends the program what the reference sends for an event, once it has read the last. Nobody
    /// types two keys into one read, and zellij then loses them or passes them on undecoded.
    pub fn act(&self, event: &Event) -> Outcome<()> {
        watch(READS_INPUT, || Ok((!has_unread_input(&self.1)).then_some(())))?;
        let mut terminal = lock(&self.0.0);
        terminal.act(event);
        self.send_replies(&mut terminal);
        Ok(())
    }

    fn send_replies(&self, terminal: &mut Terminal) {
        // A program that has gone is noticed on its tty.
        let _ = rustix::io::write(&self.1, &terminal.take_replies());
    }

    /// Changes its size by as many cells as lie between two sizes of the program's own screen.
    pub fn resize(&self, from: Size, to: Size) -> Outcome<()> {
        let mut terminal = lock(&self.0.0);
        let side = |side: fn(Size) -> usize| {
            Some((side(terminal.size()) + side(to)).saturating_sub(side(from)))
        };
        let size = to.with_sides(side(Size::rows), side(Size::cols));
        terminal.act(&Action::Resize { rows: Some(size.rows()), cols: Some(size.cols()) }.into());
        set_size(&self.1, &terminal)?;
        // A program that has set mode 2048 may wait for the report, and ignore the signal.
        self.send_replies(&mut terminal);
        Ok(())
    }

    /// Makes it measure clusters as the program does, or what that paints would slide along the row.
    pub fn measure_like(&self, inner: &Terminal) {
        let mut terminal = lock(&self.0.0);
        for name in ["joins_clusters", "emoji_selector_widens", "text_selector_narrows"] {
            // Setting a variable ends a cluster that is being painted.
            if terminal.is_on(name) != inner.is_on(name) {
                terminal.set(name, inner.is_on(name).into());
            }
        }
    }

    /// What a program that failed to start wrote, as the end of a sentence.
    pub fn screen_as_suffix(&self) -> String {
        let text = |terminal: &Terminal| {
            let screen = terminal.screen();
            let rows: Vec<_> = (0..screen.size().rows()).map(|row| screen.row_text(row)).collect();
            Some(format!(": {}", rows.join(" ").trim())).filter(|text| text.len() > 2)
        };
        self.wait(Duration::from_millis(200), text).unwrap_or_default()
    }

    /// Changes the outer screen without the program knowing.
    pub fn write_directly(&self, bytes: &[u8]) {
        lock(&self.0.0).feed(bytes);
    }

    /// What `look` finds, as soon as it finds anything; nothing after `timeout`.
    pub fn wait<T>(
        &self,
        timeout: Duration,
        mut look: impl FnMut(&Terminal) -> Option<T>,
    ) -> Option<T> {
        let mut found = None;
        drop(self.0.1.wait_timeout_while(lock(&self.0.0), timeout, |terminal| {
            found = look(terminal);
            found.is_none()
        }));
        found
    }
}
