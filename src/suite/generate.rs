//! Writes a suite that covers every production, and fails in every state where the parser can.

use rustc_hash::FxHashSet;

use super::{coverage::Reached, expectation::DiagnosticLine};
use crate::{
    grammar::RuleId,
    lang::{Language, Options, Setting, Variant},
    lr::{Automaton, Ending, Method, Trace, failing_inputs, sentences_by_rule},
    source::Source,
};

/// Enough for a program of a few tokens that ends.
const MAX_STEPS: u64 = 10_000;

fn case(name: &str, attributes: &str, source: &str, sections: &str) -> String {
    // A sentence of dashes must not pass for a rule.
    let margin = if source.starts_with("---") || source.starts_with("===") { " " } else { "" };
    format!("\n===\n{name}\n{attributes}===\n{margin}{source}\n{sections}")
}

/// `path` is how the suite names the grammar. Also gives the rules that it could not cover.
pub(crate) fn for_grammar(automaton: &Automaton, path: &str) -> (String, Vec<RuleId>) {
    let grammar = automaton.grammar;
    let mut suite = format!(
        "Written by `lrfront generate`.\n\n:grammar({path})\n:method({})\n",
        automaton.method.key()
    );
    let (mut seen, mut covered) = (FxHashSet::default(), FxHashSet::default());
    for (rule, sentence) in sentences_by_rule(automaton).into_iter().enumerate().skip(1) {
        let Some(sentence) = sentence.filter(|sentence| seen.insert(sentence.clone())) else {
            continue;
        };
        // Where the table has a conflict, the parser may refuse a sentence.
        let trace = Trace::new(automaton, sentence.iter().copied().map(Some));
        if trace.ending == Ending::Accepted {
            covered.extend(Reached::by(&trace).rules);
            let name = format!("Rule {rule}: {}", grammar.spell_rule(RuleId::new(rule)));
            suite += &case(
                &name,
                "",
                &grammar.names(sentence).join(" "),
                &format!("--- tree\n{}\n", trace.tree.s_expression(grammar)),
            );
        }
    }
    for (state, input) in failing_inputs(automaton) {
        suite += &case(
            &format!("Refused in state {}", state.0),
            ":error\n",
            &grammar.names(input).join(" "),
            "",
        );
    }
    (
        suite,
        grammar
            .rules()
            .skip(1)
            .map(|(rule, _)| rule)
            .filter(|rule| !covered.contains(rule))
            .collect(),
    )
}

/// With an empty setting, each case takes the first dialect that has its form, or else a feature.
pub(crate) fn for_language(language: Language, setting: Setting) -> String {
    let (grammar, samples) = (language.grammar(), &language.definition().samples);
    let automaton =
        Automaton::build(&grammar, Method::Lalr, usize::MAX).expect("there is no limit");
    let variants = variants(language, setting);
    let mut suite = format!(
        "Written by `lrfront generate`. The expectations are lrfront's own results.\n\n:language({})\n",
        language.name()
    );

    for (rule, sentence) in sentences_by_rule(&automaton).into_iter().enumerate().skip(1) {
        let (rule, words) = (RuleId::new(rule), grammar.names(sentence.unwrap_or_default()));
        // A number is the shortest operand, but a valid program may need a condition in its place.
        let with_conditions = |places: usize| {
            let mut numbers = 0..;
            let is_chosen = |numbers: &mut std::ops::RangeFrom<usize>| {
                numbers.next().is_some_and(|nth| places >> nth & 1 == 1)
            };
            spell(
                language,
                &words
                    .iter()
                    .map(|&word| {
                        if word == "number" && is_chosen(&mut numbers) {
                            samples.condition
                        } else {
                            word
                        }
                    })
                    .collect::<Vec<_>>(),
            )
        };
        let texts = (0..4)
            .map(with_conditions)
            .flat_map(|text| [text.clone(), format!("{}\n{text}", samples.preamble)]);
        let candidates = texts.flat_map(|text| {
            variants.iter().map(move |&variant| (variant, (samples.enclose)(variant, text.clone())))
        });
        let covering = candidates.filter(|(variant, text)| {
            Reached::by(&variant.trace(&automaton, text)).rules.contains(&rule)
        });
        let observed = covering.map(|(variant, text)| (observe(variant, &text), variant, text));
        if let Some(((_, sections), variant, text)) =
            observed.min_by_key(|((has_errors, _), ..)| *has_errors)
        {
            suite += &case(
                &format!("Rule {}: {}", rule.0, grammar.spell_rule(rule)),
                &attributes(variant),
                &text,
                &sections,
            );
        }
    }
    for (state, input) in failing_inputs(&automaton) {
        let text = spell(language, &grammar.names(input));
        let fails_here = |variant: &&Variant| {
            let trace = variant.trace(&automaton, &text);
            trace.ending == Ending::Refused && trace.last().state == state
        };
        if let Some(&variant) = variants.iter().find(fails_here) {
            // What encloses the text may also complete it.
            let enclosed = Some((samples.enclose)(variant, text.clone()));
            let text = enclosed.filter(|text| observe(variant, text).0).unwrap_or(text);
            suite += &case(
                &format!("Refused in state {}", state.0),
                &format!("{}:error\n", attributes(variant)),
                &text,
                "",
            );
        }
    }
    // Many features have no production, and change only what a program means.
    for feature in language.features() {
        let has_it = |variant: &&Variant| !(variant.features & feature.into()).is_empty();
        if let Some(&variant) = variants.iter().find(has_it) {
            let text = (samples.enclose)(variant, feature.explanation().example);
            let name = format!("Feature {}", feature.name());
            suite += &case(&name, &attributes(variant), &text, &observe(variant, &text).1);
        }
    }
    suite
}

/// The variants that a case may be in, the likeliest first.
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

/// A program with these terminals.
pub(super) fn spell(language: Language, terminals: &[&str]) -> String {
    let tokens = language.definition().samples.tokens;
    let words = terminals.iter().map(|&terminal| {
        tokens.iter().find(|sample| sample.0 == terminal).map_or(terminal, |sample| sample.1)
    });
    words.collect::<Vec<_>>().join(" ").replace("( ", "(").replace(" )", ")").replace(" ;", ";")
}

/// Whether the program has errors, and the sections that say what it does.
fn observe(variant: Variant, text: &str) -> (bool, String) {
    const INPUT: &str = "1\n";
    let source = Source::new("", text).expect("a short text is not too large");
    let analysis =
        crate::lang::analyze(&source, &Options::default().variant(variant).max_steps(MAX_STEPS));
    let mut output = Vec::new();
    if analysis.run(&mut INPUT.as_bytes(), &mut output).is_ok() {
        let input =
            if text.contains("read") { format!("--- stdin\n{INPUT}") } else { String::new() };
        return (false, format!("{input}--- stdout\n{}", String::from_utf8_lossy(&output)));
    }
    let errors = analysis.diagnostics().iter().filter(|found| found.is_error());
    (
        true,
        format!(
            "--- diagnostics\n{}",
            errors.map(|found| format!("{}\n", DiagnosticLine::of(found))).collect::<String>()
        ),
    )
}
