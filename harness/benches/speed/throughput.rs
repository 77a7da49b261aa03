//! The reference beside `alacritty_terminal`, on the same bytes and an 80x24 screen.

use std::hint::black_box;
use std::time::Instant;

use alacritty_terminal::event::VoidListener;
use alacritty_terminal::term::test::TermSize;
use alacritty_terminal::term::{Config, Term};
use alacritty_terminal::vte::ansi::Processor;
use vtproof_emulator::{Program, Size, Terminal};
use vtproof_specs::Catalogue;

const LENGTH: usize = 4 << 20;
const WRITE: usize = 1 << 16;
/// They take turns, and the best turn of each counts.
const TURNS: usize = 9;

fn repeated(mut piece: impl FnMut(&mut fastrand::Rng) -> Vec<u8>) -> Vec<u8> {
    let (mut random, mut bytes) = (fastrand::Rng::with_seed(1), Vec::new());
    while bytes.len() < LENGTH {
        bytes.extend(piece(&mut random));
    }
    bytes
}

fn line(random: &mut fastrand::Rng, alphabet: &str, longest: usize) -> String {
    let alphabet: Vec<_> = alphabet.chars().collect();
    let letters =
        (0..random.usize(longest / 2..=longest)).map(|_| alphabet[random.usize(..alphabet.len())]);
    String::from_iter(letters) + "\r\n"
}

fn recordings() -> Vec<u8> {
    let directory = concat!(env!("CARGO_MANIFEST_DIR"), "/../corpus/recordings");
    let mut paths: Vec<_> =
        std::fs::read_dir(directory).unwrap().map(|it| it.unwrap().path()).collect();
    paths.sort();
    paths
        .iter()
        .flat_map(|path| [std::fs::read(path).unwrap(), b"\x1bc".into()])
        .flatten()
        .collect()
}

fn workloads() -> [(&'static str, Vec<u8>); 5] {
    let (latin, recordings) = ("abcdefghijklmnopqrstuvwxyz     ", recordings());
    let styled = |random: &mut fastrand::Rng| {
        let (style, fg, bg) =
            (random.choice([0, 1, 3, 4, 7]).unwrap(), random.u8(..), random.u8(..));
        format!("\x1b[{style};38;5;{fg};48;5;{bg}m{}", random.lowercase()).into()
    };
    let in_region = |random: &mut fastrand::Rng| {
        let lines: String = (0..50).map(|_| line(random, latin, 8)).collect();
        format!("\x1b[{};24r\x1b[24H{lines}", random.u8(1..3)).into()
    };
    [
        ("plain text", repeated(|random| line(random, latin, 100).into())),
        ("dense SGR", repeated(styled)),
        ("scrolling", repeated(in_region)),
        ("Unicode", repeated(|random| line(random, "éñüжщλπ─│┌日本語한글😀 ab", 50).into())),
        ("recordings", repeated(|_| recordings.clone())),
    ]
}

fn megabytes_a_second(bytes: &[u8], feed: impl FnMut(&[u8])) -> f64 {
    let start = Instant::now();
    bytes.chunks(WRITE).for_each(feed);
    bytes.len() as f64 / 1e6 / start.elapsed().as_secs_f64()
}

pub fn run() {
    let program = Program::compile(Catalogue::load(&[]).unwrap().into(), "xterm").unwrap();
    for (name, bytes) in workloads() {
        let (mut ours, mut theirs) = (0f64, 0f64);
        for _ in 0..TURNS {
            let mut reference = Terminal::new(program.clone(), Size::DEFAULT);
            ours = ours.max(megabytes_a_second(&bytes, |write| reference.feed(write)));
            // As much history as the reference keeps.
            let config = Config { scrolling_history: 1000, ..Config::default() };
            let mut term = Term::new(config, &TermSize::new(80, 24), VoidListener);
            let mut parser: Processor = Processor::new();
            theirs =
                theirs.max(megabytes_a_second(&bytes, |write| parser.advance(&mut term, write)));
            black_box((reference, term));
        }
        let what = format!("{name}: {ours:.0} MB/s over alacritty_terminal's {theirs:.0}");
        super::at_least(&what, ours / theirs, 1.2);
    }
}
