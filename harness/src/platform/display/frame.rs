//! Pixels, and the grid of cells that lies on them.

use std::hash::{BuildHasher, Hasher};

use vtproof_emulator::{Bitmap, Point, Size};

/// Four desktops of 8K.
const MAX_PIXELS: usize = 128 << 20;

/// A colour as `0xrrggbb`.
pub type Pixel = u32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Area {
    pub x: usize,
    pub y: usize,
    pub width: usize,
    pub height: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    pub width: usize,
    pub pixels: Vec<Pixel>,
}

/// Where a terminal's cells are on its display.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Grid {
    /// The first cell.
    pub cell: Area,
    /// How many pixels at the sides and at the top of a cell its neighbours may draw in.
    pub fringe: (usize, usize),
}

pub fn channels(pixel: Pixel) -> [i32; 3] {
    [16, 8, 0].map(|shift| (pixel >> shift & 0xff) as i32)
}

pub fn distance(a: Pixel, b: Pixel) -> u32 {
    channels(a).into_iter().zip(channels(b)).map(|(a, b)| a.abs_diff(b)).sum()
}

impl Frame {
    pub fn height(&self) -> usize {
        self.pixels.len() / self.width.max(1)
    }

    pub fn holds(&self, area: Area) -> bool {
        area.x + area.width <= self.width && area.y + area.height <= self.height()
    }

    pub fn get(&self, x: usize, y: usize) -> Pixel {
        self.pixels[y * self.width + x]
    }

    fn lines(&self, area: Area) -> impl Iterator<Item = &[Pixel]> {
        self.pixels
            .chunks(self.width)
            .skip(area.y)
            .take(area.height)
            .map(move |line| &line[area.x..][..area.width])
    }

    pub fn part(&self, area: Area) -> Self {
        Self { width: area.width, pixels: self.lines(area).flatten().copied().collect() }
    }

    pub fn digest(&self, area: Area) -> u64 {
        let mut hasher = foldhash::fast::FixedState::default().build_hasher();
        self.lines(area).for_each(|line| hasher.write(bytemuck::cast_slice(line)));
        hasher.finish()
    }

    pub fn fill(&mut self, area: Area, pixel: Pixel) {
        for line in self.pixels.chunks_mut(self.width).skip(area.y).take(area.height) {
            line[area.x..][..area.width].fill(pixel);
        }
    }

    /// Takes an area from a frame of the same size.
    pub fn copy(&mut self, area: Area, from: &Self) {
        for (line, source) in self.pixels.chunks_mut(self.width).skip(area.y).zip(from.lines(area))
        {
            line[area.x..][..area.width].copy_from_slice(source);
        }
    }

    /// Its commonest colour.
    pub fn paper(&self) -> Pixel {
        let mut sorted = self.pixels.clone();
        sorted.sort_unstable();
        sorted.chunk_by(|a, b| a == b).max_by_key(|run| run.len()).map_or(0, |run| run[0])
    }

    /// The colour that is least like its paper. Smoothing may give each of red, green and blue its
    /// full strength in a different pixel.
    pub fn ink(&self) -> Pixel {
        let paper = channels(self.paper());
        let strongest = |part: usize| {
            self.pixels
                .iter()
                .map(|pixel| channels(*pixel)[part])
                .max_by_key(|it| it.abs_diff(paper[part]))
        };
        (0..3).fold(0, |ink, part| ink << 8 | strongest(part).unwrap_or(0) as u32)
    }

    /// How much ink each pixel has, from 0 to 255, whatever the colours.
    pub fn shape(&self) -> Self {
        let (paper, full) = (self.paper(), distance(self.ink(), self.paper()).max(1));
        let pixels = self
            .pixels
            .iter()
            .map(|pixel| (distance(*pixel, paper) * 255 / full).min(255))
            .collect();
        Self { width: self.width, pixels }
    }

    /// Whether ink reaches its top, bottom, left and right, which is what a line-drawing character means.
    pub fn arms(&self) -> Option<[bool; 4]> {
        let Area { x, y, width, height } = self.shape().bounds(self, |ink, _| ink > 100)?;
        let (across, down) = (self.width / 4, self.height() / 4);
        Some([
            y < down,
            y + height + down > self.height(),
            x < across,
            x + width + across > self.width,
        ])
    }

    pub fn distance(&self, other: &Self) -> u32 {
        self.pixels.iter().zip(&other.pixels).map(|(a, b)| distance(*a, *b)).sum()
    }

    /// The smallest area that holds every pixel for which this frame's and another's `differ`.
    pub fn bounds(&self, other: &Self, differ: impl Fn(Pixel, Pixel) -> bool) -> Option<Area> {
        let places = (0..self.pixels.len().min(other.pixels.len()))
            .filter(|at| differ(self.pixels[*at], other.pixels[*at]));
        let corners =
            places.map(|at| [at % self.width, at / self.width]).map(|[x, y]| [x, y, x, y]);
        let [x, y, right, bottom] = corners
            .reduce(|a, b| [a[0].min(b[0]), a[1].min(b[1]), a[2].max(b[2]), a[3].max(b[3])])?;
        Some(Area { x, y, width: right + 1 - x, height: bottom + 1 - y })
    }

    /// Of any depth and colour type. Transparency is ignored.
    pub fn from_png(bytes: &[u8]) -> Result<Self, String> {
        let bitmap = Bitmap::from_png(bytes, MAX_PIXELS)?;
        let pixels = bitmap
            .pixels()
            .iter()
            .map(|[red, green, blue, _]| u32::from_be_bytes([0, *red, *green, *blue]));
        Ok(Self { width: bitmap.width(), pixels: pixels.collect() })
    }

    pub fn bitmap(&self) -> Bitmap {
        Bitmap::from_fn(self.width, self.height(), |x, y| {
            (self.get(x, y) << 8 | 0xff).to_be_bytes()
        })
    }
}

impl Grid {
    /// All cells, on the display.
    pub fn all(self, size: Size) -> Area {
        Area {
            width: self.cell.width * size.cols(),
            height: self.cell.height * size.rows(),
            ..self.cell
        }
    }

    /// One cell, within a frame of all cells.
    pub fn tile(self, at: Point) -> Area {
        Area { x: at.col * self.cell.width, y: at.row * self.cell.height, ..self.cell }
    }

    /// The part of that which is the cell's alone.
    pub fn core(self, at: Point) -> Area {
        let (Area { x, y, width, height }, (side, top)) = (self.tile(at), self.fringe);
        Area { x: x + side, y: y + top, width: width - 2 * side, height: height - top }
    }

    /// The pixel in the middle of a cell, on the display.
    pub fn centre(self, at: Point) -> Area {
        let Area { x, y, width, height } = self.tile(at);
        Area {
            x: self.cell.x + x + width / 2,
            y: self.cell.y + y + height / 2,
            width: 1,
            height: 1,
        }
    }
}
