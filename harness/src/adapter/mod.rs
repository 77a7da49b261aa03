//! The adapter protocol: one JSON object a line, answered by one line. It is described in the
//! manual's page "Adapters".

mod client;
mod line;
mod server;

pub use client::Client;
pub use line::Line;
use serde::{Deserialize, Serialize};
pub use server::serve;
use vtproof_emulator::Aspects;
use vtproof_reports::Base64;

use vtproof_specs::Event;

const PROTOCOL: u32 = 1;

#[derive(Serialize, Deserialize)]
#[serde(tag = "op", rename_all = "lowercase")]
enum Request {
    Hello,
    Reset {
        rows: usize,
        cols: usize,
    },
    Feed {
        data: Base64,
    },
    Input(Event),
    Snapshot {
        #[serde(default)]
        states: Vec<String>,
    },
}

#[derive(Serialize, Deserialize)]
struct Hello {
    protocol: u32,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    version: Option<String>,
    sees: Aspects,
    #[serde(default)]
    input: bool,
}

#[derive(Serialize, Deserialize)]
struct Fed {
    #[serde(default)]
    replies: Base64,
}

/// What an adapter answers to a request that it cannot serve.
#[derive(Serialize, Deserialize)]
struct Refusal {
    error: String,
}
