//! Writes a suite that covers every production, and fails in every state where the parser can.
//! The suite is the same in every locale.

use rustc_hash::FxHashSet;

use super::{
    coverage::rules_used,
    expectation::DiagnosticLine,
    grammars::NamedGrammar,
    samples::{candidates, spell},
};
use crate::{
    grammar::{Grammar, RuleId},
    lang::{Language, Options, Setting, Variant, analyze},
    lr::{Automaton, Ending, Method, StateId, Trace, failing_inputs, sentences_by_rule},
    parse::Parser,
    source::Source,
};

/// Enough for a program of a few tokens that ends.
const MAX_STEPS: u64 = 10_000;

pub(super) fn case(name: &str, attributes: &str, input: &str, sections: &str) -> String {
    // At the margin, `---` or `===` would start a section or a case.
    let margin = if input.starts_with("---") || input.starts_with("===") { " " } else { "" };
    format!("\n===\n{name}\n{attributes}===\n{margin}{input}\n{sections}")
}

fn rule_name(grammar: &Grammar, rule: RuleId) -> String {
    format!("Rule {}: {}", rule.index(), grammar.spell_rule(rule))
}

fn refusal_name(state: StateId) -> String {
    format!("Refused in state {}", state.index())
}

/// What [`for_grammar`] and [`for_parser`](super::for_parser) write.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Generated {
    /// The suite's file.
    pub text: String,
    /// The rules that no case covers: useless ones, and those that lose a conflict in their
    /// shortest sentence.
    pub uncovered: Vec<RuleId>,
}

/// A suite for a grammar, which the suite names as `path`.
pub fn for_grammar(automaton: &Automaton, path: &str) -> Generated {
    let grammar = automaton.grammar;
    let mut method = format!(":method({})\n", automaton.method().name());
    let parser = Parser::with(automaton, None);
    let mut suite = String::new();
    let mut seen = FxHashSet::default();
    let mut covered = FxHashSet::default();
    for ((rule, _), sentence) in grammar.rules().zip(sentences_by_rule(automaton)).skip(1) {
        let Some(sentence) = sentence else { continue };
        if !seen.insert(sentence.clone()) {
            continue;
        }
        // Where the table has a conflict, the parser may refuse a sentence.
        let trace = Trace::new(automaton, sentence.iter().copied().map(Some));
        let input = grammar.names(sentence).join(" ");
        if let Some(tree) = trace.tree() {
            covered.extend(rules_used(&trace));
            let tree = format!("--- tree\n{}\n", tree.s_expression(grammar));
            suite += &case(&rule_name(grammar, rule), "", &input, &tree);
        } else if automaton.method() == Method::Lalr && parser.accepts(&input) {
            // With no `:method`, a case may take any action at a conflict.
            method.clear();
            covered.insert(rule);
            suite += &case(&rule_name(grammar, rule), "", &input, "");
        }
    }
    // A choice at a conflict may refuse a sentence too, which another parser may rightly accept.
    let parser = parser.glr(true);
    for (state, input) in failing_inputs(automaton) {
        let input = grammar.names(input).join(" ");
        if parser.refuses(&input) {
            suite += &case(&refusal_name(state), ":error\n", &input, "");
        }
    }
    let rules = grammar.rules().skip(1).map(|(rule, _)| rule);
    Generated {
        text: format!("Written by `lrfront generate`.\n\n:grammar({path})\n{method}{suite}"),
        uncovered: rules.filter(|rule| !covered.contains(rule)).collect(),
    }
}

/// A suite for the language of `options`, or else RPN, with this crate's own results as its
/// expectations. If `options` have no dialect and no feature, each case takes the first dialect
/// that has its form, or else a feature.
pub fn for_language(options: &Options) -> String {
    let language = options.language.unwrap_or_else(Language::first);
    let grammar = NamedGrammar::of(language);
    let writer = Writer {
        language,
        automaton: grammar.automaton(),
        variants: variants(language, options.asked()),
    };
    let mut suite = format!(
        "Written by `lrfront generate`. The expectations are lrfront's own results.\n\n:language({})\n",
        language.name()
    );
    suite.extend(writer.rule_cases());
    suite.extend(writer.refusal_cases());
    suite.extend(writer.feature_cases());
    suite
}

struct Writer<'g> {
    language: Language,
    automaton: Automaton<'g>,
    /// Those that a case may be in, the likeliest first.
    variants: Vec<Variant>,
}

impl Writer<'_> {
    /// Adds what the variant requires around the statements.
    fn enclosed(&self, variant: Variant, statements: &str) -> String {
        (self.language.definition().samples.enclose)(variant, statements.to_owned())
    }

    fn rule_cases(&self) -> impl Iterator<Item = String> {
        let grammar = self.automaton.grammar;
        let sentences = grammar.rules().zip(sentences_by_rule(&self.automaton)).skip(1);
        sentences.filter_map(|((rule, _), sentence)| {
            let programs = candidates(self.language, &grammar.names(sentence.unwrap_or_default()));
            let in_each_variant = programs.iter().flat_map(|program| {
                self.variants.iter().map(|&variant| (variant, self.enclosed(variant, program)))
            });
            let uses_rule = |(variant, program): &(Variant, String)| {
                rules_used(&variant.trace(&self.automaton, program)).any(|used| used == rule)
            };
            let observed = in_each_variant
                .filter(uses_rule)
                .map(|(variant, program)| Observed::of(variant, program));
            // The first that is valid, or else the first.
            Some(
                observed
                    .min_by_key(|observed| observed.has_errors)?
                    .case(&rule_name(grammar, rule)),
            )
        })
    }

    fn refusal_cases(&self) -> impl Iterator<Item = String> {
        failing_inputs(&self.automaton).into_iter().filter_map(|(state, input)| {
            let program = spell(self.language, &self.automaton.grammar.names(input));
            let fails_here = |variant: &&Variant| {
                let trace = variant.trace(&self.automaton, &program);
                trace.ending() == Ending::Refused && trace.last().state() == state
            };
            let &variant = self.variants.iter().find(fails_here)?;
            // What encloses the program may also complete it, and is then left out.
            let enclosed = Observed::of(variant, self.enclosed(variant, &program));
            let program = if enclosed.has_errors { enclosed.program } else { program };
            Some(case(
                &refusal_name(state),
                &format!("{}:error\n", attributes(variant)),
                &program,
                "",
            ))
        })
    }

    /// Many features have no production, and change only what a program means.
    fn feature_cases(&self) -> impl Iterator<Item = String> {
        self.language.features().filter_map(|feature| {
            let has_it = |variant: &&Variant| !(variant.features & feature.into()).is_empty();
            let &variant = self.variants.iter().find(has_it)?;
            let observed =
                Observed::of(variant, self.enclosed(variant, &feature.explanation().example));
            Some(observed.case(&format!("Feature {}", feature.name())))
        })
    }
}

fn variants(language: Language, setting: Setting) -> Vec<Variant> {
    let default = Variant::from(language.default_dialect());
    if setting != Setting::default() {
        return vec![setting.variant(language)];
    }
    let with_one = language.features().map(|feature| default.with(feature.into()));
    language.dialects().map(Variant::from).chain(with_one).collect()
}

fn attributes(variant: Variant) -> String {
    let added = variant.added_names().join(", ");
    let with = if added.is_empty() { added } else { format!(":with({added})\n") };
    format!(":dialect({})\n{with}", variant.dialect.name())
}

/// A program, and the sections that say what it does.
struct Observed {
    variant: Variant,
    program: String,
    has_errors: bool,
    sections: String,
}

impl Observed {
    fn of(variant: Variant, program: String) -> Self {
        const INPUT: &str = "1\n";
        let source = Source::new("", program.as_str()).expect("a short text is not too large");
        let analysis = analyze(&source, &Options::default().variant(variant).max_steps(MAX_STEPS));
        let mut output = Vec::new();
        let has_errors = analysis.run(&mut INPUT.as_bytes(), &mut output).is_err();
        let sections = if has_errors {
            let errors = analysis.diagnostics().iter().filter(|found| found.is_error());
            let lines: String =
                errors.map(|found| format!("{}\n", DiagnosticLine::of(found))).collect();
            format!("--- diagnostics\n{lines}")
        } else {
            let stdin = if program.contains("read") {
                format!("--- stdin\n{INPUT}")
            } else {
                String::new()
            };
            format!("{stdin}--- stdout\n{}", String::from_utf8_lossy(&output))
        };
        Self { variant, program, has_errors, sections }
    }

    fn case(&self, name: &str) -> String {
        case(name, &attributes(self.variant), &self.program, &self.sections)
    }
}
