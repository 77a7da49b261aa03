//! How each kind of cell looks, learned from the terminal's own drawings.

use foldhash::{HashMap, HashSet};
use vtproof_emulator::{Aspects, Attributes, Cell, LineSize, Point, Screen};

use crate::model::draw::as_drawn;
use crate::platform::display::frame::{Frame, Grid};

/// What one tile of the grid shows: a cell, or a part of a wide or double-size one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Glyph {
    pub cell: Cell,
    pub part: usize,
    pub line: LineSize,
}

impl Glyph {
    pub fn plain(cell: Cell) -> Self {
        Self { cell: cell.visible(), part: 0, line: LineSize::Single }
    }

    /// On a terminal that draws `sees`.
    pub fn at(screen: &Screen, tile: Point, sees: Aspects) -> Self {
        let line = if sees.contains(Aspects::LINE_SIZE) {
            screen.line_size(tile.row)
        } else {
            LineSize::Single
        };
        let (cells, scale) = (screen.row(tile.row), if line == LineSize::Single { 1 } else { 2 });
        let mut col = tile.col / scale;
        if col > 0 && cells.get(col).is_some_and(Cell::is_tail) {
            col -= 1;
        }
        let cell = as_drawn(cells.get(col).copied().unwrap_or_default());
        match cell.is_blank() && cell.style.is_plain() {
            true => Self::plain(cell),
            false => Self { cell, part: tile.col - col * scale, line },
        }
    }

    /// It may be drawn or not, from one moment to the next.
    pub fn blinks(&self) -> bool {
        self.cell.style.attributes.contains(Attributes::BLINK)
    }
}

struct Sample {
    digest: u64,
    core: Frame,
    shape: Frame,
}

/// A tile is known by the digest of its core. A glyph has several where its neighbours reach in.
#[derive(Default)]
pub struct Atlas {
    looks: HashSet<(Glyph, u64)>,
    /// The first look of each glyph.
    samples: HashMap<Glyph, Sample>,
    /// The first glyph that had each look.
    meanings: HashMap<u64, Glyph>,
}

impl Atlas {
    /// Learns from a drawing of `screen`, all but the marker's tile.
    pub fn learn(
        &mut self,
        grid: Grid,
        frame: &Frame,
        screen: &Screen,
        marker: Point,
        sees: Aspects,
    ) {
        for tile in screen.size().points().filter(|tile| *tile != marker) {
            let (glyph, digest) = (Glyph::at(screen, tile, sees), frame.digest(grid.core(tile)));
            // Text may slide out of its cells after a wide character. That says nothing of other screens.
            let is_others =
                self.meaning(digest).is_some_and(|it| it.cell.base() != glyph.cell.base());
            let has_slid = is_others && self.digest(glyph).is_some_and(|own| own != digest);
            if !glyph.blinks() && !has_slid && self.looks.insert((glyph, digest)) {
                self.samples.entry(glyph).or_insert_with(|| {
                    let core = frame.part(grid.core(tile));
                    Sample { digest, shape: core.shape(), core }
                });
                let meaning = self.meanings.entry(digest).or_insert(glyph);
                // What is drawn as nothing is read as a blank, and as a plain one if that looks the same.
                if glyph.cell.is_blank()
                    && (!meaning.cell.is_blank() || glyph.cell.style.is_plain())
                {
                    *meaning = glyph;
                }
            }
        }
    }

    pub fn shows(&self, glyph: Glyph, digest: u64) -> bool {
        self.looks.contains(&(glyph, digest))
    }

    pub fn meaning(&self, digest: u64) -> Option<Glyph> {
        self.meanings.get(&digest).copied()
    }

    pub fn digest(&self, glyph: Glyph) -> Option<u64> {
        self.samples.get(&glyph).map(|sample| sample.digest)
    }

    pub fn sample(&self, glyph: Glyph) -> Option<&Frame> {
        self.samples.get(&glyph).map(|sample| &sample.core)
    }

    /// The glyph whose shape is most like a tile's core, and how far from it that is.
    pub fn nearest(&self, core: &Frame) -> Option<(Glyph, u32)> {
        let shape = core.shape();
        let scored = self.samples.iter().map(|(glyph, look)| (*glyph, look.shape.distance(&shape)));
        scored.min_by_key(|(glyph, distance)| {
            (*distance, !glyph.cell.style.is_plain(), glyph.cell.base())
        })
    }
}
