//! `lr summary`

use serde::{Serialize, Serializer};

use super::{Sets, data::Object, messages, parts, surprises};
use crate::{
    diagnostic::Code,
    grammar::{Grammar, draft::TokenRole},
    ll,
    locale::Locale,
    lr::{Automaton, ConflictCounts, Divergence, Method, TooManyStates, find_divergence},
    render::{Block, Document, Format, Table, View},
};

/// When LR(1) was not asked for, it is built up to this size, to compare LALR(1) with it.
const MOST_STATES_UNASKED: usize = 3000;

/// A grammar's rules and useless symbols, and how it fares under some methods.
#[derive(Clone, Debug)]
pub struct Summary<'a> {
    grammar: &'a Grammar,
    /// `None` if LL(1) was not asked for.
    ll1: Option<Ll1Measure>,
    methods: Measures,
    /// Each further start symbol that the text declares, under LALR(1) or the one method asked for.
    other_starts: Vec<(String, Measures)>,
    divergence: Option<Divergence>,
}

type Measures = Vec<(Method, Result<Measure, TooManyStates>)>;

#[derive(Clone, Debug)]
struct Measure {
    states: usize,
    cut_off: usize,
    conflicts: ConflictCounts,
}

#[derive(Clone, Copy, Debug, Serialize)]
struct Ll1Measure {
    conflicts: usize,
    fits: bool,
}

impl<'a> Summary<'a> {
    /// Tries each of `methods`. One that passes `max_states` is shown as too large to tell.
    pub fn new(
        grammar: &'a Grammar,
        methods: impl IntoIterator<Item = Method>,
        max_states: usize,
    ) -> Self {
        let mut measures = Vec::new();
        // Methods that have the same states build them once.
        let mut shared: Option<Result<Automaton, TooManyStates>> = None;
        let mut lr1 = None;
        for method in methods {
            let built = match shared.take_if(|_| method.has_lr0_states()) {
                Some(built) => built.map(|earlier| earlier.with_method(method)),
                None => Automaton::build(grammar, method, max_states),
            };
            measures.push((method, built.as_ref().map(Measure::of).map_err(Clone::clone)));
            *(if method.has_lr0_states() { &mut shared } else { &mut lr1 }) = Some(built);
        }
        let lalr = shared
            .and_then(Result::ok)
            .filter(|it| it.method == Method::Lalr && grammar.has_precedence());
        let divergence = lalr.and_then(|lalr| {
            let unasked =
                || Automaton::build(grammar, Method::Lr1, max_states.min(MOST_STATES_UNASKED));
            find_divergence(&lalr, &lr1.unwrap_or_else(unasked).ok()?)
        });
        let tried = || measures.iter().map(|&(method, _)| method);
        let method = tried().find(|&method| method == Method::Lalr).or(tried().next());
        let other_starts = method.into_iter().flat_map(|method| {
            grammar.other_starts().map(move |other| {
                let measure =
                    Automaton::build(&other, method, max_states).map(|it| Measure::of(&it));
                (other.name(other.start()).to_owned(), vec![(method, measure)])
            })
        });
        Self {
            grammar,
            ll1: None,
            other_starts: other_starts.collect(),
            methods: measures,
            divergence,
        }
    }

    /// Tries LL(1) too. If it is the only method, the rules shown are those
    /// [`for_ll1`](Grammar::for_ll1).
    #[must_use]
    pub fn with_ll1(self) -> Self {
        let table = ll::Table::new(self.grammar.for_ll1());
        let ll1 = Ll1Measure { conflicts: table.conflicts().count(), fits: table.is_ll1() };
        let grammar = if self.methods.is_empty() { table.grammar() } else { self.grammar };
        Self { grammar, ll1: Some(ll1), ..self }
    }

    /// Whether `method` has no conflict, from any start symbol that it was tried from. `None` if it
    /// was not tried, or is too large to tell.
    pub fn fits(&self, method: Method) -> Option<bool> {
        let all =
            self.methods.iter().chain(self.other_starts.iter().flat_map(|(_, measures)| measures));
        let own = all.filter(|(tried, _)| *tried == method);
        let totals: Option<Vec<usize>> =
            own.map(|(_, it)| Some(it.as_ref().ok()?.conflicts.total())).collect();
        Some(totals?.into_iter().max()? == 0)
    }

    /// A line for each kind of symbol that the grammar has.
    fn symbol_lines(&self, locale: Locale) -> Vec<String> {
        let grammar = self.grammar;
        let token_rules = grammar.written.token_rules.iter().map(|rule| &*rule.name);
        let kinds = [
            (messages::start_symbol(locale), vec![grammar.name(grammar.start())]),
            (messages::terminals(locale), grammar.names(grammar.input_terminals())),
            (messages::nonterminals(locale), grammar.names(grammar.nonterminals())),
            (messages::token_rules(locale), token_rules.filter(|name| !name.is_empty()).collect()),
            (messages::unreachable(locale), grammar.names(grammar.unreachable())),
            (messages::unproductive(locale), grammar.names(grammar.unproductive())),
            (messages::cyclic(locale), grammar.names(grammar.cyclic())),
        ];
        let present = kinds.iter().filter(|(_, names)| !names.is_empty());
        present.map(|(kind, names)| format!("{kind}: `{}`", names.join(" "))).collect()
    }

    fn methods_table(&self, locale: Locale) -> Table {
        let header = [
            messages::method(locale),
            messages::fits(locale),
            messages::states(locale),
            messages::conflicts(locale),
        ];
        let mut table = Table::new(header).right_aligned([2]);
        if let Some(Ll1Measure { conflicts, fits }) = self.ll1 {
            let fits = messages::yes_or_no(locale, fits);
            table.push_row(["LL(1)".into(), fits, String::new(), conflicts.to_string()]);
        }
        let own = self.methods.iter().map(|(method, measure)| (method.title().to_owned(), measure));
        let others = self.other_starts.iter().flat_map(|(start, measures)| {
            measures
                .iter()
                .map(move |(method, it)| (messages::from_start(locale, method.title(), start), it))
        });
        for (title, measure) in own.chain(others) {
            table.push_row(match measure {
                Ok(Measure { states, conflicts, .. }) => [
                    title,
                    messages::yes_or_no(locale, conflicts.total() == 0),
                    states.to_string(),
                    messages::conflicts_by_kind(*conflicts),
                ],
                Err(too_many) => [
                    title,
                    "?".into(),
                    format!("> {}", too_many.limit()),
                    messages::raise_max_states(locale),
                ],
            });
        }
        table
    }

    /// Which expansion each verdict is for, and why one may surprise.
    fn notes(&self, locale: Locale) -> Vec<String> {
        let grammar = self.grammar;
        let mut notes = Vec::new();
        if grammar.is_expanded() && self.methods.is_empty() {
            notes.push(messages::expanded_for_ll1(locale));
        } else if grammar.is_expanded() {
            notes.push(messages::expanded_for_lr(locale));
            notes.extend(self.ll1.map(|_| messages::ll1_has_own_expansion(locale)));
        }
        if self.ll1.is_some_and(|ll1| ll1.conflicts == 0) {
            notes.extend(surprises::of_ll1(grammar.for_ll1(), locale));
        }
        notes.extend(surprises::of_follow(grammar, locale));
        notes.extend(self.divergence.iter().map(|Divergence { prefix, terminal }| {
            messages::lalr_diverges(locale, grammar.spell(prefix), grammar.name(*terminal))
        }));
        let lalr = self.methods.iter().find(|(method, _)| *method == Method::Lalr);
        if let Some((method, Ok(Measure { cut_off: count @ 1.., .. }))) = lalr {
            notes.push(messages::cut_off_states(locale, method.title(), count));
        }
        notes.extend(surprises::of_bison(grammar, locale));
        notes
    }
}

impl Measure {
    fn of(automaton: &Automaton) -> Self {
        let cut_off = automaton.states().filter(|&state| automaton.is_cut_off(state)).count();
        Self { states: automaton.len(), cut_off, conflicts: automaton.conflict_counts() }
    }
}

impl View for Summary<'_> {
    const FORMATS: &'static [Format] = Format::FOR_PROSE;

    fn document(&self, locale: Locale) -> Document {
        let mut document = Document::default();
        document.paragraph(messages::notation(locale, self.grammar.notation()));
        document.blocks.extend(parts::starting_with_rules(self.grammar, locale).blocks);
        document.push(Block::List(self.symbol_lines(locale)));
        document.table(self.methods_table(locale));
        document.blocks.extend(self.notes(locale).into_iter().map(Block::Paragraph));
        document
    }
}

#[derive(Serialize)]
struct Data<'a> {
    notation: &'static str,
    start: &'a str,
    /// Without rule 0.
    rules: usize,
    terminals: Vec<&'a str>,
    nonterminals: Vec<&'a str>,
    defined: Vec<&'a str>,
    token_rules: Vec<TokenData<'a>>,
    symbols: &'static str,
    #[serde(flatten)]
    sets: Sets<'a>,
    unreachable: Vec<&'a str>,
    unproductive: Vec<&'a str>,
    cyclic: Vec<&'a str>,
    methods: Object<&'static str, MethodData>,
    other_starts: Object<&'a str, Object<&'static str, MethodData>>,
    /// In English.
    notes: Vec<String>,
}

#[derive(Serialize)]
struct TokenData<'a> {
    name: &'a str,
    pattern: &'a str,
    role: &'static str,
    mode: Option<&'a str>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum MethodData {
    Ll1(Ll1Measure),
    Measured {
        states: usize,
        shift_reduce: usize,
        reduce_reduce: usize,
    },
    /// The counts are there, as `null`.
    TooLarge {
        states: (),
        shift_reduce: (),
        reduce_reduce: (),
        error: &'static str,
        max_states: usize,
    },
}

impl MethodData {
    fn of(measure: &Result<Measure, TooManyStates>) -> Self {
        match measure {
            Ok(Measure { states, conflicts, .. }) => Self::Measured {
                states: *states,
                shift_reduce: conflicts.shift_reduce,
                reduce_reduce: conflicts.reduce_reduce,
            },
            Err(too_many) => Self::TooLarge {
                states: (),
                shift_reduce: (),
                reduce_reduce: (),
                error: Code::LimitExceeded.name(),
                max_states: too_many.limit(),
            },
        }
    }
}

impl Serialize for Summary<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let grammar = self.grammar;
        let data_of = |(method, measure): &(Method, _)| (method.name(), MethodData::of(measure));
        let ll1 = self.ll1.map(|measure| ("ll1", MethodData::Ll1(measure)));
        let token_rules = grammar.written.token_rules.iter().map(|rule| TokenData {
            name: &rule.name,
            pattern: &rule.pattern,
            role: match rule.role {
                TokenRole::Token => "token",
                TokenRole::Fragment => "fragment",
                TokenRole::Skipped => "skipped",
            },
            mode: rule.mode.as_deref(),
        });
        let other_starts = self
            .other_starts
            .iter()
            .map(|(start, measures)| (&**start, measures.iter().map(data_of).collect()));
        let data = Data {
            notation: grammar.notation().name(),
            start: grammar.name(grammar.start()),
            rules: grammar.rules().len() - 1,
            terminals: grammar.names(grammar.input_terminals()),
            nonterminals: grammar.names(grammar.nonterminals()),
            defined: grammar.defined(),
            token_rules: token_rules.collect(),
            symbols: grammar.splitting.name(),
            sets: Sets::new(grammar),
            unreachable: grammar.names(grammar.unreachable()),
            unproductive: grammar.names(grammar.unproductive()),
            cyclic: grammar.names(grammar.cyclic()),
            methods: ll1.into_iter().chain(self.methods.iter().map(data_of)).collect(),
            other_starts: other_starts.collect(),
            notes: self.notes(Locale::English),
        };
        data.serialize(serializer)
    }
}
