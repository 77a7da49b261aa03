//! Compares the reference with an example's literal expectation.

use std::borrow::Cow;

use vtproof_emulator::{Aspects, Cell, Mark, Point, Screen, Style, Terminal};
use vtproof_specs::{Catalogue, Entry, Error, Event, Example, Position};

use crate::{Script, Stage};

/// The profile that an example is written for.
pub(crate) fn profile<'a>(
    catalogue: &Catalogue,
    entry: &'a Entry,
    example: &'a Example,
) -> &'a str {
    example.profile.as_deref().unwrap_or(catalogue.home_profile(entry))
}

/// The stage, with the options that an example is written for.
pub(crate) fn stage<'a>(
    stage: &'a Stage,
    entry: &Entry,
    example: &Example,
) -> Result<Cow<'a, Stage>, Error> {
    let (mut stage, choices) = (Cow::Borrowed(stage), &stage.program().catalogue().choices);
    for (id, option) in &example.choosing {
        let found =
            choices.get(id).and_then(|it| Some((&it.variable, it.options.get(option)?.value)));
        let unknown = || {
            entry
                .origin
                .error_near(option, format!("there is no choice `{id}` with the option `{option}`"))
        };
        let (variable, value) = found.ok_or_else(unknown)?;
        stage = Cow::Owned(stage.setting(variable, value));
    }
    Ok(stage)
}

pub(crate) fn script(example: &Example) -> Script {
    let [given, send, then] =
        [&example.given, &example.send, &example.then].map(|it| Event::mark(it, &[]));
    Script { backdrop: Vec::new(), given, send, then }
}

/// The aspects that must be seen to confirm what an example says.
pub(crate) fn stated(example: &Example) -> Aspects {
    let said = [
        (Aspects::TEXT, example.rows.is_some() || example.at.is_some()),
        (Aspects::CURSOR, example.cursor.is_some()),
        (Aspects::SIZE, example.size.is_some()),
        (Aspects::LINE_SIZE, !example.lines.is_empty()),
        (Aspects::REPLIES, example.reply.is_some()),
    ];
    let plain = Cell::new('x', Style::default());
    let styles = (example.styles.values().filter_map(|words| words.parse().ok()))
        .map(|style| Cell::new('x', style).differences(&plain, Aspects::all()));
    said.into_iter().filter(|(_, said)| *said).map(|(aspect, _)| aspect).chain(styles).collect()
}

/// The states that must be read to confirm it.
pub(crate) fn states(example: &Example) -> Vec<String> {
    let drawing = example.drawing.as_ref().map(|_| Mark::STATE.into());
    example.state.keys().cloned().chain(drawing).collect()
}

/// The first way in which `terminal`, after an example's bytes, is not as the example says.
pub(crate) fn first_mismatch(
    entry: &Entry,
    example: &Example,
    mut terminal: Terminal,
) -> Option<String> {
    let screen = terminal.screen();
    let mut checks: Vec<(String, String, String)> = text_checks(example, &screen);
    let mut check =
        |what: &str, said: String, found: String| checks.push((what.into(), said, found));
    for (at, words) in &example.styles {
        let found =
            screen.row(at.row - 1).get(at.col - 1).map(|cell| cell.style).unwrap_or_default();
        let said = words.parse::<Style>().map_or_else(|cause| cause, |style| style.to_string());
        check(&format!("the style at {}", point(at)), said, found.to_string());
    }
    for (at, size) in &example.lines {
        check(&format!("row {}", at.row), size.clone(), screen.line_size(at.row - 1).name().into());
    }
    if let Some([row, col]) = example.cursor {
        check("the cursor", format!("{row};{col}"), screen.cursor.to_string());
    }
    if let Some([rows, cols]) = example.size {
        check("the size", format!("{cols}x{rows}"), screen.size().to_string());
    }
    if let Some(reply) = &example.reply {
        let masked = |reply: &[u8]| {
            let forms = entry.form.iter().chain(&example.form);
            let mask = |reply: Vec<u8>, form: &vtproof_specs::Pattern| form.mask(&reply);
            // One character for each byte, which is escaped when it is shown.
            forms.fold(reply.to_vec(), mask).into_iter().map(char::from).collect::<String>()
        };
        check("the reply", masked(reply), masked(&terminal.take_replies()));
    }
    if let Some(marks) = &example.drawing {
        check("the drawing", marks.join("; "), terminal.state(Mark::STATE).unwrap_or_default());
    }
    for (name, value) in &example.state {
        let found = terminal.state(name).unwrap_or("no such mode, reading or variable".into());
        check(name, String::from_utf8_lossy(value).into(), found);
    }
    let (what, said, found) = checks.into_iter().find(|(_, said, found)| said != found)?;
    let [said, found] = [said, found].map(|text| format!("{text:?}").replace(r"\u{1b}", r"\e"));
    Some(format!("{what} should be {said}, but the reference has {found}"))
}

fn text_checks(example: &Example, screen: &Screen) -> Vec<(String, String, String)> {
    if example.rows.is_none() && example.at.is_none() {
        return Vec::new();
    }
    let mut said = Screen::new(screen.size());
    let rows =
        example.rows.iter().flatten().enumerate().map(|(row, text)| (Point { row, col: 0 }, text));
    for (at, text) in rows.chain(example.at.iter().flatten().map(|(at, text)| (point(at), text))) {
        said.write(at, text, Style::default());
    }
    let check = |row| (format!("row {}", row + 1), said.row_text(row), screen.row_text(row));
    (0..screen.size().rows()).map(check).collect()
}

fn point(at: &Position) -> Point {
    Point { row: at.row - 1, col: at.col - 1 }
}
