//! What each fuzz target does with an input. The tests replay the kept inputs through these.

use std::sync::{Arc, LazyLock};

use vtproof_corpus::{Recording, Stage, cases_of};
use vtproof_emulator::{Program, Size, Terminal};
use vtproof_reports::{Base64, Stored};
use vtproof_specs::{Catalogue, TextFile};

static PROGRAMS: LazyLock<Vec<Arc<Program>>> = LazyLock::new(|| {
    let catalogue = Arc::new(Catalogue::load(&[]).unwrap());
    catalogue.profiles.keys().map(|id| Program::compile(catalogue.clone(), id).unwrap()).collect()
});

/// The last byte chooses the profile, the size and where the bytes are cut.
pub fn reference(input: &[u8]) {
    let choice = usize::from(input.last().copied().unwrap_or(0));
    let xterm = PROGRAMS.iter().find(|it| it.profile() == Catalogue::DEFAULT_PROFILE).unwrap();
    let program = PROGRAMS.get(choice / 8).unwrap_or(xterm).clone();
    let mut whole = Terminal::new(program, Size::new(1 + choice % 5, 1 + choice % 11).unwrap());
    let mut split = whole.clone();
    whole.feed(input);
    input.chunks(1 + choice % 3).for_each(|chunk| split.feed(chunk));
    let screen = whole.screen();
    assert!(screen.get(screen.cursor).is_some());
    assert_eq!((screen, whole.take_replies()), (split.screen(), split.take_replies()));
}

/// A file is loaded over the catalogue's core alone, which is a thousand times quicker than over all.
pub fn specs(input: &[u8]) {
    const CORE: &str = "
profiles: [{ id: xterm, name: xterm }]
sources: [{ id: mine, title: Mine }]
contexts: [{ id: middle, given: '' }]
routines: { wrap: { do: [] } }";
    let Ok(file) = TextFile::decode("input".into(), input) else { return };
    let core = TextFile { name: "core".into(), text: CORE.into() };
    let Ok(catalogue) = Catalogue::from_layers(vec![vec![core], vec![file]]) else { return };
    let Ok(program) = Program::compile(catalogue.into(), "xterm") else { return };
    let stage = Stage::new(program.clone(), Size::new(3, 5).unwrap());
    for case in
        program.entries().flat_map(|entry| cases_of(&stage, entry).unwrap_or_default()).take(8)
    {
        stage.explain(&case.script);
    }
}

pub fn replies(input: &[u8]) {
    vtproof::read_replies(input);
}

/// All that `vtproof diff` and `--baseline` read.
pub fn recordings(input: &[u8]) {
    let _ = Recording::read("input", input);
    match Stored::decode("input", input) {
        Ok(Stored::Finding(finding)) => drop(vtproof_reports::finding_text(&finding)),
        Ok(Stored::Check(report)) => drop(vtproof_reports::text(&report)),
        _ => {}
    }
}

/// Any bytes as the data of a Sixel picture.
pub fn sixel(input: &[u8]) {
    show(&[b"\x1bPq", &inert(input), b"\x1b\\"]);
}

/// Commands of kitty's protocol, with 0xff between them: keys, and after a semicolon a payload that is encoded here.
pub fn kitty(input: &[u8]) {
    let commands = input
        .split(|byte| *byte == 0xff)
        .map(|it| [b"\x1b_G", &encoded(it, b';')[..], b"\x1b\\\n"].concat());
    show(&[&Vec::from_iter(commands).concat()]);
}

/// The keys of an inline image, and after a colon its file.
pub fn inline(input: &[u8]) {
    show(&[b"\x1b]1337;File=inline=1;", &encoded(input, b':'), b"\x07"]);
}

fn encoded(command: &[u8], separator: u8) -> Vec<u8> {
    let (keys, payload) = command.split_at(
        command.iter().position(|it| *it == separator).map_or(command.len(), |at| at + 1),
    );
    [inert(keys), Base64(payload.into()).to_string().into()].concat()
}

/// Without the bytes that end a string, so that all of it reaches the decoder.
fn inert(bytes: &[u8]) -> Vec<u8> {
    bytes.iter().copied().filter(|it| !b"\x07\x18\x1a\x1b".contains(it) && it.is_ascii()).collect()
}

fn show(parts: &[&[u8]]) {
    let xterm = PROGRAMS.iter().find(|it| it.profile() == Catalogue::DEFAULT_PROFILE).unwrap();
    let mut terminal = Terminal::new(xterm.clone(), Size::new(3, 5).unwrap());
    terminal.feed(b"\x1b[2;2H");
    terminal.feed(&parts.concat());
    assert!(terminal.screen().get(terminal.cursor()).is_some());
    assert!(terminal.pictures().is_none_or(|it| (it.above.width(), it.above.height()) == (30, 39)));
}

/// A differential target for a bundled library.
#[macro_export]
macro_rules! bundled {
    ($library:literal) => {
        static ORACLE: std::sync::LazyLock<std::sync::Mutex<vtproof::Differential>> =
            std::sync::LazyLock::new(|| {
                vtproof::Differential::bundled(&vtproof::Check::new(), $library).unwrap().into()
            });

        libfuzzer_sys::fuzz_target!(|input: &[u8]| ORACLE.lock().unwrap().run(input));
    };
}
