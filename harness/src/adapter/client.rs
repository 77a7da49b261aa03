//! Drives an adapter in a child process.

use std::process::Stdio;
use std::time::Duration;

use serde::de::{DeserializeOwned, IgnoredAny};
use vtproof_emulator::{Aspects, Size};
use vtproof_reports::visible;

use super::{Base64, Fed, Hello, PROTOCOL, Refusal, Request};
use crate::error::{Failure, Outcome};
use crate::link::{Port, START_PATIENCE, Snapshot, Wire};
use crate::process::{self, Process};

const QUOTED: usize = 120;

pub struct Client {
    hello: Hello,
    line: Line,
}

struct Line {
    process: Process,
    wire: Wire,
    patience: Duration,
}

impl Client {
    /// An adapter keeps the user's directory and environment, where its library is found.
    pub fn start(command: &str, patience: Duration) -> Outcome<Self> {
        let mut command = process::shell(command);
        command.stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut process = Process::spawn(command)?;
        let mut line =
            Line { wire: Wire::to_child(&mut process)?, process, patience: START_PATIENCE };
        let hello: Hello = line.call(&Request::Hello).map_err(|failure| match failure {
            Failure::Hang(why) => Failure::Unavailable(format!(
                "{why} to `hello`; an adapter answers each line with one line, and flushes it{}",
                line.process.last_words()
            )),
            other => other,
        })?;
        if hello.protocol != PROTOCOL {
            let theirs = hello.protocol;
            return Err(Failure::Unavailable(format!(
                "it speaks protocol {theirs}, and this vtproof {PROTOCOL}"
            )));
        }
        Ok(Self { hello, line: Line { patience, ..line } })
    }
}

impl Line {
    fn call<T: DeserializeOwned>(&mut self, request: &Request) -> Outcome<T> {
        self.wire.send(&serde_json::to_vec(request).map_err(std::io::Error::other)?);
        self.wire.send(b"\n");
        let answer = self.wire.line(self.patience).map_err(|failure| match failure {
            Failure::Crash(_) => Failure::Crash(self.process.epitaph()),
            other => other,
        })?;
        if memchr::memmem::find(&answer, b"\"error\"").is_some()
            && let Ok(Refusal { error }) = serde_json::from_slice(&answer)
        {
            return Err(Failure::Crash(format!(
                "it reported an error: {}",
                visible(error.as_bytes())
            )));
        }
        serde_json::from_slice(&answer).map_err(|cause| {
            let (start, cause) = (
                visible(&answer[..answer.len().min(QUOTED)]),
                visible(cause.to_string().as_bytes()),
            );
            Failure::Crash(format!(
                "it answered `{start}`, which does not fit the protocol: {cause}"
            ))
        })
    }
}

impl Port for Client {
    fn version(&self) -> Option<String> {
        self.hello.version.as_ref().map(|version| visible(version.as_bytes()))
    }

    fn sees(&self) -> Aspects {
        self.hello.sees
    }

    fn reset(&mut self, size: Size) -> Outcome<()> {
        self.line
            .call::<IgnoredAny>(&Request::Reset { rows: size.rows(), cols: size.cols() })
            .map(drop)
    }

    fn feed(&mut self, bytes: &[u8]) -> Outcome<Vec<u8>> {
        self.line.call(&Request::Feed { data: Base64(bytes.into()) }).map(|fed: Fed| fed.replies.0)
    }

    fn snapshot(&mut self, states: &[String]) -> Outcome<Snapshot> {
        self.line.call(&Request::Snapshot { states: states.into() })
    }
}
