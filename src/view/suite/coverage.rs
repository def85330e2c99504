//! What the cases reach, and what they miss.

use serde::{Serialize, Serializer};

use super::messages;
use crate::{
    diagnostic::Code,
    locale::Locale,
    render::{Document, Table},
    source::clipped,
    suite::{self, GrammarCoverage, MissedPart, MissedRule, Outcome, PartKind},
};

const MOST_PRODUCTIONS: usize = 100;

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
    /// As the author wrote them. `None` for a course language.
    missed: Option<Vec<Part>>,
}

#[derive(Debug, Serialize)]
struct Part {
    #[serde(serialize_with = "in_english")]
    kind: PartKind,
    text: String,
    line: usize,
}

fn in_english<S: Serializer>(kind: &PartKind, serializer: S) -> Result<S::Ok, S::Error> {
    messages::part(Locale::English, *kind).serialize(serializer)
}

#[derive(Debug, Serialize)]
struct Production {
    rule: usize,
    text: String,
    line: usize,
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
        let production = |MissedRule { rule, text, line, input }| Production {
            rule: rule.index(),
            text,
            line,
            input,
        };
        let part = |MissedPart { kind, text, line }| Part { kind, text, line };
        Self {
            grammar: coverage.name,
            productions: coverage.rules,
            missed_productions: coverage.missed_rules.into_iter().map(production).collect(),
            states: coverage.states,
            missed_states: coverage.missed_states.iter().map(|state| state.index()).collect(),
            missed: coverage.missed_parts.map(|parts| parts.into_iter().map(part).collect()),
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
        if let Some(parts) = self.missed.as_ref().filter(|parts| !parts.is_empty()) {
            let header = [messages::line(locale), messages::not_reached(locale), String::new()];
            let mut table = Table::new(header).right_aligned([0]);
            for Part { kind, text, line } in parts {
                table.push_row([
                    line.to_string(),
                    messages::part(locale, *kind),
                    clipped(text, 100),
                ]);
            }
            document.table(table);
        }
        // The expansion of a large grammar has thousands, and only JSON lists those.
        if self.missed_productions.is_empty()
            || self.missed.is_some() && self.missed_productions.len() > MOST_PRODUCTIONS
        {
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
