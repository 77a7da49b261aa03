//! Presses keys and moves the pointer, through XTEST.

use std::collections::HashMap;

use vtproof_emulator::{Point, Size};
use vtproof_specs::{Action, Event, Modifier};
use x11rb::CURRENT_TIME;
use x11rb::connection::Connection;
use x11rb::protocol::xkb::{self, ConnectionExt as _};
use x11rb::protocol::xproto::{
    BUTTON_PRESS_EVENT, BUTTON_RELEASE_EVENT, ConnectionExt, InputFocus, KEY_PRESS_EVENT,
    KEY_RELEASE_EVENT, MOTION_NOTIFY_EVENT, ModMask,
};
use x11rb::protocol::xtest::ConnectionExt as _;
use x11rb::wrapper::ConnectionExt as _;

use super::client::{Display, lost};
use super::frame::Grid;
use super::selection::Owner;
use crate::model::Outcome;
use crate::platform::xvfb::DisplayAccess;

/// How events are made on one kind of terminal.
#[derive(Clone)]
pub struct Layout {
    /// Each key's code, and whether it needs Num Lock.
    keys: HashMap<String, (u8, bool)>,
    pub grid: Option<Grid>,
    /// What makes it paste.
    pub paste: Option<Event>,
}

impl Layout {
    pub fn read(display: &Display, grid: Option<Grid>) -> Outcome<Self> {
        let (connection, mut keys) = (&display.connection, HashMap::new());
        let (first, last) = (connection.setup().min_keycode, connection.setup().max_keycode);
        let request = connection.get_keyboard_mapping(first, last - first + 1).map_err(lost)?;
        let map = request.reply().map_err(lost)?;
        let name = |symbol: u32| match u8::try_from(symbol) {
            Ok(code) if code.is_ascii_graphic() => Some(char::from(code).to_string()),
            _ => Some(xkeysym::Keysym::new(symbol).name()?.strip_prefix("XK_")?.to_string()),
        };
        for (symbols, code) in map.keysyms.chunks(map.keysyms_per_keycode.into()).zip(first..=last)
        {
            let locked = symbols.get(1).and_then(|it| name(*it)).filter(|it| it.starts_with("KP_"));
            for (name, needs_lock) in [(name(symbols[0]), false), (locked, true)] {
                name.into_iter()
                    .for_each(|name| _ = keys.entry(name).or_insert((code, needs_lock)));
            }
        }
        Ok(Self { keys, grid, paste: None })
    }

    /// Whether the keyboard has every key of an event.
    pub fn has(&self, event: &Event) -> bool {
        let has_modifiers = held_keys(event).all(|name| self.keys.contains_key(name));
        has_modifiers
            && !matches!(&event.action, Action::Key(name) if !self.keys.contains_key(name))
    }
}

fn held_keys(event: &Event) -> impl Iterator<Item = &'static str> {
    event.held.iter().filter(|it| !it.is_lock()).map(|modifier| match modifier {
        Modifier::Shift => "Shift_L",
        Modifier::Ctrl => "Control_L",
        Modifier::Alt => "Alt_L",
        Modifier::Meta => "Meta_L",
        _ => "Super_L",
    })
}

/// It owns the selections, so that nothing of an earlier case can be pasted.
pub struct Robot<'a> {
    display: Display,
    layout: &'a Layout,
    selections: Owner,
}

impl<'a> Robot<'a> {
    pub fn connect(access: &DisplayAccess, layout: &'a Layout) -> Outcome<Self> {
        let robot =
            Self { display: Display::connect(access)?, layout, selections: Owner::start(access)? };
        // A case that was cut short may have left a button down.
        let Display { connection, root, .. } = &robot.display;
        let mask =
            u16::from(connection.query_pointer(*root).map_err(lost)?.reply().map_err(lost)?.mask);
        for button in (1..=5).filter(|button| mask >> (7 + button) & 1 == 1) {
            robot.fake(BUTTON_RELEASE_EVENT, button, (0, 0))?;
        }
        Ok(robot)
    }

    pub fn act(&self, event: &Event) -> Outcome<()> {
        let hold = |kind| held_keys(event).try_for_each(|name| self.key(kind, name));
        let locks = self.locks_of(event);
        self.lock(locks, locks)?;
        hold(KEY_PRESS_EVENT)?;
        match &event.action {
            Action::Key(name) => {
                self.key(KEY_PRESS_EVENT, name)?;
                self.key(KEY_RELEASE_EVENT, name)?;
            }
            Action::Press(button) => self.fake(BUTTON_PRESS_EVENT, *button, (0, 0))?,
            Action::Release(button) => self.fake(BUTTON_RELEASE_EVENT, *button, (0, 0))?,
            Action::Move { row, col } => {
                let cell = Point { row: row - 1, col: col - 1 };
                // With no grid it rests near the corner, where a window with no manager lies.
                let spot = self.layout.grid.map(|grid| grid.centre(cell));
                self.fake(MOTION_NOTIFY_EVENT, 0, spot.map_or((50, 50), |it| (it.x, it.y)))?;
            }
            Action::Focus(true) => self.display.focus()?,
            Action::Focus(false) => {
                let (connection, other) = (&self.display.connection, self.display.own_window()?);
                connection.map_window(other).map_err(lost)?;
                connection.set_input_focus(InputFocus::NONE, other, CURRENT_TIME).map_err(lost)?;
            }
            Action::Paste(text) => {
                self.selections.offer(text)?;
                self.layout.paste.iter().try_for_each(|shortcut| self.act(shortcut))?;
            }
            _ => {}
        }
        hold(KEY_RELEASE_EVENT)?;
        self.lock(locks, ModMask::default())?;
        self.display.connection.sync().map_err(lost)
    }

    /// Changes the window by as many cells as lie between two sizes.
    pub fn resize(&self, from: Size, to: Size) -> Outcome<()> {
        let Some(Grid { cell, .. }) = self.layout.grid else { return Ok(()) };
        let pixels = |from: usize, to: usize, each: usize| (to as i32 - from as i32) * each as i32;
        self.display.grow_window(
            pixels(from.cols(), to.cols(), cell.width),
            pixels(from.rows(), to.rows(), cell.height),
        )
    }

    fn locks_of(&self, event: &Event) -> ModMask {
        let is_digit = matches!(&event.action, Action::Key(name) if self.layout.keys.get(name).is_some_and(|it| it.1));
        let has = |lock| event.held.contains(&lock);
        let locks = [
            (ModMask::LOCK, has(Modifier::CapsLock)),
            (ModMask::M2, has(Modifier::NumLock) || is_digit),
        ];
        locks
            .into_iter()
            .filter(|(_, is_on)| *is_on)
            .fold(ModMask::default(), |all, (mask, _)| all | mask)
    }

    /// Sets locks without their keys, which a terminal might report.
    fn lock(&self, which: ModMask, on: ModMask) -> Outcome<()> {
        if which == ModMask::default() {
            return Ok(());
        }
        let (connection, keyboard) = (&self.display.connection, xkb::ID::USE_CORE_KBD.into());
        connection.xkb_use_extension(1, 0).map_err(lost)?.reply().map_err(lost)?;
        let request = connection.xkb_latch_lock_state(
            keyboard,
            which,
            on,
            false,
            xkb::Group::M1,
            ModMask::default(),
            false,
            0,
        );
        request.map_err(lost)?.check().map_err(lost)
    }

    pub fn nudge(&self) -> Outcome<()> {
        self.display.nudge()
    }

    fn key(&self, kind: u8, name: &str) -> Outcome<()> {
        self.layout.keys.get(name).map_or(Ok(()), |(code, _)| self.fake(kind, *code, (0, 0)))
    }

    fn fake(&self, kind: u8, detail: u8, (x, y): (usize, usize)) -> Outcome<()> {
        let Display { connection, root, .. } = &self.display;
        let request =
            connection.xtest_fake_input(kind, detail, CURRENT_TIME, *root, x as i16, y as i16, 0);
        request.map(drop).map_err(lost)
    }
}
