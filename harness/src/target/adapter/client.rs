//! Drives an adapter in a child process.

use std::time::Duration;

use serde::de::IgnoredAny;
use vtproof_emulator::{Aspects, Size};
use vtproof_reports::{Base64, visible};
use vtproof_specs::Event;

use super::line::Line;
use super::protocol::{Fed, Hello, PROTOCOL, Request};
use crate::model::{Failure, Outcome};
use crate::platform::{START_TIMEOUT, Scratch};
use crate::target::port::{Port, Snapshot};

pub struct Client {
    hello: Hello,
    line: Line,
    _files: Option<Scratch>,
}

impl Client {
    pub fn start(command: &str, timeout: Duration, files: Option<Scratch>) -> Outcome<Self> {
        let mut line = Line::start(command, START_TIMEOUT)?;
        let hello: Hello = line.call(&Request::Hello).map_err(|failure| match failure {
            Failure::Hang(why) => Failure::Hang(line.process.with_stderr(&format!(
                "{why} to `hello`; an adapter answers each line with one line, and flushes it"
            ))),
            other => other,
        })?;
        if hello.protocol != PROTOCOL {
            let theirs = hello.protocol;
            return Err(Failure::Unavailable(format!(
                "it speaks protocol {theirs}, and this vtproof {PROTOCOL}"
            )));
        }
        line.timeout = timeout;
        Ok(Self { hello, line, _files: files })
    }
}

impl Port for Client {
    fn version(&self) -> Option<String> {
        self.hello.version.as_ref().map(|version| visible(version.as_bytes()))
    }

    fn stderr(&self) -> String {
        self.line.process.stderr()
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

    fn is_isolated(&self) -> bool {
        self.hello.isolated
    }

    fn takes_input(&self) -> bool {
        self.hello.input
    }

    fn input(&mut self, event: &Event) -> Outcome<Vec<u8>> {
        self.line.call(&Request::Input(event.clone())).map(|fed: Fed| fed.replies.0)
    }

    fn can_resize(&self) -> bool {
        self.hello.resize
    }

    fn resize(&mut self, size: Size) -> Outcome<Vec<u8>> {
        self.line
            .call(&Request::Resize { rows: size.rows(), cols: size.cols() })
            .map(|fed: Fed| fed.replies.0)
    }

    fn snapshot(&mut self, states: &[String]) -> Outcome<Snapshot> {
        self.line.call(&Request::Snapshot { states: states.into() })
    }
}
