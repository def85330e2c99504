//! The results as JUnit XML, which CI services read.

use std::{collections::HashMap, path::PathBuf};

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

pub fn report(
    suites: &Suites,
    outcomes: &[Outcome],
    unreadable: &[(PathBuf, anyhow::Error)],
    style: Style,
) -> anyhow::Result<String> {
    let mut report = Report::unnamed();
    // GitLab keeps only the first case of a name.
    let mut uses = HashMap::new();
    for outcomes in outcomes.chunk_by(in_same_suite) {
        let file = safe(outcomes[0].case().suite().name());
        let mut suite = TestSuite::new(file.as_str());
        for outcome in outcomes {
            let mut name = safe(outcome.case().name());
            while let Some(count) = uses.get_mut(&(file.clone(), name.clone())) {
                *count += 1;
                name = format!("{name} ({count})");
            }
            uses.insert((file.clone(), name.clone()), 1);
            suite.add_test_case(test_case(outcome, name, style));
        }
        report.add_test_suite(suite);
    }
    // A file that is malformed or cannot be read is one case in error, so that it cannot pass unseen.
    let malformed =
        suites.malformed().map(|(source, error)| (source.name().to_owned(), error.to_string()));
    let unreadable =
        unreadable.iter().map(|(path, error)| (path.display().to_string(), error.to_string()));
    for (file, error) in malformed.chain(unreadable) {
        let mut status = TestCaseStatus::non_success(NonSuccessKind::Error);
        status.set_message(safe(&style.words(&error)));
        let mut case =
            TestCase::new(safe(&style.words(&messages::suite_can_be_read(style.locale()))), status);
        case.set_classname(safe(&file));
        let mut suite = TestSuite::new(safe(&file));
        suite.add_test_case(case);
        report.add_test_suite(suite);
    }
    Ok(report.to_string()?)
}

fn test_case(outcome: &Outcome, name: String, style: Style) -> TestCase {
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
    let mut test_case = TestCase::new(name, status);
    test_case.set_classname(file.as_str());
    test_case.extra.insert("file".into(), file.into());
    test_case.extra.insert("line".into(), case.line().to_string().into());
    test_case
}

/// XML can hold neither control characters nor these two.
fn safe(text: &str) -> String {
    printable(text).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}
