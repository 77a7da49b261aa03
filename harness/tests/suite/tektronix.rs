//! The Tektronix 4014 against xterm's, by its status reports and by the pixels of its window.

use std::collections::HashSet;
use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use rustix::process::{Pid, Signal, kill_process};
use serde::Deserialize;
use vtproof::Verdict::*;
use x11rb::connection::Connection;
use x11rb::protocol::xproto::{ConnectionExt, ImageFormat};

use crate::support::*;

const PROFILE: [&str; 2] = ["--profile", "tek4014"];
/// At this size xterm gives a pixel to four units.
const WINDOW: [i32; 2] = [1024, 783];
/// The y of its top row of pixels.
const TOP: i32 = 3106;
/// The width of its border.
const FRAME: i32 = 1;
const PATIENCE: Duration = Duration::from_secs(10);

type Pixels = HashSet<[i32; 2]>;

#[derive(Deserialize)]
#[serde(tag = "shape", rename_all = "lowercase")]
enum Mark {
    Line { from: [i32; 2], to: [i32; 2], dashes: String },
    Dot { at: [i32; 2] },
    Glyph { at: [i32; 2] },
}

#[test]
fn xterm_is_judged_by_its_status_reports_and_its_window() {
    let checked = check("xterm", &[], &PROFILE);
    let others =
        checked.report.cases.iter().filter(|it| ![Pass, Unobservable].contains(&it.verdict));
    assert_eq!(Vec::from_iter(others.map(|it| (&it.id, it.verdict, &it.reason))), []);
    assert!(checked.with(Pass).len() >= 95);
    assert_eq!(checked.case("TEK.GIN.KEY/sends-the-key-and-the-crosshair").verdict, Unobservable);
    assert!(checked.entries(Pass).contains(&"TEK.VECTORS"));
}

#[test]
fn a_line_of_the_wrong_style_is_found() {
    let id = "TEK.VECTORS/selects-dot-dashed-lines";
    let target = faulty_terminal(XTERM, r"\x1bb\*h,D", r"\033c*h,D");
    let checked = check(&target, &[id], &PROFILE);
    let case = checked.case(id);
    assert!(
        case.verdict.is_finding() && case.evidence.as_ref().unwrap().frames.is_some(),
        "{case:?}"
    );
}

#[test]
fn a_terminal_without_the_mode_is_told_so() {
    let ran = run(&[&["check", "--target", "lib:alacritty"], &PROFILE[..]].concat());
    assert_eq!(ran.status, 3);
    assert!(ran.err.contains("does not answer as a Tektronix 4014 does"), "{}", ran.err);
}

#[test]
fn render_gives_the_text_and_the_picture() {
    let bytes = [b"one\r\n<two>\x1ba\x1d", &address(0, 0)[..], &address(100, 120)].concat();
    assert_eq!(render("text", &bytes), "one\n<two>\n");
    let svg = render("svg", &bytes);
    assert!(svg.contains(r#"stroke-dasharray="2 14" d="M0 3120L100 3000"/>"#), "{svg}");
    assert!(svg.contains(">&lt;</text>"), "{svg}");
}

#[test]
fn each_mode_and_line_style_lights_the_pixels_of_its_marks() {
    let mut bytes = Vec::new();
    let styles = (0..).map(|at| 200 + 60 * at).zip(*b"`abcdhijklpqrst");
    for (y, style) in styles.clone() {
        bytes.extend([0x1b, style, 0x1d]);
        bytes.extend([address(100, y), address(1900, y)].concat());
    }
    bytes.extend(b"\x1b`\x1d");
    bytes.extend(
        [(2100, 100), (4001, 303), (3002, 1501), (2100, 100)].map(|(x, y)| address(x, y)).concat(),
    );
    // Shortened addresses: low X alone, low Y before it, and high Y before that.
    bytes.extend(b"_\x7f_)`@\x1c");
    bytes.extend((0..20).flat_map(|at| address(200 + 83 * at, 1400 + 17 * at)));
    bytes.extend(b"\x1b\x1c");
    bytes.extend(
        (0..20).flat_map(|at| [&b"~"[..], &address(200 + 83 * at, 2000 - 9 * at)].concat()),
    );
    bytes.extend([&b"\x1d"[..], &address(3000, 1900), b"\x1eP"].concat());
    bytes.extend(b"AEDFBJHI".iter().flat_map(|step| [*step; 150]));
    bytes.extend([&b" "[..], &[b'B'; 300], b"P", &[b'D'; 100]].concat());
    bytes.extend([&b"\x1d"[..], &address(0, 2900), b"\x1f"].concat());
    bytes.extend(b"89:;".iter().flat_map(|size| [&[0x1b, *size][..], b"H   E   H\r\n"].concat()));

    let lit = agreed_pixels(&bytes);
    let pattern = |y| Vec::from_iter((100..1900).step_by(4).map(|x| lit.contains(&pixel([x, y]))));
    let patterns = Vec::from_iter(styles.map(|(y, _)| pattern(y)));
    assert_eq!(HashSet::<_>::from_iter(&patterns).len(), 5);
    assert!(patterns.chunks(5).all(|five| five == &patterns[..5]));
}

/// From gnuplot 5.4: `set terminal tek40xx; set title "Waves"; plot sin(x), cos(x)/2 with points`.
#[test]
fn a_plot_from_gnuplot_lights_the_pixels_of_its_marks() {
    agreed_pixels(&std::fs::read(sample("gnuplot.tek")).unwrap());
}

fn address(x: i32, y: i32) -> [u8; 5] {
    let extra = ((y & 3) << 2) | (x & 3);
    [32 | (y >> 7), 96 | extra, 96 | ((y >> 2) & 31), 32 | (x >> 7), 64 | ((x >> 2) & 31)]
        .map(|it| it as u8)
}

fn render(format: &str, bytes: &[u8]) -> String {
    run_with(&[&["render", "--format", format], &PROFILE[..]].concat(), bytes).out
}

fn pixel([x, y]: [i32; 2]) -> [i32; 2] {
    [x / 4 + FRAME, (TOP - y) / 4 + FRAME]
}

/// Holds xterm's window to the display list, and gives the pixels that are lit.
fn agreed_pixels(bytes: &[u8]) -> Pixels {
    let mut json: serde_json::Value = serde_json::from_str(&render("json", bytes)).unwrap();
    let marks: Vec<Mark> = serde_json::from_value(json["drawing"].take()).unwrap();
    assert!(marks.len() > 100);
    let (window, deadline) = (Window::showing(bytes), Instant::now() + PATIENCE);
    let lit = loop {
        let lit = window.lit();
        match disagreement(&marks, &lit) {
            None => break lit,
            Some(what) => assert!(Instant::now() < deadline, "{what}"),
        }
        std::thread::sleep(Duration::from_millis(50));
    };
    for [right, down] in [[2, 0], [0, 2]] {
        let shifted = lit.iter().map(|[x, y]| [x + right, y + down]).collect();
        assert!(disagreement(&marks, &shifted).is_some(), "a shift would go unnoticed");
    }
    lit
}

/// A mark that does not show, or a lit pixel that no mark accounts for. Lines may be a pixel off.
fn disagreement(marks: &[Mark], lit: &Pixels) -> Option<String> {
    let around = |[x, y]: [i32; 2]| (0..9).map(move |at| [x + at % 3 - 1, y + at / 3 - 1]);
    let mut allowed = Pixels::new();
    for (index, mark) in marks.iter().enumerate() {
        let (path, is_dashed) = match mark {
            Mark::Line { from, to, dashes } => (path(pixel(*from), pixel(*to)), dashes != "solid"),
            Mark::Dot { at } => (vec![pixel(*at)], false),
            Mark::Glyph { at } => {
                // The shape is the font's own: some of its cell must be lit.
                let [x, y] = pixel(*at);
                let cell = (0..6 * 13).map(|at| [x + at % 6, y + 2 - at / 6]);
                if !cell.clone().any(|at| lit.contains(&at)) {
                    return Some(format!("glyph {index} does not show at {x},{y}"));
                }
                allowed.extend(cell);
                continue;
            }
        };
        let shown = path.iter().filter(|at| around(**at).any(|it| lit.contains(&it))).count();
        let exact = path.iter().filter(|at| lit.contains(*at)).count();
        let is_right = match is_dashed {
            true => shown >= path.len() / 3 && exact <= path.len() * 9 / 10,
            false => shown == path.len(),
        };
        if !is_right {
            return Some(format!(
                "mark {index} shows at {shown} of {} pixels from {:?}",
                path.len(),
                path[0]
            ));
        }
        allowed.extend(path.into_iter().flat_map(around));
    }
    lit.difference(&allowed).min().map(|at| format!("no mark accounts for the pixel at {at:?}"))
}

fn path(from: [i32; 2], to: [i32; 2]) -> Vec<[i32; 2]> {
    let steps = (to[0] - from[0]).abs().max((to[1] - from[1]).abs()).max(1);
    let along = |step, axis: usize| {
        from[axis] + (f64::from((to[axis] - from[axis]) * step) / f64::from(steps)).round() as i32
    };
    (0..=steps).map(|step| [along(step, 0), along(step, 1)]).collect()
}

/// Ends with SIGTERM, so that an X server removes its socket.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = kill_process(Pid::from_child(&self.0), Signal::TERM);
        let _ = self.0.wait();
    }
}

/// xterm's Tektronix window, filling a display of its own. The fields end in this order.
struct Window {
    connection: x11rb::rust_connection::RustConnection,
    _xterm: Running,
    _server: Running,
    _home: tempfile::TempDir,
}

impl Window {
    fn showing(bytes: &[u8]) -> Self {
        let [width, height] = WINDOW;
        let mut server = Command::new("Xvfb");
        server.args(["-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0"]);
        server.arg(format!("{width}x{height}x24")).stdout(Stdio::piped()).stderr(Stdio::null());
        let mut server = Running(server.spawn().expect("Xvfb is installed"));
        let mut number = String::new();
        BufReader::new(server.0.stdout.as_mut().unwrap()).read_line(&mut number).unwrap();
        let display = format!(":{}", number.trim());

        let home = tempfile::tempdir().unwrap();
        // Graph mode has no cursor.
        std::fs::write(home.path().join("plot"), [bytes, b"\x1d"].concat()).unwrap();
        let mut xterm = Command::new("xterm");
        xterm.args(["-t", "-b", "0", "-fg", "white", "-bg", "black"]);
        xterm.arg(format!("%{width}x{height}+0+0"));
        for size in ["Large", "2", "3", "Small"] {
            xterm.args(["-xrm", &format!("*tek4014*font{size}: 6x13")]);
        }
        xterm.args(["-e", "sh", "-c", "stty raw -echo; cat plot; read line"]);
        xterm.current_dir(&home).env("HOME", home.path()).env("DISPLAY", &display);
        let xterm = Running(xterm.stderr(Stdio::null()).spawn().expect("xterm is installed"));
        let (connection, _) =
            x11rb::rust_connection::RustConnection::connect(Some(&display)).unwrap();
        Self { connection, _xterm: xterm, _server: server, _home: home }
    }

    fn lit(&self) -> Pixels {
        let (root, [width, height]) = (self.connection.setup().roots[0].root, WINDOW);
        let image = self.connection.get_image(
            ImageFormat::Z_PIXMAP,
            root,
            0,
            0,
            width as u16,
            height as u16,
            !0,
        );
        let data = image.unwrap().reply().unwrap().data;
        let lit = (0..).zip(data.chunks(4)).filter(|(_, colour)| colour[1] > 127);
        lit.map(|(at, _)| [at % width, at / width]).collect()
    }
}
