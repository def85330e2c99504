//! A program that uses every public item of version 1.

use std::{
    error::Error,
    fmt::{Debug, Display},
    hash::Hash,
    io,
    panic::UnwindSafe,
};

use lrfront::{
    Analysis, Code, Diagnostic, Dialect, Language, Locale, Node, Options, RunError, Severity,
    Source, SourceError, Type, analyze, check,
};

/// Fails to compile if one of the types lacks one of the traits.
macro_rules! assert_implement {
    ($($ty:ty),+ => $($bounds:tt)+) => {
        const _: fn() = || {
            fn implements<T: $($bounds)+>() {}
            $(implements::<$ty>();)+
        };
    };
}

assert_implement!(Code, Dialect, Language, Locale, Severity, Type => Copy + Debug + Eq + Send + Sync + UnwindSafe);
assert_implement!(Code, Language, Severity => Ord);
assert_implement!(Code, Dialect, Language => Hash);
assert_implement!(Locale, Options => Copy + Debug + Default + Send + Sync + UnwindSafe);
assert_implement!(Code => Display);
assert_implement!(Diagnostic => Clone + Eq + UnwindSafe);
assert_implement!(Diagnostic, RunError, SourceError => Error + Send + Sync + 'static);
assert_implement!(RunError, SourceError => From<io::Error>);
assert_implement!(Source => Debug + Send + Sync + UnwindSafe);
assert_implement!(Analysis<'static> => Debug);
assert_implement!(Node<'static> => Copy + Debug);

fn source(name: &str, text: &str) -> Source {
    Source::new(name, text).unwrap()
}

#[test]
fn sources() {
    let decoded = Source::from_bytes(String::from("a.txt"), b"(1)\r\n# \xe9".to_vec()).unwrap();
    assert_eq!((decoded.name(), decoded.text()), ("a.txt", "(1)\n# é"));
    assert_eq!(Source::open("examples/gcd.imp").unwrap().name(), "examples/gcd.imp");
    assert!(matches!(Source::open("nowhere"), Err(SourceError::Io(_))));
    assert!(matches!(Source::from_bytes("", vec![0; 9]), Err(SourceError::Binary)));
    assert_eq!(SourceError::TooLarge.to_string(), "a file must be smaller than 4 GiB; split it");
}

#[test]
fn languages_and_dialects() {
    let languages: Vec<Language> = Language::all().take(3).collect();
    assert!(languages.is_sorted());
    assert_eq!(format!("{languages:?}"), "[rpn, expr, imp]");
    for (name, dialects) in [
        ("rpn", &["course", "promoting", "static"][..]),
        ("expr", &["base", "extended"]),
        ("imp", &["course", "exam"]),
    ] {
        let language = Language::from_name(&name.to_uppercase()).unwrap();
        assert_eq!(language.name(), name);
        let first: Vec<_> = language.dialects().take(dialects.len()).map(Dialect::name).collect();
        assert_eq!(first, dialects);
        assert_eq!(language.dialect(dialects[1]).unwrap().language(), language);
    }
}

#[test]
fn options() {
    let rpn = Language::from_name("rpn").unwrap();
    let fixed = rpn.dialect("static").unwrap();
    let program = source("", "(1 X) (1.5 X) (Y) (Z)");
    let options = Options::default()
        .language(rpn)
        .dialect(fixed)
        .locale(Locale::Portuguese)
        .max_diagnostics(2)
        .max_steps(9);
    let analysis: Analysis = analyze(&program, &options);
    assert_eq!((analysis.dialect(), analysis.source().text()), (fixed, program.text()));
    assert!(analysis.has_errors());
    assert_eq!(analysis.diagnostics(), check(&program, &options));
    let codes: Vec<Code> = analysis.diagnostics().iter().map(Diagnostic::code).collect();
    assert_eq!(codes, [Code::VariableTypeChanged, Code::UninitializedVariable]);
    assert!(analysis.diagnostics()[1].message().contains("variável"));
    assert_eq!(Locale::from_tag("pt_BR.UTF-8"), Some(Locale::Portuguese));
    assert_eq!(Locale::default(), Locale::English);
}

#[test]
fn diagnostics() {
    let found: Vec<Diagnostic> = check(&source("a.rpn", "\n(1 0 /)"), &Options::default());
    let error = &found[0];
    assert_eq!((error.severity(), error.line(), error.column()), (Severity::Error, 2, 6));
    assert_eq!(error.to_string(), format!("2:6: error[division-by-zero]: {}", error.message()));
    assert!(error.help().is_some());
    assert_eq!([Severity::Error, Severity::Warning].map(Severity::name), ["error", "warning"]);
    let codes = [
        (Code::InvalidToken, "invalid-token"),
        (Code::SyntaxError, "syntax-error"),
        (Code::NotInDialect, "not-in-dialect"),
        (Code::UninitializedVariable, "uninitialized-variable"),
        (Code::MaybeUninitialized, "maybe-uninitialized"),
        (Code::UndeclaredVariable, "undeclared-variable"),
        (Code::TypeMismatch, "type-mismatch"),
        (Code::ConditionNotBoolean, "condition-not-boolean"),
        (Code::BranchTypesDiffer, "branch-types-differ"),
        (Code::CannotStore, "cannot-store"),
        (Code::VariableTypeChanged, "variable-type-changed"),
        (Code::DivisionByZero, "division-by-zero"),
        (Code::InvalidExponent, "invalid-exponent"),
        (Code::InvalidHistory, "invalid-history"),
        (Code::LoopVariableAssigned, "loop-variable-assigned"),
        (Code::UnusedValue, "unused-value"),
        (Code::EndlessLoop, "endless-loop"),
        (Code::InvalidInput, "invalid-input"),
        (Code::LimitExceeded, "limit-exceeded"),
        (Code::InvalidGrammar, "invalid-grammar"),
        (Code::SuspiciousGrammar, "suspicious-grammar"),
        (Code::InvalidTable, "invalid-table"),
        (Code::InvalidSuite, "invalid-suite"),
    ];
    for (number, (code, name)) in codes.into_iter().enumerate() {
        assert_eq!((code.name(), code.to_string().as_str(), code as usize), (name, name, number));
    }
}

#[test]
fn trees() {
    let program = source("a.rpn", "(3 X)\n(X 0.5 +)");
    let analysis = analyze(&program, &Options::default());
    let sum: Node = analysis.statements()[1];
    assert_eq!(
        (sum.kind(), sum.token(), sum.text(), sum.line()),
        ("operation", "+", "(X 0.5 +)", 2)
    );
    assert_eq!(
        (sum.is_valid(), sum.ty(), sum.value()),
        (true, Some(Type::Real), Some("3.5".into()))
    );
    assert_eq!(sum.children().iter().map(Node::kind).collect::<Vec<_>>(), ["load", "number"]);
    let types = [Type::Int, Type::Real, Type::Bool, Type::Unit];
    assert_eq!(types.map(Type::name), ["int", "real", "bool", "unit"]);
}

#[test]
fn running() {
    let run = |text: &str, mut output: &mut [u8]| {
        let options = Options::default().max_steps(100);
        analyze(&source("a.imp", text), &options).run(&mut "21".as_bytes(), &mut output)
    };
    let mut output = [0; 3];
    run("int x := 0; read x; print x * 2;", &mut output).unwrap();
    assert_eq!(&output, b"42\n");
    assert!(matches!(run("print y;", &mut []), Err(RunError::Invalid)));
    assert!(matches!(run("print 1;", &mut []), Err(RunError::Io(_))));
    let Err(RunError::Failed(failure)) = run("while true { skip; }", &mut []) else {
        panic!("it ended")
    };
    let failure: Box<Diagnostic> = failure;
    assert_eq!(failure.code(), Code::LimitExceeded);
}
