//! How to fence and reset one kind of terminal.

use std::sync::LazyLock;

use vtproof_emulator::Size;

use super::fence::Fence;
use super::reply;
use crate::model::Answer;

#[derive(Clone)]
pub struct Handshake {
    pub(super) fence: Fence,
    /// Frees a terminal that has swallowed the fence, and fences that.
    pub(super) rescue: Fence,
    /// Resets, asks what shows whether that took, and resets what asking changed.
    pub reset: Vec<u8>,
    /// What a new instance answers to `reset`.
    pub clean: Vec<u8>,
    pub size: Size,
    /// It ignores RIS or dies of it, so `reset` takes back only what it spells out.
    pub lacks_full_reset: bool,
}

impl Handshake {
    /// One for each fence that is worth a try, with no reset yet.
    pub fn candidates() -> impl Iterator<Item = Self> {
        static FENCES: LazyLock<Vec<(Fence, Fence)>> =
            LazyLock::new(|| Fence::candidates().collect());
        FENCES.iter().cloned().map(|(fence, rescue)| Self {
            fence,
            rescue,
            reset: vec![],
            clean: vec![],
            size: Size::DEFAULT,
            lacks_full_reset: false,
        })
    }
}

/// Takes bytes through every reader of replies.
pub fn read_replies(bytes: &[u8]) {
    reply::positions(bytes);
    for handshake in Handshake::candidates() {
        handshake.rescue.answered(bytes, 1);
        let (answers, rest) = handshake.fence.split(bytes);
        let whole: Vec<u8> = answers.iter().flat_map(Answer::bytes).chain(rest).collect();
        assert_eq!(whole, bytes);
    }
}
