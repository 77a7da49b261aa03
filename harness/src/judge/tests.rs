//! Whole judgements, on a scripted terminal.

use vtproof_corpus::{Script, Stage};
use vtproof_emulator::Aspects;
use vtproof_reports::CaseResult;
use vtproof_reports::Verdict::{self, *};
use vtproof_specs::Reach;

use super::case::Judge;
use super::context::Context;
use super::scripted::*;
use crate::model::{Attempt, Incident};

const ICH: &str = "ICH/pushes-the-rest-of-the-line-right";
const IN_MARGINS: &str = "IL/inside-margins/usual";
const DECSTBM: &str = r"\x1b\[[0-9;]*r";

/// One case, as `--only` would judge it.
fn judge(id: &str, runs: Scripted) -> CaseResult {
    let is_selected = |case: &vtproof_corpus::Case| case.id == id;
    let mut context = context();
    context.is_selected = &is_selected;
    Judge::new(&context, runs).case(&case(&context, id), &[]).unwrap()
}

/// The same for a case of ICH with other bytes around it.
fn judge_ich(given: &str, then: &str, runs: Scripted) -> CaseResult {
    let context = context();
    let mut case = case(&context, ICH);
    case.id = "ICH/made-up".into();
    case.script = Script {
        given: format!("{given}abcdef\x1b[1;3H").into(),
        then: then.into(),
        ..case.script
    };
    Judge::new(&context, runs).case(&case, &[]).unwrap()
}

fn blame(result: CaseResult) -> (Verdict, String) {
    (result.verdict, result.blocked_by.unwrap_or_default())
}

fn stopping(part: &'static str, stop: fn() -> Shown) -> Scripted {
    Scripted::new(
        move |trial, _| {
            if contains(&trial.bytes, part) { stop() } else { Ok(rewritten(trial, &[])) }
        },
    )
}

/// Only the first run of bytes with this part goes wrong.
fn once(part: &'static str, fault: fn(&crate::model::Trial) -> Shown) -> Scripted {
    let mut is_due = true;
    Scripted::new(move |trial, _| {
        match contains(&trial.bytes, part) && std::mem::take(&mut is_due) {
            true => fault(trial),
            false => Ok(rewritten(trial, &[])),
        }
    })
}

#[test]
fn each_steady_outcome_has_its_verdict() {
    assert_eq!(judge(ICH, Scripted::rewriting(&[])).verdict, Pass);
    assert_eq!(judge(ICH, Scripted::rewriting(&[("2@", "3@")])).verdict, Fail);
    assert_eq!(judge(ICH, Scripted::rewriting(&[(r"\x1b\[2@", "")])).verdict, Unsupported);
    assert_eq!(judge(ICH, stopping("2@", crash)).verdict, Crash);
    assert_eq!(judge(ICH, stopping("2@", hang)).verdict, Hang);
    let differs = judge("ICH/middle/n=huge", Scripted::rewriting(&[("2147483647@", "1@")]));
    assert_eq!((differs.verdict, differs.de_facto.is_some()), (Differs, true));
}

#[test]
fn ignoring_one_form_of_a_function_that_is_there_fails() {
    assert_eq!(
        judge("ICH/inserts-one-cell-by-default", Scripted::rewriting(&[(r"\x1b\[@", "")])).verdict,
        Fail
    );
}

#[test]
fn an_earlier_case_shows_support_whether_it_is_selected_or_not() {
    let forgets_the_pen = || Scripted::rewriting(&[(r"(\x1b\[7m)\x1b7", "$1")]);
    assert_eq!(judge("DECSC/saves-the-pen", forgets_the_pen()).verdict, Fail);
    assert_eq!(
        judge("DECSC/saves-the-pen", Scripted::rewriting(&[(r"\x1b7", "")])).verdict,
        Unsupported
    );
}

#[test]
fn a_case_that_may_not_or_cannot_run_is_not_run() {
    let (context, id) = (context_barring(Reach::ALL.into()), "OSC.2/sets-the-title");
    assert_eq!(
        Judge::new(&context, stopping("", crash)).case(&case(&context, id), &[]).unwrap().verdict,
        Skipped
    );
    let mut runs = stopping("", crash);
    runs.lacks_input = true;
    assert_eq!(judge("KEY.UP/sends-csi-a", runs).verdict, Unobservable);
}

#[test]
fn every_finding_has_a_short_reproducer_and_every_departure_its_screens() {
    for (id, runs, verdict) in [
        ("ICH/middle/n=1", Scripted::rewriting(&[(r"\[1@", "[2@")]), Fail),
        ("SU/middle/n=last", Scripted::rewriting(&[("24S", "20S")]), Fail),
        ("ICH/middle/n=1", stopping("[1@", crash), Crash),
        ("ICH/middle/n=1", Scripted::rewriting(&[(r"\x1b\[[0-9]*@", "")]), Unsupported),
    ] {
        let result = judge(id, runs);
        assert_eq!((result.verdict, result.evidence.is_some()), (verdict, verdict == Fail));
        assert!(result.reproduce.as_ref().unwrap().len() < 400, "{:?}", result.reproduce);
    }
}

fn judge_choosing((choice, option): (&str, &str), id: &str, runs: Scripted) -> CaseResult {
    let usual = context();
    let program = usual.stage.program().choosing([(choice.into(), option.into())]).unwrap();
    let stage = Stage::new(program, usual.stage.size());
    let context = Context::new(&stage, usual.target, Vec::new());
    Judge::new(&context, runs).case(&case(&context, id), &[]).unwrap()
}

fn section(result: &CaseResult) -> &str {
    result.citation.as_ref().map_or("", |it| &it.section)
}

#[test]
fn a_fail_cites_its_passage_with_those_of_its_context_and_edge() {
    let result =
        judge("IL/inside-margins/n=absent", Scripted::rewriting(&[(r"13H\x1b\[L", "13H\x1b[2L")]));
    assert!(result.verdict == Fail && section(&result).contains("IL"), "{result:?}");
    let supporting = Vec::from_iter(result.supporting.iter().map(|it| &it.section[..5]));
    assert!(supporting.ends_with(&["DECST", "5.4.2"]), "{supporting:?}");
    assert_eq!(section(&judge(ICH, stopping("2@", crash))), "Invariant 1");
}

#[test]
fn what_a_later_model_added_binds_only_a_terminal_that_announces_it() {
    for (model, verdict) in [("vt100", Differs), ("vt510", Fail)] {
        let stays = Scripted::rewriting(&[(r"\x1b#8", "\x1b7\x1b#8\x1b8")]);
        let result = judge_choosing(("model", model), "DECALN/homes-the-cursor", stays);
        assert_eq!(result.verdict, verdict, "{model}");
    }
}

#[test]
fn an_optional_form_that_is_ignored_is_unsupported_and_its_reproducer_asks_for_it() {
    let ignored = Scripted::rewriting(&[(r"\x1b\]4;1;rgbi:[^\x1b]*\x1b\\", "")]);
    let result = judge("OSC.4/takes-intensities-after-rgbi", ignored);
    assert_eq!(result.verdict, Unsupported);
    assert!(result.reproduce.unwrap().contains(r"\033]4;1;?"));
}

#[test]
fn a_fault_of_the_parser_is_one_cause_in_every_entry_and_cites_the_grammar() {
    let leaks: &[_] = &[(r"\x1b\[[0-9;]* ([@-~])", "$1")];
    let drops: &[_] = &[(r"(\x1b\[[0-9;]*) ([@-~])", "$1$2")];
    for (rewrites, cause, passage) in
        [(leaks, "prints the rest", "Invariant 2"), (drops, "ignores intermediate", "5.4 ")]
    {
        let context = context();
        let mut judge = Judge::new(&context, Scripted::rewriting(rewrites));
        let mut found = Vec::new();
        for case in ["SL", "SR", "GSM"].into_iter().flat_map(|entry| context.cases(entry).to_vec())
        {
            found
                .extend(Some(judge.case(&case, &[]).unwrap()).filter(|it| it.verdict.is_finding()));
        }
        assert!(section(&found[0]).starts_with(passage) && found.last().unwrap().entry == "GSM");
        assert!(found[0].cause.as_ref().unwrap().contains(cause));
        assert!(found.iter().all(|it| it.cause == found[0].cause));
    }
}

#[test]
fn a_misread_colon_is_one_cause_and_cites_the_grammar() {
    let (splits, joins): (&[_], &[_]) = (&[(r"\[4:", "[4;")], &[(r"\[4:", "[4")]);
    for (rewrites, cause) in [(splits, "a colon for a semicolon"), (joins, "ignores colons")] {
        for id in ["SGR.4.1/draws-one-straight-line", "SGR.4.3/draws-a-wavy-line"] {
            let result = judge(id, Scripted::rewriting(rewrites));
            assert!(section(&result).starts_with("5.4.2"), "{result:?}");
            assert!(result.cause.unwrap().ends_with(cause));
        }
    }
}

#[test]
fn a_character_that_is_lost_after_any_string_is_one_cause() {
    for id in ["APC/may-be-empty", "PM/may-be-empty"] {
        let result = judge(id, Scripted::rewriting(&[(r"(\x1b[_^]\x1b\\)b", "$1")]));
        assert_eq!(result.cause.unwrap(), "the parser drops the character after a control string");
    }
}

#[test]
fn a_string_leaks_wherever_its_text_shows() {
    let elsewhere = Scripted::rewriting(&[(r"\x1bPz([ -~]*)\x1b\\", "\x1b7\x1b[9H$1\x1b8")]);
    let result = judge("PARSE.UNKNOWN-DCS/prints-nothing", elsewhere);
    assert_eq!(result.cause.unwrap(), "the parser prints DCS strings");
}

#[test]
fn controls_that_take_a_cell_are_one_cause() {
    for id in ["DLE/prints-nothing", "US/prints-nothing"] {
        let result = judge(id, Scripted::rewriting(&[(r"[\x10\x1f]", "#")]));
        assert_eq!(result.cause.unwrap(), "the parser prints control characters");
    }
    let moves_down = judge("DLE/prints-nothing", Scripted::rewriting(&[(r"\x10", "\n")]));
    assert_eq!(moves_down.cause.unwrap(), "DLE");
}

#[test]
fn lists_that_end_at_an_unknown_value_are_one_cause() {
    let runs = || Scripted::rewriting(&[(r"99;[0-9]+([hm])", "99$1")]);
    for id in [
        "SM/goes-on-past-a-mode-that-it-does-not-know",
        "SGR/goes-on-past-a-value-that-it-does-not-know",
    ] {
        assert!(judge(id, runs()).cause.unwrap().contains("gives up a list"), "{id}");
    }
    let drops_the_column = Scripted::rewriting(&[(r"(6;13H\x1b\[2);80H", "${1}H")]);
    assert_eq!(judge("CUP/middle/column=last", drops_the_column).cause.unwrap(), "CUP");
}

#[test]
fn the_rule_for_an_edge_leads_only_if_the_function_is_right_short_of_it() {
    let lead =
        |rewrites| judge("CUF/middle/n=past", Scripted::rewriting(rewrites)).citation.unwrap();
    let (at_the_edge, everywhere) =
        (lead(&[(r"13H\x1b\[68C", "13H\x1b[60C")]), lead(&[(r"(6;13H\x1b\[[0-9]*C)", "$1\x1b[B")]));
    assert!(at_the_edge.demands.contains("last column"), "{at_the_edge:?}");
    assert!(everywhere.demands.contains("in its line"), "{everywhere:?}");
}

#[test]
fn a_fault_that_needs_a_mode_is_one_cause_and_others_are_their_entries() {
    let runs = || {
        Scripted::rewriting(&[
            (r"(\?6h\x1b\[3;13H\x1b\[1[AC])", "$1\x1b[B"),
            (r"(6;13H\x1b\[1C)", "$1\x1b[B"),
        ])
    };
    let causes = ["CUU/origin/n=1", "CUF/origin/n=1", "CUF/middle/n=1"]
        .map(|id| judge(id, runs()).cause.unwrap());
    let in_origin_mode = "under DECOM the cursor ends too low";
    assert_eq!(causes, [in_origin_mode, in_origin_mode, "CUF"]);
}

#[test]
fn blank_cells_that_take_the_rendition_are_one_cause() {
    let runs = || Scripted::rewriting(&[(r"(7mabc\x1b\[1;2H\x1b\[[JKX])", "$1 \x08")]);
    for entry in ["ED", "EL", "ECH"] {
        let result = judge(&format!("{entry}/leaves-no-rendition-in-erased-cells"), runs());
        assert_eq!(result.cause.unwrap(), "under SGR.7 blank cells take a rendition");
    }
}

#[test]
fn a_case_does_not_apply_only_if_what_blocks_it_is_lacking() {
    let inapplicable = |runs| judge(IN_MARGINS, runs).inapplicable;
    assert!(inapplicable(Scripted::rewriting(&[(DECSTBM, "")])));
    assert!(!inapplicable(Scripted::rewriting(&[("2;3r", "2;4r")])));
}

#[test]
fn a_pass_is_idle_unless_the_entry_was_seen_to_do_its_job() {
    let context = context();
    let is_idle = |entry| judge(&context.cases(entry)[0].id, Scripted::rewriting(&[])).idle;
    assert_eq!(
        ["REGIS", "DECSET.2026", "NUL", "TEXT", "KEY.CURSOR"].map(is_idle),
        [true, true, false, false, false]
    );
}

#[test]
fn a_witness_that_goes_wrong_blocks_what_leans_on_it() {
    for runs in [
        Scripted::rewriting(&[(DECSTBM, "")]),
        Scripted::rewriting(&[("2;3r", "2;4r")]),
        stopping("2;3r", crash),
    ] {
        assert_eq!(blame(judge(IN_MARGINS, runs)), (Blocked, "DECSTBM".into()));
    }
    assert_eq!(
        blame(judge("ICH/middle/n=1", stopping("abcdef\x1b[1;3H\x1b[2@", hang))),
        (Blocked, "ICH".into())
    );
}

#[test]
fn a_set_up_that_goes_wrong_blocks_only_if_its_entry_has_a_finding() {
    let always = Scripted::rewriting(&[(r"\x1b\[1C", "\x1b[2C")]);
    assert_eq!(blame(judge_ich("\x1b[1C", "", always)), (Blocked, "CUF".into()));
    let in_no_case_of_its_own = Scripted::rewriting(&[(r"\x1b\[17Ca", "\x1b[2Ca")]);
    assert_eq!(
        blame(judge_ich("\x1b[17C", "", in_no_case_of_its_own)),
        (Unobservable, String::new())
    );
}

#[test]
fn a_case_that_goes_wrong_later_even_without_its_function_can_only_differ() {
    let result = judge_ich("", "\x1b[17Cz", Scripted::rewriting(&[(r"\x1b\[17Cz", "z")]));
    assert_eq!(result.verdict, Differs);
    assert!(result.de_facto.unwrap().contains("already goes wrong"));
}

#[test]
fn a_later_function_is_blamed_only_if_it_has_a_finding() {
    assert_eq!(
        blame(judge_ich("", "\x1b[1C", Scripted::rewriting(&[(r"@\x1b\[1C", "@\x1b[2C")]))).0,
        Fail
    );
    let only_after_ich = &[(r"@\x1b\[17C", "@\x1b[2C"), (r"\x1b\[1C", "\x1b[2C")];
    assert_eq!(
        blame(judge_ich("", "\x1b[17C", Scripted::rewriting(only_after_ich))),
        (Blocked, "CUF".into())
    );
}

#[test]
fn two_entries_do_not_blame_each_other() {
    // Once margins are set, each move goes a column too far. Both witnesses use both functions.
    let runs = || Scripted::rewriting(&[(r"r(\x1b\[[0-9;]*H)", "r$1\x1b[C")]);
    let context = context();
    let mut judge = Judge::new(&context, runs());
    let cases =
        ["DECSTBM", "CUP", "IL"].into_iter().flat_map(|entry| context.cases(entry).to_vec());
    let results: Vec<_> = cases.map(|case| judge.verdict(&case).unwrap()).collect();
    let culprits: Vec<_> = results.iter().filter_map(|it| it.blocked_by.as_ref()).collect();
    assert!(!culprits.is_empty());
    for culprit in culprits {
        assert!(
            results.iter().any(|it| it.entry == *culprit && it.verdict.is_finding()),
            "{culprit}"
        );
    }
    for whole in results.iter().step_by(23) {
        assert_eq!(blame(self::judge(&whole.id, runs())), blame(whole.clone()), "{}", whole.id);
    }
}

#[test]
fn an_ignored_function_in_the_set_up_is_not_held_against_the_case() {
    let ignored = Scripted::rewriting(&[(r"\x1b7", "")]);
    assert_eq!(
        blame(judge_ich("\x1b[3;3H\x1b7\x1b[H\x1b8x\x1b[H", "", ignored)),
        (Blocked, "DECSC".into())
    );
    let ignored_here_alone = Scripted::rewriting(&[(r"(\x1b\[7;17H)\x1b7", "$1")]);
    let result = judge_ich("\x1b[7;17H\x1b7\x1b[H\x1b8x\x1b[H", "", ignored_here_alone);
    assert!(
        result.verdict == Unobservable && result.reason.unwrap().starts_with("its set-up already")
    );
    let unseen = Scripted::new(|trial, _| {
        let mut observation = rewritten(trial, &[(r"\x1b\[\?40h", "")]);
        observation.states.clear();
        Ok(observation)
    });
    assert_eq!(judge("DECCOLM/gives-the-screen-132-columns", unseen).verdict, Unobservable);
}

#[test]
fn a_cursor_that_cannot_be_read_blames_the_report() {
    let runs = Scripted::new(|trial, _| {
        let mut observation = rewritten(trial, &[(r"\x1b\[6n", "")]);
        observation.seen -= Aspects::CURSOR;
        Ok(observation)
    });
    assert_eq!(blame(judge("CUP/moves-to-a-row-and-column", runs)), (Blocked, "CPR".into()));
}

#[test]
fn a_report_that_ignores_a_mode_is_unsupported() {
    let id = "MOUSE.SGR/tells-a-press-from-a-release-by-the-final-byte";
    let result = judge(id, Scripted::rewriting(&[(r"(?s-u)\x1b\[\?1006h(..)", "$1")]));
    assert_eq!(result.verdict, Unsupported);
    assert!(result.reason.unwrap().starts_with("it sends the same as without"));
}

#[test]
fn a_key_that_is_as_wrong_without_its_mode_does_not_fail_that_mode() {
    let sends_end = Scripted::rewriting(&[("Home", "End")]);
    let result = judge_choosing(
        ("home-and-end", "vt220"),
        "KEY.VT220.EDITING/sends-find-for-home",
        sends_end,
    );
    assert_eq!(result.verdict, Unsupported);
}

#[test]
fn a_crash_that_does_not_repeat_is_reported_with_its_circumstances() {
    let result = judge(ICH, once("2@", |_| crash()));
    let record = result.intermittent.unwrap();
    assert_eq!((result.verdict, record.seen, record.runs), (Crash, 1, 5));
    assert_eq!(record.stderr.as_deref(), Some("last words"));
    assert!(
        record.preceded_by.contains(&"CUP/moves-to-a-row-and-column".into())
            && record.needs.is_empty()
    );
}

#[test]
fn a_failure_that_needs_an_earlier_case_has_both_in_its_reproducer() {
    let result = judge(
        ICH,
        Scripted::new(|trial, before| {
            let is_spoiled = before.iter().any(|it| it.case == "EARLIER/case");
            Ok(rewritten(trial, if is_spoiled { &[("2@", "3@")] } else { &[] }))
        }),
    );
    assert_eq!(
        (result.verdict, result.intermittent.unwrap().needs),
        (Fail, vec!["EARLIER/case".into()])
    );
    let line = result.reproduce.unwrap();
    let writes = r"\033c'; sleep 0.1; printf 'x'; sleep 0.1; printf '\033cabcdef";
    assert!(line.contains(writes), "{line}");
    assert!(result.evidence.is_some());
}

#[test]
fn a_witness_that_is_wrong_now_and_then_blocks_nothing() {
    assert_eq!(
        judge(IN_MARGINS, once("2;3r", |trial| Ok(rewritten(trial, &[(DECSTBM, "")])))).verdict,
        Pass
    );
}

#[test]
fn a_crash_beside_a_case_is_reported_with_it() {
    let of_witness = judge(IN_MARGINS, once("2;3r", |_| crash()));
    assert_eq!((of_witness.verdict, of_witness.intermittent.is_some()), (Crash, true));
    assert!(of_witness.reproduce.unwrap().contains("2;3r"));

    let of_probe = judge(ICH, with_incidents(Scripted::rewriting(&[]), &["a probe"]));
    assert_eq!((of_probe.verdict, of_probe.reproduce.unwrap().contains("a probe")), (Hang, true));
}

fn with_incidents(mut runs: Scripted, inputs: &[&str]) -> Scripted {
    let attempt = Attempt::at_launch(hang().unwrap_err(), String::new());
    runs.incidents.extend(inputs.iter().flat_map(|it| Incident::of_stop(it.as_bytes(), &attempt)));
    runs
}

#[test]
fn a_case_keeps_its_own_finding_and_every_crash_and_hang_beside_it() {
    for (runs, lead, otherwise, others) in [
        (Scripted::rewriting(&[]), Hang, None, &[Hang][..]),
        (Scripted::rewriting(&[("2@", "3@")]), Hang, Some(Fail), &[Fail, Hang]),
        (stopping("2@", crash), Hang, Some(Crash), &[Crash, Hang]),
        (once("2@", |_| crash()), Crash, None, &[Hang, Hang]),
    ] {
        let result = judge(ICH, with_incidents(runs, &["one", "two", "two"]));
        let record = result.intermittent.unwrap();
        assert_eq!((result.verdict, record.otherwise), (lead, otherwise));
        assert_eq!(Vec::from_iter(record.also.iter().map(|it| it.verdict)), others);
        assert!(record.also.iter().all(|it| it.reason.is_some() && it.reproduce.is_some()));
    }
}

#[test]
fn no_button_is_pressed_without_a_tracking_mode_to_see_whether_the_mode_is_ignored() {
    let runs = Scripted::new(|trial, _| {
        let is_clicked = trial.points() && !contains(&trial.bytes, "?1000h");
        assert!(!is_clicked, "it would select text");
        Ok(rewritten(trial, &[(r"\x1b\[\?1000h", "")]))
    });
    assert_eq!(judge("MOUSE.NORMAL/reports-a-press-and-a-release", runs).verdict, Unsupported);
}
