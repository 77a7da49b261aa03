//! The adapter protocol: one JSON object a line, answered by one line. It is described in the
//! manual's page "Adapters".

use serde::{Deserialize, Serialize};
use vtproof_emulator::Aspects;
use vtproof_reports::Base64;
use vtproof_specs::Event;

pub const PROTOCOL: u32 = 1;

#[derive(Serialize, Deserialize)]
#[serde(tag = "op", rename_all = "lowercase")]
pub enum Request {
    Hello,
    Reset {
        rows: usize,
        cols: usize,
    },
    Feed {
        data: Base64,
    },
    Input(Event),
    Resize {
        rows: usize,
        cols: usize,
    },
    Snapshot {
        #[serde(default)]
        states: Vec<String>,
    },
}

#[derive(Serialize, Deserialize)]
pub struct Hello {
    pub protocol: u32,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub version: Option<String>,
    pub sees: Aspects,
    #[serde(default)]
    pub input: bool,
    #[serde(default)]
    pub resize: bool,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub isolated: bool,
}

#[derive(Serialize, Deserialize)]
pub struct Fed {
    #[serde(default)]
    pub replies: Base64,
}

/// What an adapter answers to a request that it cannot serve.
#[derive(Serialize, Deserialize)]
pub struct Refusal {
    pub error: String,
}
