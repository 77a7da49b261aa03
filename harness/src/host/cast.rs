//! Writes an asciicast of version 2. A key or the mouse is a marker, as in `<key Up>`.

use std::time::Instant;

use serde_json::json;
use vtproof_corpus::Part;
use vtproof_emulator::Size;

pub struct Cast {
    pub text: String,
    start: Instant,
    /// The start of a character whose end has not come.
    unfinished: Vec<u8>,
}

impl Cast {
    pub fn new(size: Size) -> Self {
        let text =
            format!("{{\"version\":2,\"width\":{},\"height\":{}}}\n", size.cols(), size.rows());
        Self { text, start: Instant::now(), unfinished: Vec::new() }
    }

    pub fn add(&mut self, part: &Part) {
        let (code, data) = match part {
            Part::Output(bytes) => ("o", self.whole_characters(bytes)),
            Part::Resize(size) => ("r", size.to_string()),
            Part::Input(event) => ("m", format!("<{event}>")),
            _ => return,
        };
        let time = (self.start.elapsed().as_secs_f64() * 100.0).round() / 100.0;
        self.text += &format!("{}\n", json!([time, code, data]));
    }

    fn whole_characters(&mut self, more: &[u8]) -> String {
        let mut bytes = [&self.unfinished, more].concat();
        let end = bytes.utf8_chunks().last().map_or(0, |it| it.invalid().len());
        self.unfinished = bytes.split_off(bytes.len() - end);
        String::from_utf8_lossy(&bytes).into()
    }
}
