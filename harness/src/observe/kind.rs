//! The channels, as `--channel` names them.

use std::sync::Arc;

use clap::ValueEnum;

use super::channel::Channel;
use super::{checksum, command, direct, outer};
use crate::model::Outcome;
use crate::target::Executor;

/// After the queries, the most exact comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum ChannelKind {
    Queries,
    Direct,
    Checksum,
    Outer,
    #[cfg(feature = "x11")]
    Pixels,
    Command,
}

impl ChannelKind {
    pub fn name(self) -> String {
        self.to_possible_value().iter().map(|it| it.get_name()).collect()
    }

    /// The channel, if the target has it. The queries read no cells, and are always used.
    pub(super) fn detect(self, executor: &mut dyn Executor) -> Outcome<Option<Arc<dyn Channel>>> {
        match self {
            Self::Queries => Ok(None),
            Self::Direct => direct::detect(executor),
            Self::Checksum => checksum::detect(executor),
            Self::Outer => outer::detect(executor),
            #[cfg(feature = "x11")]
            Self::Pixels => super::pixels::detect(executor),
            Self::Command => command::detect(executor),
        }
    }

    /// It starts a process for each look, so it is not tried where another channel sees the text.
    pub(super) fn is_last_resort(self) -> bool {
        self == Self::Command
    }

    pub(super) fn reads_frames(self) -> bool {
        #[cfg(feature = "x11")]
        if self == Self::Pixels {
            return true;
        }
        false
    }
}
