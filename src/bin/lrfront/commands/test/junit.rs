//! The results as JUnit XML, which CI services read.

use lrfront::{
    Style, printable,
    suite::{Outcome, Status, Suites},
    view::suite::failure,
};
use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use crate::messages;

pub fn in_same_suite(a: &Outcome, b: &Outcome) -> bool {
    std::ptr::eq(a.case().suite(), b.case().suite())
}

pub fn report(suites: &Suites, outcomes: &[Outcome], style: Style) -> anyhow::Result<String> {
    let mut report = Report::unnamed();
    for outcomes in outcomes.chunk_by(in_same_suite) {
        let mut suite = TestSuite::new(safe(outcomes[0].case().suite().name()));
        suite.add_test_cases(outcomes.iter().map(|outcome| test_case(outcome, style)));
        report.add_test_suite(suite);
    }
    // A malformed suite is one case in error, so that it cannot pass unseen.
    for (source, error) in suites.malformed() {
        let mut status = TestCaseStatus::non_success(NonSuccessKind::Error);
        status.set_message(safe(&style.words(&error.to_string())));
        let mut case =
            TestCase::new(safe(&style.words(&messages::suite_can_be_read(style.locale()))), status);
        case.set_classname(safe(source.name()));
        let mut suite = TestSuite::new(safe(source.name()));
        suite.add_test_case(case);
        report.add_test_suite(suite);
    }
    Ok(report.to_string()?)
}

fn test_case(outcome: &Outcome, style: Style) -> TestCase {
    let status = match outcome.status() {
        Status::Skipped => TestCaseStatus::skipped(),
        Status::Failed => {
            let mut status = TestCaseStatus::non_success(NonSuccessKind::Failure);
            status.set_message(safe(&style.words(&messages::unexpected_result(style.locale()))));
            status.set_description(safe(&failure(outcome, style)));
            status
        }
        _ => TestCaseStatus::success(),
    };
    let case = outcome.case();
    let file = safe(case.suite().name());
    let mut test_case = TestCase::new(safe(case.name()), status);
    test_case.set_classname(file.as_str());
    test_case.extra.insert("file".into(), file.into());
    test_case.extra.insert("line".into(), case.line().to_string().into());
    test_case
}

/// XML can hold neither control characters nor these two.
fn safe(text: &str) -> String {
    printable(text).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}
