//! A Rust terminal under vtproof. In your own project, put the body of `main` in a `#[test]`.

use vtproof::{Aspects, Cell, Check, Emulator, Point, Screen, Size, Style};

/// It knows text, CR, BS and CUP, and skips other control sequences.
pub struct Typewriter {
    screen: Screen,
    sequence: Option<String>,
}

impl Default for Typewriter {
    fn default() -> Self {
        Self { screen: Screen::new(Size::DEFAULT), sequence: None }
    }
}

impl Typewriter {
    fn take(&mut self, c: char) {
        let (size, at) = (self.screen.size(), self.screen.cursor);
        let (row, col) = match (self.sequence.take(), c) {
            (_, '\x1b') => return self.sequence = Some(String::new()),
            (Some(sequence), 'H') => {
                let mut numbers =
                    sequence.trim_start_matches('[').split(';').map(|it| it.parse().unwrap_or(1));
                let mut next = || usize::max(numbers.next().unwrap_or(1), 1) - 1;
                (next(), next())
            }
            (Some(sequence), ..'@' | '[') => return self.sequence = Some(format!("{sequence}{c}")),
            (None, '\r') => (at.row, 0),
            (None, '\x08') => (at.row, at.col.saturating_sub(1)),
            (None, ' '..='~') => {
                self.screen[at] = Cell::new(c, Style::default());
                (at.row, at.col + 1)
            }
            _ => return,
        };
        self.screen.cursor = Point { row: row.min(size.rows() - 1), col: col.min(size.cols() - 1) };
    }
}

impl Emulator for Typewriter {
    fn sees(&self) -> Aspects {
        Aspects::TEXT | Aspects::CURSOR
    }

    fn reset(&mut self, size: Size) {
        *self = Self { screen: Screen::new(size), sequence: None };
    }

    fn feed(&mut self, bytes: &[u8]) -> Vec<u8> {
        bytes.iter().for_each(|byte| self.take(char::from(*byte)));
        Vec::new()
    }

    fn screen(&self) -> Screen {
        self.screen.clone()
    }
}

pub fn main() -> Result<(), vtproof::Error> {
    let report = Check::new().only("CR").only("CUP").run("typewriter", Typewriter::default)?;
    print!("{}", vtproof::describe(&report));
    assert!(report.cases.iter().all(|case| !case.verdict.is_fault()));
    Ok(())
}
