//! The pictures that are kept by their ids, to be placed later.

use std::collections::VecDeque;
use std::sync::Arc;

use super::Bitmap;

/// Past either, the oldest go.
pub(super) const MAX_PIXELS: usize = 4 * Bitmap::MAX_PIXELS;
pub(super) const MAX_PICTURES: usize = 1024;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Storage(VecDeque<(u32, Arc<Bitmap>)>);

impl Storage {
    /// Gives the ids of those that went to make room.
    pub fn insert(&mut self, id: u32, bitmap: Arc<Bitmap>) -> Vec<u32> {
        self.retain(|it| it != id);
        self.0.push_back((id, bitmap));
        let mut dropped = Vec::new();
        while self.0.len() > MAX_PICTURES
            || self.0.iter().map(|it| it.1.pixels().len()).sum::<usize>() > MAX_PIXELS
        {
            dropped.extend(self.0.pop_front().map(|it| it.0));
        }
        dropped
    }

    pub fn get(&self, id: u32) -> Option<Arc<Bitmap>> {
        self.0.iter().find(|it| it.0 == id).map(|it| it.1.clone())
    }

    pub fn retain(&mut self, keep: impl Fn(u32) -> bool) {
        self.0.retain(|it| keep(it.0));
    }
}
