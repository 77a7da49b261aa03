//! Prints one character many times, as REP does, in a time that the screen bounds and not the count.

use super::Machine;

impl Machine<'_> {
    /// Has the effect of `times` calls of [`Machine::print_char`].
    ///
    /// Once the character has filled the screen, another row of it changes nothing, and all further
    /// whole rows can be skipped. Wrapping is a routine that an overlay may replace, so this is not
    /// assumed: the state is compared before and after one row, at doubling intervals.
    pub(super) fn print_repeated(&mut self, code: char, times: usize) {
        let (mut left, mut rows_printed) = (times, 0);
        let mut next_comparison = self.state.size.rows() + 1;
        while left > 0 {
            if rows_printed < next_comparison {
                left -= self.print_to_row_end(code, left);
            } else {
                left -= self.print_row_and_skip_repeats(code, left);
                next_comparison *= 2;
            }
            rows_printed += 1;
        }
    }

    /// Prints at least one copy and at most `limit`, up to the end of a row. Returns how many.
    fn print_to_row_end(&mut self, code: char, limit: usize) -> usize {
        self.print_char(code);
        1 + self.state.write_copies(code, self.view().translate(code), limit - 1)
    }

    /// As [`Machine::print_to_row_end`]. If that changes nothing, the whole rows that would follow
    /// count as printed, and are charged the fuel that they would take.
    fn print_row_and_skip_repeats(&mut self, code: char, limit: usize) -> usize {
        let (before, fuel_before) = (self.state.checkpoint(), self.fuel);
        let per_row = self.print_to_row_end(code, limit);
        if !self.state.is_at(&before) {
            return per_row;
        }
        let fuel_per_row = fuel_before - self.fuel;
        let affordable = self.fuel.checked_div(fuel_per_row).unwrap_or(usize::MAX);
        let skipped = (limit / per_row - 1).min(affordable);
        self.fuel -= skipped * fuel_per_row;
        per_row * (1 + skipped)
    }
}

#[cfg(test)]
mod tests {
    use std::sync::{Arc, LazyLock};

    use proptest::prelude::*;
    use proptest::sample::select;
    use proptest::test_runner::{Config, RngSeed};
    use vtproof_specs::{Catalogue, TextFile};

    use super::*;
    use crate::machine::FUEL;
    use crate::parser::Parser;
    use crate::state::State;
    use crate::{Program, Size};

    /// Steps for `wrap` whose effect does not repeat with each row, or lies outside the screen.
    const OTHER_WRAPS: [&str; 4] = [
        "[set: { wraps: wraps + 1 }, line_down, move: { col: left }]",
        "[set: { bold: not bold, single_shift: 2 }, line_down, move: { col: left }]",
        "[reply: w, line_down, move: { col: left }]",
        "[move: { row: row % rows + 1, col: 1 }]",
    ];

    /// The built-in program, then one for each of [`OTHER_WRAPS`].
    static PROGRAMS: LazyLock<Vec<Arc<Program>>> = LazyLock::new(|| {
        let overlays = OTHER_WRAPS.map(|steps| {
            let text =
                format!("{{ variables: {{ wraps: 0 }}, routines: {{ wrap: {{ do: {steps} }} }} }}");
            vec![vec![TextFile { name: "wrap.yaml".into(), text }]]
        });
        let catalogues = [Vec::new()].into_iter().chain(overlays).map(Catalogue::with_overlays);
        catalogues.map(|it| Program::compile(it.unwrap().into(), "xterm").unwrap()).collect()
    });

    fn state_after(program: &Program, size: Size, bytes: &str) -> State {
        let mut state = State::new(&program.symbols.initial, program.symbols.groups.len(), size);
        Parser::default().feed(bytes.as_bytes(), &mut Machine::new(program, &mut state, None));
        state
    }

    /// Text, and whatever changes how text is printed.
    fn set_up() -> impl Strategy<Value = String> {
        let fixed = vec![
            "\x1b[4h",
            "\x1b[?7l",
            "\x1b[?6h",
            "\x1b[?5i",
            "\x1b#6",
            "\x1b#8",
            "\x1b(0",
            "\x1b*0\x1bN",
            "\x1b[1;44m",
            "\x1b[?1049h",
        ];
        let with_pair = |before: &'static str, after: char| {
            (1..8, 1..13).prop_map(move |(a, b): (u8, u8)| format!("{before}{a};{b}{after}"))
        };
        let piece = prop_oneof![
            4 => select(fixed).prop_map(String::from),
            3 => "[ab中\u{301}]{1,30}",
            3 => with_pair("\x1b[", 'H'),
            1 => with_pair("\x1b[", 'r'),
            2 => with_pair("\x1b[?69h\x1b[", 's'),
        ];
        prop::collection::vec(piece, 0..10).prop_map(|pieces| pieces.concat())
    }

    proptest! {
        #![proptest_config(Config {
            cases: 5000,
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..Config::default()
        })]

        #[test]
        fn it_equals_printing_one_at_a_time(
            program in prop_oneof![2 => Just(0), 1 => 1..=OTHER_WRAPS.len()],
            (rows, cols) in (1..7usize, 1..12usize),
            set_up in set_up(),
            code in select(vec!['q', 'q', 'é', '中', '中', '\u{301}', '\u{7f}']),
            times in prop_oneof![0..30usize, 0..700usize],
            fuel in prop_oneof![3 => Just(FUEL), 1 => 0..60usize],
        ) {
            let program = &PROGRAMS[program];
            let start = state_after(program, Size::new(rows, cols).unwrap(), &set_up);
            let (mut fast_state, mut plain_state) = (start.clone(), start);
            let mut fast = Machine { fuel, ..Machine::new(program, &mut fast_state, None) };
            let mut plain = Machine { fuel, ..Machine::new(program, &mut plain_state, None) };
            fast.print_repeated(code, times);
            (0..times).for_each(|_| plain.print_char(code));
            prop_assert_eq!(fast.fuel, plain.fuel);
            prop_assert_eq!(fast_state.screen(), plain_state.screen());
            prop_assert!(fast_state == plain_state, "the states differ outside the screen");
        }
    }

    #[test]
    fn rows_are_skipped_once_the_screen_is_full() {
        let program = &PROGRAMS[0];
        let mut state = state_after(program, Size::DEFAULT, &"a".repeat(80 * 24));
        let mut machine = Machine::new(program, &mut state, None);
        machine.print_to_row_end('a', 80);
        assert_eq!(machine.print_row_and_skip_repeats('a', 8005), 8000);
        assert_eq!(machine.print_row_and_skip_repeats('b', 8005), 80);
    }
}
