//! What the parser hands to its sink, written as `CSI ?1;2 $p` or `"text"`.

use super::*;

const USUAL: Options = Options {
    utf8: true,
    c1_controls: true,
    vt52: false,
    tek: false,
    quoted_params: false,
    max_params: 30,
};

/// Writes down what it is given. `ESC Y` takes two more characters, and `OSC P` takes three.
struct Recorder {
    options: Options,
    found: Vec<String>,
    bytes_to_divert: usize,
}

impl Sink for Recorder {
    fn options(&self) -> Options {
        self.options
    }

    fn ascii(&mut self, run: &[u8]) {
        run.iter().for_each(|byte| self.print((*byte).into()));
    }

    fn print(&mut self, c: char) {
        match self.found.last_mut().filter(|last| last.starts_with('"')) {
            Some(text) => text.insert(text.len() - 1, c),
            None => self.found.push(format!("\"{c}\"")),
        }
    }

    fn dispatch(&mut self, sequence: Sequence<'_>) {
        self.found.push(describe(sequence));
    }

    fn skipped(&mut self) {
        self.found.push("skipped".into());
    }

    fn fixed_length(&self, key: Key, start: &[u8]) -> Option<usize> {
        match (key.introducer, key.final_byte, start) {
            (Introducer::Esc, b'Y', _) => Some(2),
            (Introducer::Osc, _, b"P") => Some(3),
            _ => None,
        }
    }

    fn divert(&mut self, bytes: &[u8]) -> usize {
        let taken = self.bytes_to_divert.min(bytes.len());
        self.bytes_to_divert -= taken;
        taken
    }
}

fn describe(Sequence { key, params, text, terminator }: Sequence) -> String {
    let show = |bytes: &[u8]| -> String {
        bytes
            .iter()
            .filter(|byte| **byte != 0)
            .flat_map(|it| it.escape_ascii())
            .map(char::from)
            .collect()
    };
    let mut header = show(&[key.marker]);
    for at in 0..params.len() {
        if at > 0 {
            header.push(if params.subs_from(at) & 1 == 1 { ':' } else { ';' });
        }
        header.extend(params.get(at).map(|value| value.to_string()));
    }
    let parts = [
        format!("{:?}", key.introducer).to_uppercase().replace("CONTROL", ""),
        header,
        show(&key.intermediates.to_be_bytes()) + &show(&[key.final_byte]),
        if text.is_empty() { String::new() } else { format!("<{}>", text.escape_ascii()) },
        match terminator {
            ST => "ST".into(),
            [BEL] => "BEL".into(),
            other => show(other),
        },
    ];
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ")
}

fn recorder(options: Options) -> Recorder {
    Recorder { options, found: Vec::new(), bytes_to_divert: 0 }
}

/// Checks what the bytes give when written whole, and in writes of every smaller size.
#[track_caller]
fn check_with(options: Options, bytes: &[u8], expected: &[&str]) {
    for size in (1..=bytes.len()).rev() {
        let (mut parser, mut sink) = (Parser::default(), recorder(options));
        bytes.chunks(size).for_each(|write| parser.feed(write, &mut sink));
        assert_eq!(sink.found, expected, "in writes of {size}");
        assert!(parser.is_idle(), "a sequence is left open");
    }
}

#[track_caller]
fn check(bytes: &[u8], expected: &[&str]) {
    check_with(USUAL, bytes, expected);
}

#[test]
fn text_controls_and_escapes_are_told_apart() {
    check(b"ab\r\x1b7c\x1b(0\x7f", &["\"ab\"", r"\r", "ESC 7", "\"c\"", "ESC (0", r"\x7f"]);
    check(b"\x1b([x", &["ESC ([", "\"x\""]);
}

#[test]
fn a_control_sequence_has_a_marker_parameters_and_intermediates() {
    check(b"\x1b[H\x1b[;007;H", &["CSI H", "CSI ;7; H"]);
    check(b"\x1b[?1;2$p\x1b[m", &["CSI ?1;2 $p", "CSI m"]);
    check(b"\x1b[38:2::9;1m\x1b[1;2m", &["CSI 38:2::9;1 m", "CSI 1;2 m"]);
}

#[test]
fn a_parameter_stops_at_65535() {
    check(b"\x1b[65534;65536;99999999999999999999H", &["CSI 65534;65535;65535 H"]);
}

#[test]
fn digits_beyond_the_last_parameter_run_on_in_it() {
    check_with(Options { max_params: 2, ..USUAL }, b"\x1b[1;2;3;4m", &["CSI 1;234 m"]);
    let (many, kept) = (format!("\x1b[{}m", ";".repeat(200)), format!("CSI {} m", ";".repeat(127)));
    check_with(Options { max_params: usize::MAX, ..USUAL }, many.as_bytes(), &[&kept]);
}

#[test]
fn one_intermediate_too_many_is_kept_so_that_no_entry_fits() {
    check(b"\x1b[!#$%&p", &["CSI !#$%p"]);
}

#[test]
fn a_control_inside_a_sequence_acts_at_once_and_del_is_dropped() {
    check(b"\x1b[1\n2\x7f3H\x1b\r\x7f7", &[r"\n", "CSI 123 H", r"\r", "ESC 7"]);
}

#[test]
fn can_sub_and_esc_abandon_a_sequence_or_a_string() {
    check(b"\x1b[1\x18H", &[r"\x18", "\"H\""]);
    check(b"\x1b]0;a\x1ab", &[r"\x1a", "\"b\""]);
    check(b"\x1b[?:\x1b[32mx", &["CSI 32 m", "\"x\""]);
    check(b"\x1bPabc\x1b[2J", &["CSI 2 J"]);
}

#[test]
fn a_malformed_sequence_is_skipped_up_to_its_final_byte() {
    for bytes in [&b"\x1b[1?2hx"[..], b"\x1b[??hx", b"\x1b[$1;2px", "\x1b[1中x".as_bytes()] {
        check(bytes, &["skipped", "\"x\""]);
    }
}

#[test]
fn st_ends_any_string_and_bel_only_an_osc() {
    check(b"\x1b]2;a\x07\x1b]2;b\x1b\\", &["OSC <2;a> BEL", "OSC <2;b> ST"]);
    check(b"\x1b_a\x07b\x1b\\", &[r"APC <a\x07b> ST"]);
    check(b"\x1b^a\x1b\\\x1bXb\x1b\\", &["PM <a> ST", "SOS <b> ST"]);
}

#[test]
fn a_device_control_string_has_a_header() {
    check(b"\x1bP>1;2$qm\x1b\\", &["DCS >1;2 $q <m> ST"]);
    check(b"\x1bP\x1b\\", &["DCS ST"]);
}

#[test]
fn a_long_string_is_cut_and_still_ends() {
    let (mut parser, mut sink) = (Parser::default(), recorder(USUAL));
    parser.feed(format!("\x1b]{}\x07x", "a".repeat(MAX_STRING + 5)).as_bytes(), &mut sink);
    assert!(sink.found == [format!("OSC <{}> BEL", "a".repeat(MAX_STRING)), "\"x\"".into()]);
}

#[test]
fn a_fixed_length_takes_the_place_of_a_terminator() {
    check(b"\x1bYabc\x1b]P1234", &["ESC Y <ab>", "\"c\"", "OSC <P123>", "\"4\""]);
}

#[test]
fn utf8_is_decoded_in_text_and_kept_in_strings() {
    check("éx€😀\x1b]é\x07".as_bytes(), &["\"éx€😀\"", r"OSC <\xc3\xa9> BEL"]);
}

#[test]
fn bad_utf8_becomes_one_replacement_and_takes_nothing_with_it() {
    let (cut_short, overlong, surrogate) = (b"\xe2\x82", b"\xc0\x9b", b"\xed\xa0\x80");
    for bad in [&cut_short[..], overlong, surrogate, b"\xf4\x90\x80\x80", b"\x9b", b"\xff"] {
        check(&[b"a", bad, b"b"].concat(), &["\"a\u{fffd}b\""]);
    }
    check(b"\xc3\x1b7", &["\"\u{fffd}\"", "ESC 7"]);
}

#[test]
fn a_c1_control_is_its_escape_sequence_if_the_options_say_so() {
    let latin1 = Options { utf8: false, ..USUAL };
    check("\u{9b}2J\u{84}".as_bytes(), &["CSI 2 J", "ESC D"]);
    check_with(latin1, b"\xe9\x9d\xe9\x9c", &["\"é\"", r"OSC <\xe9> ST"]);
    check_with(latin1, b"\x9b\xb2\xca", &["CSI 2 J"]);
    check_with(Options { c1_controls: false, ..latin1 }, b"\x9b2J", &["\"\u{9b}2J\""]);
}

#[test]
fn the_vt52_has_no_control_sequences_and_any_byte_is_an_address() {
    let vt52 = Options { vt52: true, ..USUAL };
    check_with(vt52, b"\x1b[2J\x1bP", &["ESC [", "\"2J\"", "ESC P"]);
    check_with(vt52, b"\x1bY\x1b\nx", &[r"ESC Y <\x1b\n>", "\"x\""]);
}

#[test]
fn the_tektronix_takes_a_control_as_a_final_byte_and_del_as_text() {
    let tek = Options { tek: true, ..USUAL };
    check_with(tek, b"\x1b\x1b\x0c\x1b[a\x7f", &[r"ESC \x0c", "ESC [", "\"a\x7f\""]);
    check_with(tek, b"\x1b]2;a\x07\x1b]2;a\nx", &["OSC <2;a> BEL", "skipped", "\"x\""]);
}

#[test]
fn each_quoted_character_is_a_parameter_if_the_options_say_so() {
    check_with(
        Options { quoted_params: true, ..USUAL },
        b"\x1b[0;\"ab\";13p",
        &["CSI 0;97;98;13 p"],
    );
    check(b"\x1b[0;\"ab", &["CSI 0; \\\"a", "\"b\""]);
}

#[test]
fn diverted_bytes_are_not_parsed() {
    let mut sink = Recorder { bytes_to_divert: 3, ..recorder(USUAL) };
    Parser::default().feed(b"\x1b[2J", &mut sink);
    assert_eq!(sink.found, ["\"J\""]);
}

#[test]
fn it_is_not_idle_inside_a_sequence_a_string_or_a_character() {
    for start in [&b"\x1b"[..], b"\x1b[1", b"\x1b]a", b"\x1b]a\x1b", b"\x1bYa", b"\xe2\x82"] {
        let mut parser = Parser::default();
        parser.feed(start, &mut recorder(USUAL));
        assert!(!parser.is_idle(), "{}", start.escape_ascii());
    }
}

#[test]
fn a_run_of_graphics_ends_before_a_control_or_a_bad_character() {
    for end in [&b"\n"[..], b"\x7f", b"\xc2\x9b", b"\xe2\x82", b"\xe0\x80\x80", b"\xed\xa0\x80"] {
        let bytes = ["aé€😀".as_bytes(), end].concat();
        let mut run = Graphics(&bytes);
        assert_eq!(run.by_ref().collect::<String>(), "aé€😀");
        assert_eq!(run.remaining(), end.len());
    }
}
