use crate::Verdict::*;
use crate::fixtures::{case, intermittent, report};
use crate::{Baseline, CaseResult, Change, Changes, Report};

/// As the next run would read it.
fn saved(baseline: &Baseline) -> Baseline {
    let read = Baseline::decode("saved", baseline.encode().unwrap().as_bytes()).unwrap();
    assert_eq!(read, *baseline);
    read
}

fn baseline(cases: impl IntoIterator<Item = CaseResult>) -> Baseline {
    saved(&Baseline::of(&report(cases)))
}

fn passing(ids: &[&str]) -> Vec<CaseResult> {
    ids.iter().map(|id| case(id, Pass)).collect()
}

fn only(glob: &str, cases: impl IntoIterator<Item = CaseResult>) -> Report {
    Report { only: vec![glob.into()], total: 99, ..report(cases) }
}

fn shard(shard: &str, cases: impl IntoIterator<Item = CaseResult>) -> Report {
    Report { shard: shard.parse().ok(), total: 99, ..report(cases) }
}

fn ids(changes: &[Change]) -> Vec<&str> {
    changes.iter().map(|it| it.id.as_str()).collect()
}

fn with_section(baseline: &Baseline, section: &str) -> Result<Baseline, vtproof_specs::Error> {
    let text = baseline.encode().unwrap().replace("entries:", &format!("{section}\nentries:"));
    Baseline::decode("edited", text.as_bytes())
}

#[test]
fn a_lost_pass_and_a_new_fault_are_regressions() {
    let regresses = |(was, now)| {
        !baseline([case("A/a", was)]).compare(&report([case("A/a", now)])).regressions.is_empty()
    };
    let worse = [(Pass, Blocked), (Unsupported, Fail), (Blocked, Crash), (Fail, Crash)];
    assert_eq!(worse.map(regresses), [true; 4]);
    let no_worse = [(Fail, Fail), (Fail, Pass), (Unsupported, Differs), (Crash, Blocked)];
    assert_eq!(no_worse.map(regresses), [false; 4]);
}

#[test]
fn only_the_cases_that_a_run_should_have_had_are_missing() {
    let old = baseline([passing(&["A/a", "A/b", "B/a", "C/a"]), vec![case("C/x1", Fail)]].concat());
    let missing = |report| old.compare(&report).missing;
    assert_eq!(missing(report(passing(&["A/a", "D/a"]))), 4);
    assert_eq!(missing(only("a", passing(&["A/a"]))), 1);
    assert_eq!(missing(only("A/*", passing(&["A/a"]))), 1);
    assert_eq!(missing(only("A/a", passing(&["A/a"]))), 0);
    assert_eq!(missing(only("C/x?", passing(&["C/x2"]))), 1);
    assert_eq!(missing(only("*/????", passing(&["D/abcd"]))), 0);
    assert_eq!(missing(shard("1/2", passing(&["A/a"]))), 1);
    assert_eq!(missing(Report { cut_short: true, total: 5, ..report(passing(&["A/a"])) }), 0);
}

#[test]
fn the_shards_together_count_and_drop_what_is_gone() {
    let mut old = baseline(passing(&["A/a", "B/a", "B/b", "GONE/a", "GONE/b"]));
    let shards = [shard("1/2", passing(&["A/a"])), shard("2/2", passing(&["B/a"]))];
    let exists = |id: &str| id != "GONE";
    let mut all = Changes::default();
    shards.iter().for_each(|it| all.absorb(old.compare_with_entries(it, exists)));
    assert_eq!(all.missing, 3);
    shards.iter().for_each(|it| old.update_with_entries(it, exists));
    assert_eq!(old, baseline(passing(&["A/a", "B/a"])));
}

#[test]
fn an_intermittent_fault_is_accepted_by_entry_and_verdict() {
    let old =
        baseline([vec![intermittent("A/a", Crash)], passing(&["A/b", "A/c", "B/a"])].concat());
    assert!(old.encode().unwrap().contains("intermittent:\n  crash:\n  - A\n"));
    let changes = old.compare(&report([
        case("A/a", Pass),
        intermittent("A/b", Crash),
        intermittent("A/c", Hang),
        intermittent("B/a", Crash),
    ]));
    assert_eq!(ids(&changes.accepted), ["A/b"]);
    assert_eq!(ids(&changes.regressions), ["A/c", "B/a"]);
    assert_eq!((changes.improvements.len(), changes.intermittent.len()), (0, 3));
    assert_eq!(ids(&old.compare(&report([case("A/a", Crash)])).regressions), ["A/a"]);
}

#[test]
fn a_case_that_was_hit_is_held_to_its_other_runs() {
    let hit = |otherwise| {
        let mut case = intermittent("A/a", Crash);
        case.intermittent.as_mut().unwrap().otherwise = Some(otherwise);
        case
    };
    let old = baseline([hit(Unsupported)]);
    assert_eq!(old.compare(&report([case("A/a", Unsupported)])), Changes::default());
    let changes = old.compare(&report([hit(Fail)]));
    assert_eq!((changes.regressions[0].now, changes.accepted.len()), (Fail, 0));
}

#[test]
fn a_glob_accepts_across_entries_and_outlives_updates() {
    let all = ["A/a", "A/wide/a", "B/wide/a"];
    let section = "intermittent:\n  fail: ['*/wide/*']";
    let mut old = with_section(&baseline(passing(&all)), section).unwrap();
    old.update(&report([passing(&all[..2]), vec![intermittent(all[2], Fail)]].concat()));
    old.update(&report(passing(&all)));
    assert_eq!(Vec::from_iter(&old.intermittent[&Fail]), ["*/wide/*"]);
    let changes = saved(&old).compare(&report(all.map(|id| intermittent(id, Fail))));
    assert_eq!(ids(&changes.regressions), all[..1]);
    assert_eq!(ids(&changes.accepted), all[1..]);
}

#[test]
fn a_mistake_in_the_acceptances_is_named() {
    for (section, cause) in [
        ("intermittent:\n  fail: ['A[']", "unclosed character class"),
        ("intermittent:\n  pass: [A]", "not pass"),
        ("intermittent:\n  A: [fail]", "`A`"),
    ] {
        let error = with_section(&baseline(passing(&["A/a"])), section).unwrap_err().to_string();
        assert!(error.contains(cause) && error.starts_with("edited:9"), "{error}");
    }
}

#[test]
fn what_an_edit_or_a_merge_broke_is_named_with_its_line() {
    let text = baseline(passing(&["A/a", "B/a"])).encode().unwrap();
    let read = |text: &str| Baseline::decode("edited", text.as_bytes());
    for (from, to, expected) in [
        ("  B:", "  A:", r#"edited:11: "A" is also on line 9"#),
        ("  B:\n", "", r#"edited:11: "pass" is also on line 10"#),
        ("  B:", "<<<<<<< HEAD\n  B:", "edited:11: a merge conflict"),
        ("...\n", "...\nintermittent: {}\n", "edited:14: a baseline ends with `...`; move"),
        ("...\n", "", "edited:12: the file is cut short"),
        ("format: 2", "format: 0", "edited:3: expected a format from 1 to 2"),
        ("format: 2", "format: 3", "edited: the file has format 3, from a newer"),
    ] {
        let error = read(&text.replace(from, to)).unwrap_err().to_string();
        assert!(error.starts_with(expected), "{error}");
    }
    assert_eq!(read(&(text.replace('\n', " # note\r\n") + "\n# end\n")), read(&text));
}

#[test]
fn the_release_is_excused_intermittent_findings_alone() {
    let old = saved(&Baseline::of(&Report { revision: 0, ..report(passing(&["A/a", "A/b"])) }));
    assert!(old.encode().unwrap().contains("format: 1\ntarget"));
    let changes = old.compare(&report([intermittent("A/a", Crash), case("A/b", Crash)]));
    assert_eq!((ids(&changes.revised), ids(&changes.regressions)), (vec!["A/a"], vec!["A/b"]));
    assert!(changes.revisions.contains_key(&1));
}

#[test]
fn a_partial_update_moves_only_its_own_cases_to_its_revision() {
    let revisions: Vec<_> =
        serde_yaml_ng::from_str("[{ revision: 1, reason: all, covers: [{ now: [fail] }] }]")
            .unwrap();
    let at = |revision, report| Report { revision, ..report };
    let all = ["A/a", "A/b", "B/a", "C/a"];
    let excused = |baseline: &Baseline, revision| {
        let failing = at(revision, report(all.map(|id| case(id, Fail))));
        ids(&saved(baseline).compare_across(&revisions, &failing, &|_| true).revised).join(" ")
    };
    let mut old = Baseline::of(&at(0, report(passing(&all))));
    assert_eq!([excused(&old, 1), excused(&old, 0)], [all.join(" "), String::new()]);
    old.update(&at(1, only("A/a", passing(&["A/a"]))));
    old.update(&at(1, shard("2/2", passing(&["B/a"]))));
    assert_eq!(excused(&old, 1), "A/b C/a");
    old.update(&at(1, shard("1/2", passing(&["A/a", "A/b", "C/a"]))));
    assert_eq!(excused(&old, 1), "");
    assert_eq!(old.encode(), Baseline::of(&at(1, report(passing(&all)))).encode());
}
