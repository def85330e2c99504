//! What the cases reach, and what they miss.

use serde::Serialize;

use super::messages;
use crate::{
    diagnostic::Code,
    locale::Locale,
    render::{Document, Table},
    suite::{self, GrammarCoverage, MissedRule, Outcome},
};

#[derive(Debug, Serialize)]
pub(super) struct Coverage {
    grammars: Vec<OfGrammar>,
    codes: Vec<Code>,
    missed_codes: Vec<Code>,
}

#[derive(Debug, Serialize)]
struct OfGrammar {
    grammar: String,
    productions: usize,
    missed_productions: Vec<Production>,
    states: usize,
    missed_states: Vec<usize>,
}

#[derive(Debug, Serialize)]
struct Production {
    rule: usize,
    text: String,
    input: Option<String>,
}

impl Coverage {
    pub fn of(outcomes: &[Outcome]) -> Self {
        let coverage = suite::Coverage::of(outcomes);
        Self {
            grammars: coverage.grammars.into_iter().map(OfGrammar::new).collect(),
            codes: coverage.reached_codes,
            missed_codes: coverage.missed_codes,
        }
    }

    pub fn document(&self, locale: Locale) -> Document {
        let mut document = Document::default();
        for grammar in &self.grammars {
            grammar.add_to(&mut document, locale);
        }
        let all = self.codes.len() + self.missed_codes.len();
        if all > 0 {
            let mut text = messages::code_coverage(locale, self.codes.len(), all);
            let missed: Vec<_> = self.missed_codes.iter().map(|code| code.name()).collect();
            if !missed.is_empty() {
                text += &messages::missed_codes(locale, missed.join(", "));
            }
            document.paragraph(text);
        }
        document
    }
}

impl OfGrammar {
    fn new(coverage: GrammarCoverage) -> Self {
        let production =
            |MissedRule { rule, text, input }| Production { rule: rule.index(), text, input };
        Self {
            grammar: coverage.name,
            productions: coverage.rules,
            missed_productions: coverage.missed_rules.into_iter().map(production).collect(),
            states: coverage.states,
            missed_states: coverage.missed_states.iter().map(|state| state.index()).collect(),
        }
    }

    fn add_to(&self, document: &mut Document, locale: Locale) {
        document.paragraph(messages::grammar_coverage(
            locale,
            &self.grammar,
            self.productions - self.missed_productions.len(),
            self.productions,
            self.states - self.missed_states.len(),
            self.states,
        ));
        if self.missed_productions.is_empty() {
            return;
        }
        let header =
            ["#".into(), messages::missed_production(locale), messages::shortest_input(locale)];
        let mut table = Table::new(header).right_aligned([0]);
        for production in &self.missed_productions {
            let input = match production.input.as_deref() {
                None => messages::no_sentence(locale),
                Some("") => "ε".into(),
                Some(input) => input.into(),
            };
            table.push_row([production.rule.to_string(), production.text.clone(), input]);
        }
        document.table(table);
    }
}
