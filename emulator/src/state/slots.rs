//! The variables that the emulator itself reads or keeps. They have the first slots.

macro_rules! slots {
    ($($name:ident)*) => {
        pub(crate) const NAMES: &[&str] = &[$(stringify!($name)),*];
        slots!(@from 0; $($name)*);
    };
    (@from $index:expr; $name:ident $($rest:ident)*) => {
        // Some are reached only as part of a run, such as the pen's flags.
        #[allow(dead_code)]
        pub(crate) const $name: usize = $index;
        slots!(@from $name + 1; $($rest)*);
    };
    (@from $index:expr;) => {};
}

slots! {
    ROW COL PENDING_WRAP TOP BOTTOM LEFT RIGHT PAGE
    ROWS COLS COUNT
    AUTOWRAP INSERT
    BOLD FAINT ITALIC BLINK INVERSE CONCEALED STRIKE OVERLINE LINK PROTECTED
    UNDERLINE FG BG UNDERLINE_COLOUR LINK_TARGET ERASE_WITH_COLOUR KEEPS_HISTORY
    G0 G1 G2 G3 GL GR SINGLE_SHIFT RESERVED_CHAR LAST_CHAR LAST_WIDTH
    MAX_MARKS JOINS_CLUSTERS EMOJI_SELECTOR_WIDENS TEXT_SELECTOR_NARROWS STRICT_CLUSTERS
    CELL_WIDTH CELL_HEIGHT PICTURE_WIDTH PICTURE_HEIGHT LAST_BAND PLACEMENTS
    UTF8 C1_CONTROLS VT52 TEK QUOTED_PARAMS MAX_PARAMS EIGHT_BIT_REPLIES
}

/// These must stay within the screen.
pub(crate) const GEOMETRY: std::ops::RangeInclusive<usize> = ROW..=PAGE;
pub(crate) const READ_ONLY: std::ops::RangeInclusive<usize> = ROWS..=COUNT;
/// In the order of the bits of `Attributes`.
pub(crate) const PEN_FLAGS: std::ops::RangeInclusive<usize> = BOLD..=PROTECTED;
