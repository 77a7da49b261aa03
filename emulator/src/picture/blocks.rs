//! A bitmap in words: the flat blocks of colour that it is made of.

use std::fmt;
use std::hash::BuildHasher;

use super::{Bitmap, Rgba};

const MOST_NAMED: usize = 12;

struct Block {
    x: usize,
    y: usize,
    width: usize,
    height: usize,
    colour: Rgba,
}

/// As in `0,0 24x12 #ff0000; 24,0 6x12 #0000ff80`, in reading order. Of many, the first few and a hash of all.
impl fmt::Display for Bitmap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (mut blocks, mut has_more) = (Vec::<Block>::new(), false);
        for (y, row) in self.shown_rows() {
            let mut x = 0;
            for run in row.chunk_by(|a, b| a == b) {
                let (width, colour) = (run.len(), run[0]);
                let is_above = |it: &Block| {
                    (it.x, it.y + it.height, it.width, it.colour) == (x, y, width, colour)
                };
                match blocks.iter().position(is_above) {
                    _ if colour[3] == 0 => {}
                    Some(above) => blocks[above].height += 1,
                    None if blocks.len() < MOST_NAMED => {
                        blocks.push(Block { x, y, width, height: 1, colour })
                    }
                    None => has_more = true,
                }
                x += width;
            }
        }
        for (place, Block { x, y, width, height, colour: [red, green, blue, alpha] }) in
            blocks.iter().enumerate()
        {
            write!(
                f,
                "{}{x},{y} {width}x{height} #{red:02x}{green:02x}{blue:02x}",
                if place == 0 { "" } else { "; " }
            )?;
            if *alpha != u8::MAX {
                write!(f, "{alpha:02x}")?;
            }
        }
        if has_more {
            write!(
                f,
                "; and more ({:08x})",
                foldhash::fast::FixedState::default().hash_one(self.pixels()) as u32
            )?;
        }
        Ok(())
    }
}
