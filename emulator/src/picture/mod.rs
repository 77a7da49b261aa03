//! Pictures beside the cells: decoding them, keeping them, placing them, and drawing what shows.

mod bitmap;
mod blocks;
mod drawing;
mod floating;
mod placeholder;
mod sheets;
pub(crate) mod sixel;
mod storage;
pub(crate) mod transfer;
mod view;

pub use bitmap::{Bitmap, Rgba};
pub use drawing::Pictures;
pub(crate) use floating::{Placement, Selection};
pub(crate) use view::{Area, View};

/// All that a terminal holds of pictures.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Gallery {
    /// The one that was last decoded or found, which the other operations work on.
    pub current: Option<View>,
    pub upload: transfer::Upload,
    /// The colour registers that Sixel pictures share.
    pub registers: sixel::Registers,
    pub storage: storage::Storage,
    pub floating: floating::Floating,
    pub sheets: sheets::Sheets,
}
