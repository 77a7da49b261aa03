//! What holds of the reference for any input, in every profile.

use std::sync::{Arc, LazyLock};

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};
use vtproof_emulator::{Program, Screen, Size, Terminal};
use vtproof_specs::Catalogue;

static CATALOGUE: LazyLock<Arc<Catalogue>> = LazyLock::new(|| Catalogue::load(&[]).unwrap().into());
static PROGRAMS: LazyLock<Vec<Arc<Program>>> = LazyLock::new(|| {
    CATALOGUE.profiles.keys().map(|id| Program::compile(CATALOGUE.clone(), id).unwrap()).collect()
});

fn sequence() -> impl Strategy<Value = Vec<u8>> {
    let value = prop_oneof![8 => 0..12u32, 2 => 0..300u32, 1 => Just(i32::MAX as u32)];
    let values = prop::collection::vec(prop::option::of(value), 0..8);
    (any::<Index>(), values, "[ -~]{0,12}").prop_map(|(entry, values, text)| {
        let entry = &CATALOGUE.entries[entry.index(CATALOGUE.entries.len())];
        entry.shape().encode(&values, text.as_bytes())
    })
}

fn stream() -> impl Strategy<Value = Vec<u8>> {
    let fragments =
        ["\x1b", "\x1b[", "\x1b]", "\x1bP", "\x1b\\", ";", ":", "\u{9b}", "中", "\u{301}", "\r\n"];
    let piece = prop_oneof![
        6 => sequence(),
        2 => "[ -~]{1,20}".prop_map(String::into_bytes),
        2 => select(fragments.to_vec()).prop_map(Vec::from),
        1 => prop::collection::vec(any::<u8>(), 1..8),
    ];
    prop::collection::vec(piece, 1..60).prop_map(|pieces| pieces.concat())
}

fn terminal() -> impl Strategy<Value = Terminal> {
    (any::<Index>(), 1..8usize, 1..14usize).prop_map(|(profile, rows, cols)| {
        Terminal::new(profile.get(&PROGRAMS).clone(), Size::new(rows, cols).unwrap())
    })
}

fn state(mut terminal: Terminal) -> (Screen, Vec<u8>, bool, Vec<Option<String>>) {
    let variables = CATALOGUE.variables.keys().map(|name| terminal.state(name)).collect();
    (terminal.screen(), terminal.take_replies(), terminal.is_idle(), variables)
}

proptest! {
    #![proptest_config(Config {
        cases: 1500,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn any_split_gives_the_same_state(blank in terminal(), bytes in stream(), cut in 1..9usize) {
        let (mut whole, mut split, mut explained) = (blank.clone(), blank.clone(), blank);
        whole.feed(&bytes);
        bytes.chunks(cut).for_each(|chunk| split.feed(chunk));
        explained.explain(&bytes);
        let whole = state(whole);
        prop_assert_eq!(&whole, &state(split));
        prop_assert_eq!(&whole, &state(explained));
    }

    #[test]
    fn noise_leaves_the_cursor_on_the_screen(
        mut terminal in terminal(),
        bytes in prop_oneof![stream(), prop::collection::vec(any::<u8>(), 0..600)],
    ) {
        terminal.feed(&bytes);
        let screen = terminal.screen();
        prop_assert!(screen.get(screen.cursor).is_some());
    }

    #[test]
    fn pieces_cover_the_stream(mut terminal in terminal(), bytes in stream()) {
        let pieces = terminal.explain(&bytes);
        let joined: Vec<u8> = pieces.iter().flat_map(|it| &bytes[it.range.clone()]).copied().collect();
        prop_assert_eq!(joined, bytes);
    }

    #[test]
    fn a_screen_looks_the_same_after_json(mut terminal in terminal(), bytes in stream()) {
        terminal.feed(&bytes);
        let screen = terminal.screen();
        let back: Screen = serde_json::from_str(&serde_json::to_string(&screen).unwrap()).unwrap();
        prop_assert!(screen.differences(&back, vtproof_emulator::Aspects::all()).is_empty());
    }
}
