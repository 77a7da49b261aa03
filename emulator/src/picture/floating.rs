//! Placements: stored pictures that lie over or under the cells, and that text does not change.

use std::ops::RangeInclusive;

use super::View;
use super::storage::MAX_PICTURES;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Placement {
    pub view: View,
    pub picture: u32,
    /// 0, if it has none.
    pub id: u32,
    pub page: i32,
    /// The cell that it starts in, from 1. Without one it shows only through placeholders.
    pub at: Option<[i32; 2]>,
    /// Its x and y within that cell.
    pub offset: [usize; 2],
    /// How many rows and columns it takes.
    pub cells: [i32; 2],
    /// How many of those rows a margin has cut off, at the top and at the bottom.
    pub cut: [i32; 2],
    pub z: i32,
}

/// Which placements are meant. All of its conditions must hold.
pub(crate) struct Selection {
    pub pictures: RangeInclusive<u32>,
    pub id: Option<u32>,
    /// A page, and the top, left, bottom and right of cells that a placement must touch there.
    pub touching: Option<(i32, [i32; 4])>,
    pub z: Option<i32>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Floating(pub Vec<Placement>);

impl Placement {
    /// The first and the last of its rows that show.
    pub fn rows(&self) -> Option<[i32; 2]> {
        let [row, _] = self.at?;
        Some([row + self.cut[0], row + self.cells[0] - 1 - self.cut[1]])
    }

    fn is_among(&self, it: &Selection) -> bool {
        let touches = |(page, [top, left, bottom, right]): (i32, [i32; 4])| {
            self.rows().zip(self.at).is_some_and(|([first, last], [_, col])| {
                self.page == page
                    && first <= bottom
                    && last >= top
                    && col <= right
                    && col + self.cells[1] > left
            })
        };
        it.pictures.contains(&self.picture)
            && it.id.is_none_or(|id| id == self.id)
            && it.z.is_none_or(|z| z == self.z)
            && it.touching.is_none_or(touches)
    }
}

impl Floating {
    /// It replaces one of the same picture and id.
    pub fn place(&mut self, new: Placement) {
        self.0.retain(|it| new.id == 0 || (it.picture, it.id) != (new.picture, new.id));
        self.0.drain(..(self.0.len() + 1).saturating_sub(MAX_PICTURES));
        self.0.push(new);
    }

    /// Gives the pictures of those that went.
    pub fn remove(&mut self, selection: &Selection) -> Vec<u32> {
        self.0.extract_if(.., |it| it.is_among(selection)).map(|it| it.picture).collect()
    }

    pub fn shows(&self, picture: u32) -> bool {
        self.0.iter().any(|it| it.picture == picture)
    }

    /// Moves those that lie wholly between two rows down, or up if `by` is negative, and cuts them there.
    /// Without a `bottom`, all move and none is cut below.
    pub fn scroll(&mut self, page: i32, top: i32, bottom: Option<i32>, by: i32) {
        self.0.retain_mut(|it| {
            let (Some([first, last]), Some([row, _])) =
                (it.rows().filter(|_| it.page == page), &mut it.at)
            else {
                return true;
            };
            let bottom = bottom.unwrap_or(i32::MAX / 2);
            if first >= top && last <= bottom {
                *row += by;
                it.cut = [
                    it.cut[0] + (top - first - by).max(0),
                    it.cut[1] + (last + by - bottom).max(0),
                ];
            }
            it.cut[0] + it.cut[1] < it.cells[0]
        });
    }
}
