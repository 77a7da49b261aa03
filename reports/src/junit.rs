//! Results as JUnit XML: a suite for each entry, a test for each case or finding.

use quick_junit::{NonSuccessKind, TestCase, TestCaseStatus, TestSuite};

use crate::escape::inert;
use crate::{CaseResult, Dossier, Report, Search, Verdict};

/// Renders results. What is neither a pass nor a fault counts as skipped, with its verdict; so does
/// a fault that a baseline lets through.
pub fn junit(dossier: &Dossier) -> std::io::Result<String> {
    let targets = dossier.results.iter().map(|it| format!(" {}", inert(&it.target)));
    let mut xml = quick_junit::Report::new(format!("vtproof{}", String::from_iter(targets)));
    for report in &dossier.results {
        let lead =
            if dossier.results.len() > 1 { format!("{}.", report.target) } else { String::new() };
        for (entry, cases) in report.by_entry() {
            let mut suite = TestSuite::new(inert(&format!("{lead}{}", entry.id)));
            suite.add_test_cases(cases.iter().map(|case| {
                let mut test = TestCase::new(inert(&case.id), status(report, case));
                test.set_classname(inert(&format!("{lead}{}.{}", entry.family, entry.id)));
                test
            }));
            xml.add_test_suite(suite);
        }
    }
    xml.add_test_suites(dossier.searches.iter().map(findings));
    xml.to_string().map_err(std::io::Error::other)
}

fn status(report: &Report, case: &CaseResult) -> TestCaseStatus {
    let counts =
        report.changes.as_ref().map_or(case.verdict.is_fault(), |it| it.has_regressed(case));
    let status = match case.verdict {
        Verdict::Pass => return TestCaseStatus::success(),
        _ if !counts => TestCaseStatus::skipped(),
        Verdict::Crash | Verdict::Hang => TestCaseStatus::non_success(NonSuccessKind::Error),
        _ => TestCaseStatus::non_success(NonSuccessKind::Failure),
    };
    let reason = case.reason.as_ref().map(|reason| format!(": {reason}")).unwrap_or_default();
    described(status, &format!("{}{reason}", case.verdict), case.reproduce.as_deref())
}

fn findings(search: &Search) -> TestSuite {
    let name = inert(&format!("{}.fuzz", search.target));
    let mut tests = Vec::new();
    for finding in &search.findings {
        let status = match finding.known {
            true => TestCaseStatus::skipped(),
            false => TestCaseStatus::non_success(NonSuccessKind::Failure),
        };
        let status = described(status, &finding.reason, Some(&finding.reproduce));
        tests.push(TestCase::new(inert(&format!("{} at {}", finding.kind, finding.entry)), status));
    }
    if tests.is_empty() {
        tests.push(TestCase::new(format!("{} runs", search.runs), TestCaseStatus::success()));
    }
    tests.iter_mut().for_each(|test| _ = test.set_classname(name.as_str()));
    let mut suite = TestSuite::new(name);
    suite.add_test_cases(tests);
    suite
}

fn described(mut status: TestCaseStatus, message: &str, line: Option<&str>) -> TestCaseStatus {
    status.set_message(inert(message));
    if let Some(line) = line {
        status.set_description(inert(line));
    }
    status
}
