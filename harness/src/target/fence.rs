//! A fence is a run of queries that the target always answers. Once its answers are in, so are
//! the replies to all that came before it, and a missing reply has cost no time-out.

use regex::bytes::Regex;

use crate::model::Answer;

#[derive(Clone, Copy)]
struct Query {
    bytes: &'static str,
    /// The answer, after its CSI.
    answer: &'static str,
}

const ATTRIBUTES: Query = Query { bytes: "\x1b[c", answer: r"\??[0-9;]*c" };
const POSITION: Query = Query { bytes: "\x1b[6n", answer: r"-?[0-9]+;-?[0-9]+R" };
const STATUS: Query = Query { bytes: "\x1b[5n", answer: r"[0-9]n" };

/// Ends a string, VT52 mode and printer controller mode, each of which swallows a fence.
pub const RELEASE: &str = "\x18\x1b\\\x1b<\x1b[4i";

#[derive(Clone)]
pub struct Fence {
    pub bytes: Vec<u8>,
    answer: Regex,
}

impl Fence {
    /// Each fence worth trying, with the one that frees a target which swallowed it. Their
    /// patterns differ from each other and from what a case is likely to ask.
    pub fn candidates() -> impl Iterator<Item = (Self, Self)> {
        let pairs = [(ATTRIBUTES, POSITION), (STATUS, POSITION), (ATTRIBUTES, STATUS)];
        pairs
            .into_iter()
            .map(|(a, b)| (Self::new("", &[a, b, b]), Self::new(RELEASE, &[b, a, a, a])))
    }

    fn new(lead: &str, queries: &[Query]) -> Self {
        let bytes =
            queries.iter().fold(lead.to_string(), |all, query| all + query.bytes).into_bytes();
        let answers: String =
            queries.iter().map(|it| format!(r"(?:\x1b\[|\xc2?\x9b){}", it.answer)).collect();
        Self {
            bytes,
            answer: Regex::new(&format!("(?-u){answers}")).expect("the patterns above are valid"),
        }
    }

    /// Its bytes, less any that free a terminal.
    pub fn queries(&self) -> Vec<u8> {
        self.bytes.strip_prefix(RELEASE.as_bytes()).unwrap_or(&self.bytes).into()
    }

    /// Where its last answer starts, if there are at least `count`.
    pub fn answered(&self, inbox: &[u8], count: usize) -> Option<usize> {
        self.answer.find_iter(inbox).skip(count - 1).last().map(|found| found.start())
    }

    /// What came before each of its answers, and then what is left.
    pub fn split(&self, inbox: &[u8]) -> (Vec<Answer>, Vec<u8>) {
        let mut start = 0;
        let answer = |found: regex::bytes::Match| {
            let replies = inbox[std::mem::replace(&mut start, found.end())..found.start()].to_vec();
            Answer { replies, fence: found.as_bytes().into(), ..Answer::default() }
        };
        (self.answer.find_iter(inbox).map(answer).collect(), inbox[start..].to_vec())
    }
}
