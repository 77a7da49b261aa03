//! A part of a bitmap, at the size at which it is shown.

use std::sync::Arc;

use super::{Bitmap, Rgba};

/// In pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Area {
    pub x: usize,
    pub y: usize,
    pub width: usize,
    pub height: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct View {
    pub bitmap: Arc<Bitmap>,
    source: Area,
    pub width: usize,
    pub height: usize,
}

impl View {
    /// Nothing, if the bitmap has no pixels.
    pub fn of(bitmap: impl Into<Arc<Bitmap>>) -> Option<Self> {
        let bitmap = bitmap.into();
        let (width, height) = (bitmap.width(), bitmap.height());
        (width * height > 0).then_some(Self {
            bitmap,
            source: Area { x: 0, y: 0, width, height },
            width,
            height,
        })
    }

    /// The part of its bitmap that lies within an area, at its own size. A side of 0 reaches to the edge.
    pub fn cropped(self, Area { x, y, width, height }: Area) -> Option<Self> {
        let side = |start: usize, length: usize, whole: usize| {
            let left = whole.checked_sub(start).filter(|it| *it > 0)?;
            Some(if length == 0 { left } else { length.min(left) })
        };
        let (width, height) =
            (side(x, width, self.bitmap.width())?, side(y, height, self.bitmap.height())?);
        Some(Self { source: Area { x, y, width, height }, width, height, ..self })
    }

    /// A side of 0 follows the other. With `keeps_shape`, it takes as much of both as it can undistorted.
    pub fn scaled(self, width: usize, height: usize, keeps_shape: bool) -> Self {
        let follow = |given: usize, from: usize, to: usize| {
            ((given * to + from / 2) / from).clamp(1, i32::MAX as usize)
        };
        let by_width = (width, follow(width, self.source.width, self.source.height));
        let by_height = (follow(height, self.source.height, self.source.width), height);
        let (width, height) = match (width, height) {
            (0, 0) => (self.source.width, self.source.height),
            (_, 0) => by_width,
            (0, _) => by_height,
            _ if keeps_shape && by_width.1 <= height => by_width,
            _ if keeps_shape => by_height,
            both => both,
        };
        Self { width, height, ..self }
    }

    /// The nearest pixel of the source; a transparent one beyond the view.
    pub fn get(&self, x: usize, y: usize) -> Rgba {
        let Area { x: left, y: top, width, height } = self.source;
        match x < self.width && y < self.height {
            true => self.bitmap.get(left + x * width / self.width, top + y * height / self.height),
            false => [0; 4],
        }
    }

    /// How far from an edge a terminal's own way of scaling may reach.
    pub fn blur(&self) -> usize {
        let scale =
            self.width.div_ceil(self.source.width).max(self.height.div_ceil(self.source.height));
        if (self.width, self.height) == (self.source.width, self.source.height) {
            0
        } else {
            1 + scale / 2
        }
    }
}
