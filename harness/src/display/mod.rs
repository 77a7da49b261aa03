//! vtproof as a client of its private X server.

use std::fmt::Display as Cause;
use std::os::unix::net::UnixStream;

use x11rb::connection::Connection;
use x11rb::protocol::xproto::{ConnectionExt, ImageFormat, InputFocus, MapState, Window};
use x11rb::rust_connection::{DefaultStream, RustConnection};

use super::frame::{Area, Frame};
use crate::error::{Failure, Outcome};
use crate::process::Ticket;

pub struct Display {
    connection: RustConnection,
    root: Window,
    pub whole: Area,
}

fn lost(cause: impl Cause) -> Failure {
    Failure::Crash(format!("its display is gone: {cause}"))
}

impl Display {
    pub fn connect(ticket: &Ticket) -> Outcome<Self> {
        let socket = UnixStream::connect(format!("/tmp/.X11-unix/X{}", ticket.number))?;
        let (stream, _) = DefaultStream::from_unix_stream(socket)?;
        let (kind, cookie) = (Ticket::KIND.into(), ticket.cookie.into());
        let connection = RustConnection::connect_to_stream_with_auth_info(stream, 0, kind, cookie)
            .map_err(lost)?;
        let screen = &connection.setup().roots[0];
        let whole = Area {
            x: 0,
            y: 0,
            width: screen.width_in_pixels.into(),
            height: screen.height_in_pixels.into(),
        };
        Ok(Self { root: screen.root, whole, connection })
    }

    pub fn holds(&self, area: Area) -> bool {
        area.x + area.width <= self.whole.width && area.y + area.height <= self.whole.height
    }

    pub fn grab(&self, Area { x, y, width, height }: Area) -> Outcome<Frame> {
        let request = (self.connection).get_image(
            ImageFormat::Z_PIXMAP,
            self.root,
            x as i16,
            y as i16,
            width as u16,
            height as u16,
            !0,
        );
        let bytes = request.map_err(lost)?.reply().map_err(lost)?.data;
        let pixels = bytes
            .as_chunks()
            .0
            .iter()
            .map(|pixel| u32::from_ne_bytes(*pixel) & 0xff_ffff)
            .collect();
        Ok(Frame { width, pixels })
    }

    /// With no window manager to do so, gives the focus to the largest window. Without it many
    /// terminals draw a hollow cursor, whatever its shape.
    pub fn focus(&self) -> Outcome<()> {
        let connection = &self.connection;
        let size = |window: &Window| {
            let is_shown = connection.get_window_attributes(*window).ok()?.reply().ok()?.map_state
                == MapState::VIEWABLE;
            let geometry = connection.get_geometry(*window).ok()?.reply().ok()?;
            is_shown.then(|| u32::from(geometry.width) * u32::from(geometry.height))
        };
        let windows =
            connection.query_tree(self.root).map_err(lost)?.reply().map_err(lost)?.children;
        if let Some(window) = windows.into_iter().filter(|it| size(it).is_some()).max_by_key(size) {
            let request =
                connection.set_input_focus(InputFocus::PARENT, window, x11rb::CURRENT_TIME);
            // The window may have gone meanwhile.
            let _ = request.map_err(lost)?.check();
        }
        Ok(())
    }
}
