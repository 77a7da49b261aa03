//! The X selections: owning them, for a terminal to paste from, and reading what it put there.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use x11rb::CURRENT_TIME;
use x11rb::connection::Connection;
use x11rb::protocol::Event;
use x11rb::protocol::xproto::{
    AtomEnum, ChangeWindowAttributesAux, ConnectionExt, EventMask, PropMode,
    SELECTION_NOTIFY_EVENT, SelectionNotifyEvent, SelectionRequestEvent,
};
use x11rb::wrapper::ConnectionExt as _;

use super::client::{Display, lost};
use crate::model::Outcome;
use crate::platform::sync::lock;
use crate::platform::watch;
use crate::platform::xvfb::DisplayAccess;

const TEXT_TARGETS: [&str; 5] =
    ["UTF8_STRING", "text/plain;charset=utf-8", "text/plain", "STRING", "TEXT"];

/// Answers for the primary selection and the clipboard, until it is dropped.
pub struct Owner {
    display: Arc<Display>,
    text: Arc<Mutex<String>>,
    window: u32,
}

impl Owner {
    pub fn start(access: &DisplayAccess) -> Outcome<Self> {
        let display = Arc::new(Display::connect(access)?);
        let owner = Self { window: display.own_window()?, text: Arc::default(), display };
        let (display, text) = (owner.display.clone(), owner.text.clone());
        std::thread::spawn(move || {
            loop {
                match display.connection.wait_for_event() {
                    // The terminal may have gone meanwhile.
                    Ok(Event::SelectionRequest(it)) => {
                        _ = display.answer(&it, &lock(&text).clone())
                    }
                    Ok(Event::DestroyNotify(_)) | Err(_) => return display.connection.sync(),
                    Ok(_) => {}
                }
            }
        });
        // xterm falls back on the first cut buffer.
        let connection = &owner.display.connection;
        connection
            .delete_property(owner.display.root, AtomEnum::CUT_BUFFER0.into())
            .map_err(lost)?;
        owner.offer("").map(|()| owner)
    }

    pub fn offer(&self, text: &str) -> Outcome<()> {
        *lock(&self.text) = text.into();
        for name in ["PRIMARY", "CLIPBOARD"] {
            let (connection, selection) = (&self.display.connection, self.display.atom(name)?);
            connection.set_selection_owner(self.window, selection, CURRENT_TIME).map_err(lost)?;
        }
        self.display.connection.sync().map_err(lost)
    }
}

/// The requests that have come are still answered. xterm may crash when one times out, cases later.
impl Drop for Owner {
    fn drop(&mut self) {
        let connection = &self.display.connection;
        let tells_its_end =
            ChangeWindowAttributesAux::new().event_mask(EventMask::STRUCTURE_NOTIFY);
        let _ = connection.change_window_attributes(self.window, &tells_its_end);
        let _ = connection.destroy_window(self.window);
        let _ = connection.sync();
    }
}

impl Display {
    fn answer(&self, request: &SelectionRequestEvent, text: &str) -> Outcome<()> {
        let SelectionRequestEvent { requestor, selection, target, mut property, time, .. } =
            *request;
        let offered = TEXT_TARGETS.iter().map(|it| self.atom(it)).collect::<Outcome<Vec<_>>>()?;
        let (connection, mode) = (&self.connection, PropMode::REPLACE);
        if target == self.atom("TARGETS")? {
            connection
                .change_property32(mode, requestor, property, AtomEnum::ATOM, &offered)
                .map_err(lost)?;
        } else if offered.contains(&target) {
            connection
                .change_property8(mode, requestor, property, target, text.as_bytes())
                .map_err(lost)?;
        } else {
            property = x11rb::NONE;
        }
        let (response_type, sequence) = (SELECTION_NOTIFY_EVENT, 0);
        let notice = SelectionNotifyEvent {
            response_type,
            sequence,
            time,
            requestor,
            selection,
            target,
            property,
        };
        connection.send_event(false, requestor, EventMask::NO_EVENT, notice).map_err(lost)?;
        connection.flush().map_err(lost)
    }

    /// The text of a selection; nothing if its owner does not answer. The window that asked then stays,
    /// since a late answer to one that has gone is an X error, which ends most terminals.
    pub fn selection(&self, name: &str, timeout: Duration) -> Outcome<Option<Vec<u8>>> {
        let (window, selection) = (self.own_window()?, self.atom(name)?);
        let text = self.atom(TEXT_TARGETS[0])?;
        self.connection
            .convert_selection(window, selection, text, selection, CURRENT_TIME)
            .map_err(lost)?;
        self.connection.flush().map_err(lost)?;
        watch(timeout, || match self.connection.poll_for_event().map_err(lost)? {
            Some(Event::SelectionNotify(it)) if it.requestor == window => {
                let text = self.property(window, name)?.unwrap_or_default();
                self.connection.destroy_window(window).map_err(lost)?;
                Ok(Some(text))
            }
            _ => self.nudge().map(|()| None),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::platform::{START_TIMEOUT, Xvfb};

    #[test]
    fn a_late_answer_finds_its_window_and_is_not_taken_for_the_next() {
        let server = Xvfb::start().unwrap();
        let [reader, slow] = [(); 2].map(|()| Display::connect(&server.access).unwrap());
        let (window, clipboard) = (slow.own_window().unwrap(), slow.atom("CLIPBOARD").unwrap());
        let owned = slow.connection.set_selection_owner(window, clipboard, CURRENT_TIME);
        owned.unwrap().check().unwrap();
        assert_eq!(reader.selection("CLIPBOARD", Duration::ZERO).unwrap(), None);

        let Ok(Event::SelectionRequest(request)) = slow.connection.wait_for_event() else {
            panic!("no request came");
        };
        slow.answer(&request, "late").unwrap();
        assert_eq!(slow.property(request.requestor, "CLIPBOARD").unwrap().unwrap(), b"late");

        let owner = Owner::start(&server.access).unwrap();
        owner.offer("next").unwrap();
        assert_eq!(reader.selection("CLIPBOARD", START_TIMEOUT).unwrap().unwrap(), b"next");
    }
}
