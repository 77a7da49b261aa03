//! The adapter protocol: one JSON object a line, answered by one line. It is described in the
//! manual's page "Adapters".

mod client;
mod server;

use base64::prelude::*;
pub use client::Client;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
pub use server::serve;
use vtproof_emulator::Aspects;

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

#[derive(Default)]
struct Base64(Vec<u8>);

impl Serialize for Base64 {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&BASE64_STANDARD.encode(&self.0))
    }
}

impl<'de> Deserialize<'de> for Base64 {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let bytes = BASE64_STANDARD.decode(String::deserialize(deserializer)?);
        bytes.map(Self).map_err(|cause| serde::de::Error::custom(format!("bad base64: {cause}")))
    }
}
