//! A result as JUnit XML: a suite for each entry, a test for each case.

use quick_junit::{NonSuccessKind, TestCase, TestCaseStatus, TestSuite};

use crate::{CaseResult, Report, Verdict, visible};

/// Renders a result. What is neither a pass nor a fault counts as skipped, with its verdict.
pub fn junit(report: &Report) -> std::io::Result<String> {
    let mut xml =
        quick_junit::Report::new(format!("vtproof {}", visible(report.target.as_bytes())));
    for (entry, cases) in report.by_entry() {
        let mut suite = TestSuite::new(entry.id.as_str());
        suite.add_test_cases(cases.iter().map(|case| {
            let mut test = TestCase::new(case.id.as_str(), status(case));
            test.set_classname(format!("{}.{}", entry.family, entry.id));
            test
        }));
        xml.add_test_suite(suite);
    }
    xml.to_string().map_err(std::io::Error::other)
}

fn status(case: &CaseResult) -> TestCaseStatus {
    let mut status = match case.verdict {
        Verdict::Pass => return TestCaseStatus::success(),
        Verdict::Fail => TestCaseStatus::non_success(NonSuccessKind::Failure),
        Verdict::Crash | Verdict::Hang => TestCaseStatus::non_success(NonSuccessKind::Error),
        _ => TestCaseStatus::skipped(),
    };
    let reason = case.reason.as_ref().map(|reason| format!(": {reason}")).unwrap_or_default();
    status.set_message(format!("{}{reason}", case.verdict));
    if let Some(line) = &case.reproduce {
        status.set_description(line.as_str());
    }
    status
}
