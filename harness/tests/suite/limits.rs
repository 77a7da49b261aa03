//! Input past every limit, under a cap on memory and processor time.

use std::process::Command;

use crate::support::*;

/// Runs a shell line in which `vt` is vtproof.
fn capped(line: &str) -> Ran {
    let script = format!("ulimit -d 400000; ulimit -t 60; vt() {{ \"$0\" \"$@\"; }}; {line}");
    Ran::from(Command::new("sh").args(["-c", &script, VTPROOF]).output().unwrap())
}

#[test]
fn a_stream_is_cut_as_a_terminal_would_cut_it() {
    let string = r"{ printf '\033]2;'; head -c 300000000 /dev/zero | tr '\0' x; printf '\030ok'; }";
    assert!(capped(&format!("{string} | vt render")).out.starts_with("ok\n"));
    let explained =
        capped(&format!("{} | vt explain --format json", string.replace("300000000", "3000000")));
    assert!(explained.out.contains("\"length\":3000005"), "{}", explained.out);
    let counts =
        r#"for f in b @ A L M P S T X Z I '$x' "'}"; do printf 'x\033[2147483647%s' "$f"; done"#;
    let resize = r"printf '\033[8;65535;65535t\033[4;65535;65535t\033[65535t\033[65535*|\033[65535$|\033cok'";
    let ran = capped(&format!("{{ {counts}; {resize}; }} | vt render"));
    assert!(ran.out.starts_with("ok\n") && ran.out.lines().count() <= 1000, "{}", ran.err);
}

#[test]
fn a_file_or_flag_past_a_limit_is_refused() {
    let files = Files::new();
    let levels = (1..12).map(|at| {
        format!(
            "  r{at}: {{ do: &a{at} [{}] }}\n",
            format!("{{ if: 1, then: *a{} }},", at - 1).repeat(9)
        )
    });
    let deep = format!("routines:\n  r0: {{ do: &a0 [stop] }}\n{}", String::from_iter(levels));
    let wide = format!(
        "- {{ id: A, errata: &a [{}] }}\n{}",
        "x,".repeat(50_000),
        "- { errata: *a }\n".repeat(50_000)
    );
    for (content, cause) in [
        (deep, "bomb.yaml"),
        (wide, "holds more than 16 MiB"),
        ("[".repeat(1 << 20), "bomb.yaml:1: brackets nest"),
        (" ".repeat(9 << 20), "larger than 8 MiB"),
    ] {
        let ran =
            capped(&format!("vt render --specs {} </dev/null", files.write("bomb.yaml", content)));
        assert!(
            ran.status == 2 && ran.err.contains(cause),
            "{cause}: {}",
            &ran.err[..ran.err.len().min(300)]
        );
    }
    refused(&["render", "--size", "65535x65535"], 2, "1000x1000");
    refused(&["diff", "/dev/zero", "--target", "reference"], 2, "larger than 64 MiB");
}

#[test]
fn a_full_disk_or_a_closed_pipe_loses_no_result() {
    let check = "vt check --target lib:vt100 --only IL --format json";
    let full = capped(&format!("{check} --output /dev/full"));
    assert!(
        full.status == 2 && full.err.contains("No space left") && full.out.contains("\"cases\"")
    );
    let files = Files::new();
    let closed = capped(&format!("{check} --output {} | true", files.path("result.json")));
    assert!(closed.err.is_empty() && files.read("result.json").contains("\"cases\""));
}
