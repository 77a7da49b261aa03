//! The Sixel decoder against a published one, and the limits on pictures.

use std::sync::{Arc, LazyLock};

use base64::prelude::{BASE64_STANDARD, Engine};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use sixel_image::{SixelColor, SixelImage};
use vtproof_emulator::{Bitmap, Program, Size, Terminal};
use vtproof_specs::Catalogue;

static PROGRAM: LazyLock<Arc<Program>> =
    LazyLock::new(|| Program::compile(Catalogue::load(&[]).unwrap().into(), "xterm").unwrap());

fn after(bytes: &str) -> Terminal {
    let mut terminal = Terminal::new(PROGRAM.clone(), Size::new(20, 40).unwrap());
    terminal.feed(bytes.as_bytes());
    terminal
}

/// A black square, in chunks.
fn square(id: usize, side: usize) -> String {
    let data = BASE64_STANDARD
        .encode(miniz_oxide::deflate::compress_to_vec_zlib(&vec![0; side * side * 3], 1));
    let chunks = data
        .as_bytes()
        .chunks(4096)
        .map(|it| format!("\x1b_Gm=1;{}\x1b\\", str::from_utf8(it).unwrap()));
    format!(
        "\x1b_Gi={id},q=1,f=24,o=z,s={side},v={side},m=1\x1b\\{}\x1b_Gm=0\x1b\\",
        String::from_iter(chunks)
    )
}

#[test]
fn a_picture_past_the_limit_is_dropped_and_the_text_goes_on() {
    let endless = "!65535~-".repeat(30);
    let overprinted = "!60000~$".repeat(400);
    for data in ["\"1;1;65535;65535#1~", "\"65535;1#1!999~", &endless, &overprinted] {
        let terminal = after(&format!("a\x1bPq{data}\x1b\\b"));
        assert_eq!((terminal.pictures(), terminal.screen().row_text(0)), (None, "ab".into()));
    }
    let replies = after(&square(1, 2900)).take_replies();
    assert!(replies.starts_with(b"\x1b_Gi=1;E"));
}

#[test]
fn the_oldest_picture_makes_room_in_a_full_store() {
    let is_kept = |terminal: &mut Terminal, id| {
        terminal.feed(format!("\x1b_Ga=p,i={id},w=1,h=1\x1b\\").as_bytes());
        terminal.take_replies().ends_with(b";OK\x1b\\")
    };
    let large = square(1, 2800);
    let large = String::from_iter((1..=5).map(|id| large.replacen("i=1", &format!("i={id}"), 1)));
    for stream in [large, String::from_iter((1..=1025).map(|id| square(id, 1)))] {
        let terminal = &mut after(&stream);
        assert_eq!([is_kept(terminal, 1), is_kept(terminal, 2)], [false, true]);
    }
}

#[test]
fn a_file_that_a_stream_names_is_not_shown() {
    let path = format!("{}/picture.png", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, Bitmap::from_fn(4, 4, |_, _| [255; 4]).png()).unwrap();
    for medium in ["f", "t", "s"] {
        let mut terminal = after(&format!(
            "\x1b_Ga=T,i=1,f=100,t={medium};{}\x1b\\",
            BASE64_STANDARD.encode(&path)
        ));
        assert_eq!(terminal.pictures(), None);
        assert!(terminal.take_replies().starts_with(b"\x1b_Gi=1;EBADF"));
    }
    assert!(std::fs::exists(path).unwrap());
}

proptest! {
    #![proptest_config(Config { cases: 300, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn sixels_are_decoded_as_by_sixel_image(
        colours in prop::array::uniform4(prop::array::uniform3(0..=100u8)),
        strokes in "(#[0-3]([?-~]|![1-7][?-~]){1,3}[$-]?){1,10}",
    ) {
        let defined = colours.iter().enumerate().map(|(at, [red, green, blue])| format!("#{at};2;{red};{green};{blue}"));
        let bytes = format!("\x1bP9;1q{}{strokes}\x1b\\", String::from_iter(defined));
        let theirs = SixelImage::new(bytes.as_bytes()).unwrap();
        let ours = after(&bytes).pictures().map(|it| it.above).unwrap_or_default();
        for (x, y) in (0..240).flat_map(|x| (0..66).map(move |y| (x, y))) {
            let pixel = theirs.pixels.get(y).and_then(|row| row.get(x)).filter(|it| it.on);
            let expected = match pixel.map(|it| theirs.color_registers[&it.color]) {
                Some(SixelColor::Rgb(red, green, blue)) => [red, green, blue, 100].map(|it| (f64::from(it) * 255.0 / 100.0).round() as u8),
                _ => [0; 4],
            };
            prop_assert_eq!(ours.get(x, y), expected, "at {},{}", x, y);
        }
    }
}
