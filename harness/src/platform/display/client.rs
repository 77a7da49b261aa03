//! vtproof as a client of its private X server.

use std::fmt::Display as Cause;
use std::time::Duration;

use x11rb::connection::Connection;
use x11rb::errors::ReplyError;
use x11rb::protocol::randr::{ConnectionExt as _, ModeInfo, Rotation};
use x11rb::protocol::xproto::{
    AtomEnum, ClientMessageEvent, ConfigureWindowAux, ConnectionExt, CreateWindowAux, EventMask,
    GetGeometryReply, ImageFormat, InputFocus, MapState, Window, WindowClass,
};
use x11rb::rust_connection::{DefaultStream, RustConnection};

use super::frame::{Area, Frame};
use crate::model::{Failure, Outcome};
use crate::platform::watch;
use crate::platform::xvfb::DisplayAccess;

const FIRST_PAINT: Duration = Duration::from_secs(2);
const QUICK_MODE: &[u8] = b"quick";
const CORNER: Area = Area { x: 0, y: 0, width: 320, height: 200 };

pub struct Display {
    pub(super) connection: RustConnection,
    pub(super) root: Window,
    pub whole: Area,
}

pub(super) fn lost(cause: impl Cause) -> Failure {
    Failure::Crash(format!("its display is gone: {cause}"))
}

impl Display {
    pub fn connect(access: &DisplayAccess) -> Outcome<Self> {
        let (stream, _) = DefaultStream::from_unix_stream(access.connect()?)?;
        let (kind, cookie) = (DisplayAccess::KIND.into(), access.cookie.into());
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

    /// Says that the screen is refreshed a thousand times a second. Some terminals paint no oftener
    /// than that, and take a server that says nothing for 60.
    pub fn quicken(&self) -> Result<(), ReplyError> {
        let (connection, now) = (&self.connection, x11rb::CURRENT_TIME);
        let screen = connection.randr_get_screen_resources(self.root)?.reply()?;
        let (width, height) = (self.whole.width as u16, self.whole.height as u16);
        let mode = ModeInfo {
            width,
            height,
            htotal: width,
            vtotal: height,
            dot_clock: u32::from(width) * u32::from(height) * 1000,
            name_len: QUICK_MODE.len() as u16,
            ..ModeInfo::default()
        };
        let mode = connection.randr_create_mode(self.root, mode, QUICK_MODE)?.reply()?.mode;
        for (&crtc, &output) in screen.crtcs.iter().zip(&screen.outputs) {
            connection.randr_add_output_mode(output, mode)?.check()?;
            connection
                .randr_set_crtc_config(crtc, now, now, 0, 0, mode, Rotation::ROTATE0, &[output])?
                .reply()?;
        }
        Ok(())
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

    /// Waits for a new terminal to show more than a background near its corner, where its cursor is.
    pub fn await_first_paint(&self) -> Outcome<()> {
        let look = || {
            let Frame { pixels, .. } = self.grab(CORNER)?;
            Ok(pixels.iter().any(|pixel| *pixel != pixels[0]).then_some(()))
        };
        watch(FIRST_PAINT, look).map(drop)
    }

    /// The largest window that is shown, and where its corner is.
    pub fn main_window(&self) -> Outcome<Option<(Window, [i16; 2])>> {
        Ok(self.largest_window()?.map(|(window, it)| (window, [it.x, it.y])))
    }

    /// Whether the main window reaches as far right and down as an area.
    pub fn window_covers(&self, area: Area) -> Outcome<bool> {
        Ok(self.largest_window()?.is_some_and(|(_, it)| {
            let end = |start: i16, length: u16| {
                i64::from(start) + i64::from(length) + 2 * i64::from(it.border_width)
            };
            (area.x + area.width) as i64 <= end(it.x, it.width)
                && (area.y + area.height) as i64 <= end(it.y, it.height)
        }))
    }

    /// Makes the main window wider and taller by so many pixels, as a window manager would.
    pub fn grow_window(&self, wider: i32, taller: i32) -> Outcome<()> {
        if let Some((window, it)) = self.largest_window()? {
            let grown = |side: u16, by| u32::from(side).saturating_add_signed(by);
            let size = ConfigureWindowAux::new()
                .width(grown(it.width, wider))
                .height(grown(it.height, taller));
            // The window may have gone meanwhile.
            let _ = self.connection.configure_window(window, &size).map_err(lost)?.check();
        }
        Ok(())
    }

    fn largest_window(&self) -> Outcome<Option<(Window, GetGeometryReply)>> {
        let connection = &self.connection;
        let shown = |window: Window| {
            let state = connection.get_window_attributes(window).ok()?.reply().ok()?.map_state;
            let geometry = connection.get_geometry(window).ok()?.reply().ok()?;
            (state == MapState::VIEWABLE).then_some((window, geometry))
        };
        let tree = connection.query_tree(self.root).map_err(lost)?.reply().map_err(lost)?;
        let windows = tree.children.into_iter().filter_map(shown);
        Ok(windows.max_by_key(|(_, it)| u32::from(it.width) * u32::from(it.height)))
    }

    /// With no window manager to do so, gives the focus to the main window. Without it many
    /// terminals draw a hollow cursor, whatever its shape, and some lose modifiers.
    pub fn focus(&self) -> Outcome<()> {
        if let Some((window, _)) = self.main_window()? {
            let request =
                self.connection.set_input_focus(InputFocus::PARENT, window, x11rb::CURRENT_TIME);
            // The window may have gone meanwhile.
            let _ = request.map_err(lost)?.check();
        }
        Ok(())
    }

    pub fn focus_once_shown(&self, timeout: Duration) -> Outcome<()> {
        watch(timeout, || self.main_window())?;
        self.focus()
    }

    /// Sends the main window an event that means nothing. A terminal whose painting thread reads
    /// its events off the socket may sleep on them until another comes.
    pub fn nudge(&self) -> Outcome<()> {
        if let Some((window, _)) = self.main_window()? {
            let event = ClientMessageEvent::new(32, window, self.atom("VTPROOF_NUDGE")?, [0; 5]);
            let request = self.connection.send_event(false, window, EventMask::NO_EVENT, event);
            // The window may have gone meanwhile.
            let _ = request.map_err(lost)?.check();
        }
        Ok(())
    }

    /// Takes the pointer to the far corner, where no window lies.
    pub fn park_pointer(&self) -> Outcome<()> {
        let [x, y] = [self.whole.width, self.whole.height].map(|extent| extent as i16 - 1);
        let request = self.connection.warp_pointer(x11rb::NONE, self.root, 0, 0, 0, 0, x, y);
        request.map_err(lost)?.check().map_err(lost)
    }

    pub fn property(&self, window: Window, name: &str) -> Outcome<Option<Vec<u8>>> {
        let (name, any) = (self.atom(name)?, AtomEnum::ANY);
        let request = self.connection.get_property(false, window, name, any, 0, 1 << 20);
        let found = request.map_err(lost)?.reply().ok();
        Ok(found.filter(|it| it.type_ != x11rb::NONE).map(|it| it.value))
    }

    pub(super) fn atom(&self, name: &str) -> Outcome<u32> {
        let request = self.connection.intern_atom(false, name.as_bytes()).map_err(lost)?;
        Ok(request.reply().map_err(lost)?.atom)
    }

    /// A window that cannot be seen, and that ends with the connection.
    pub(super) fn own_window(&self) -> Outcome<Window> {
        let window = self.connection.generate_id().map_err(lost)?;
        let (class, settings) = (WindowClass::INPUT_ONLY, CreateWindowAux::new());
        (self.connection)
            .create_window(0, window, self.root, -1, -1, 1, 1, 0, class, 0, &settings)
            .map_err(lost)?;
        Ok(window)
    }
}
