//! The routines for pictures. One decodes or finds the current picture, and others change or show that.

use std::mem::take;

use super::Inputs;
use super::routines::Signature;
use crate::Size;
use crate::picture::transfer::Format;
use crate::picture::{Area, Placement, Selection, View, sixel};
use crate::state::State;
use crate::state::saved::Group;
use crate::state::slots::*;

const PNG: i32 = 100;
const ANY_FILE: i32 = -1;
/// No placement takes more rows or columns.
const MAX_CELLS: i32 = 1 << 16;

pub(super) const ROUTINES: &[Signature] = &[
    (
        "decode_sixel",
        &["data", "aspect", "raster_aspect", "unset", "registers", "shared"],
        "tnnnnn",
        decode_sixel,
    ),
    ("add_picture_data", &["base64"], "t", |state, it, _| state.gallery.upload.add(it.text(0))),
    ("decode_picture", &["format", "width", "height", "compressed"], "nnnn", decode),
    ("store_picture", &["id"], "n", |state, it, _| state.store_picture(it.number(0) as u32)),
    ("find_picture", &["id"], "n", find),
    ("crop_picture", &["x", "y", "width", "height"], "nnnn", crop),
    ("scale_picture", &["width", "height", "keep_shape"], "nnn", scale),
    ("paint_picture", &["row", "col", "top", "bottom"], "nnnn", paint),
    (
        "place_picture",
        &["picture", "id", "row", "col", "x", "y", "rows", "cols", "z"],
        "nnnnnnnnn",
        place,
    ),
    ("remove_named_placements", &["first", "last", "id", "free"], "nnnn", remove_named),
    (
        "remove_placements",
        &["top", "left", "bottom", "right", "z", "any_z", "free"],
        "nnnnnnn",
        remove_touching,
    ),
    ("scroll_placements", &["top", "bottom", "down"], "nnn", scroll),
    ("clear_pictures", &[], "", clear),
];

impl Inputs {
    fn size(&self, index: usize) -> usize {
        self.number(index).max(0) as usize
    }

    fn holds(&self, index: usize) -> bool {
        self.number(index) != 0
    }
}

fn decode_sixel(state: &mut State, it: &Inputs, _: &[Group]) {
    let unset = match it.number(3) {
        1 => sixel::Unset::LastColour,
        2 => sixel::Unset::FirstColour,
        _ => sixel::Unset::Clear,
    };
    let options = sixel::Options {
        aspect: it.size(1),
        heeds_raster_aspect: it.holds(2),
        unset,
        registers: it.size(4),
    };
    let mut private = sixel::Registers::default();
    let decoded = sixel::decode(
        it.text(0),
        options,
        if it.holds(5) { &mut state.gallery.registers } else { &mut private },
    );
    state.set(LAST_BAND, decoded.as_ref().map_or(0, |it| it.last_band as i32));
    state.select_picture(decoded.and_then(|it| View::of(it.bitmap)));
}

fn decode(state: &mut State, it: &Inputs, _: &[Group]) {
    let format = match it.number(0) {
        PNG => Some(Format::Png),
        ANY_FILE => Some(Format::File),
        bits @ (24 | 32) => {
            Some(Format::Bare { width: it.size(1), height: it.size(2), depth: bits as usize / 8 })
        }
        _ => None,
    };
    let upload = take(&mut state.gallery.upload);
    state.select_picture(format.and_then(|format| View::of(upload.decode(format, it.holds(3))?)));
}

fn find(state: &mut State, it: &Inputs, _: &[Group]) {
    state.select_picture(state.gallery.storage.get(it.number(0) as u32).and_then(View::of));
}

fn crop(state: &mut State, it: &Inputs, _: &[Group]) {
    let area = Area { x: it.size(0), y: it.size(1), width: it.size(2), height: it.size(3) };
    state.select_picture(state.gallery.current.clone().and_then(|view| view.cropped(area)));
}

fn scale(state: &mut State, it: &Inputs, _: &[Group]) {
    state.select_picture(
        state.gallery.current.clone().map(|view| view.scaled(it.size(0), it.size(1), it.holds(2))),
    );
}

fn paint(state: &mut State, it: &Inputs, _: &[Group]) {
    state.paint_picture([it.number(0), it.number(1).max(1)], [it.number(2), it.number(3)]);
}

fn place(state: &mut State, it: &Inputs, _: &[Group]) {
    let picture = it.number(0) as u32;
    // The storage bounds the memory, so only what it holds is placed.
    let stored = state.gallery.storage.get(picture);
    let Some(view) =
        state.gallery.current.clone().filter(|view| stored.is_some_and(|it| it == view.bitmap))
    else {
        return;
    };
    let within = |index, most| it.number(index).clamp(1, most);
    state.gallery.floating.place(Placement {
        view,
        picture,
        id: it.number(1) as u32,
        page: state.get(PAGE),
        at: it.holds(2).then(|| [2, 3].map(|index| within(index, Size::MAX as i32))),
        offset: [it.size(4), it.size(5)],
        cells: [6, 7].map(|index| within(index, MAX_CELLS)),
        cut: [0; 2],
        z: it.number(8),
    });
    state.count_placements();
}

fn remove_named(state: &mut State, it: &Inputs, _: &[Group]) {
    let (pictures, id) =
        (it.number(0) as u32..=it.number(1) as u32, it.holds(2).then_some(it.number(2) as u32));
    state.remove_placements(&Selection { pictures, id, touching: None, z: None }, it.holds(3));
}

fn remove_touching(state: &mut State, it: &Inputs, _: &[Group]) {
    let touching = Some((state.get(PAGE), [0, 1, 2, 3].map(|index| it.number(index))));
    let selection = Selection {
        pictures: 0..=u32::MAX,
        id: None,
        touching,
        z: (!it.holds(5)).then_some(it.number(4)),
    };
    state.remove_placements(&selection, it.holds(6));
}

fn scroll(state: &mut State, it: &Inputs, _: &[Group]) {
    let (page, top, bottom) =
        (state.get(PAGE), it.number(0).clamp(1, MAX_CELLS), it.number(1).clamp(1, MAX_CELLS));
    let has_margins = top > 1 || bottom < state.get(ROWS);
    state.gallery.floating.scroll(
        page,
        top,
        has_margins.then_some(bottom),
        it.number(2).clamp(-MAX_CELLS, MAX_CELLS),
    );
    state.count_placements();
}

/// The painted ones go with their cells.
fn clear(state: &mut State, _: &Inputs, _: &[Group]) {
    let sheets = take(&mut state.gallery.sheets);
    state.gallery = crate::picture::Gallery { sheets, ..Default::default() };
    state.count_placements();
}
