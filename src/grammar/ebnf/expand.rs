//! Expands groups, options, repetitions and macros into plain rules.
//!
//! A bottom-up parser must not be made to decide early. So options and groups multiply the rule
//! that they stand in, and repetition recurs on the left. A top-down parser must see one way to go
//! on. So each option is a helper, and repetition recurs on the right.
//!
//! ```text
//!                 bottom-up                      top-down
//! S = A? B*       S  → A | A B+ | ε | B+         S  → A? B*
//!                 B+ → B | B+ B                  A? → A | ε
//!                                                B* → B B* | ε
//! ```
//!
//! Equal terms share one helper. Each `?` doubles a rule, so past a limit it too gets a helper.

use std::{borrow::Cow, collections::VecDeque};

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    Alternative, Definition, MAX_NESTING, Name, Repetition, Term, Unexpandable, helpers::Helpers,
    macros::instantiate,
};
use crate::{grammar::Precedence, source::Span};

/// The work allowed is this many symbols, and [`WORK_PER_TERM`] for each term that was written.
const SPARE_WORK: usize = 2_000_000;
const WORK_PER_TERM: usize = 400;
/// A macro that calls itself with ever longer arguments is stopped at this length.
const LONGEST_CALL: usize = 4_000;
/// An inline rule with more symbols than this is a helper instead.
const LARGEST_INLINE: usize = 20_000;
/// A set, or a count, larger than this is a helper.
const FEW: usize = 4;

/// Which parser the rules are for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Expansion {
    #[default]
    BottomUp,
    /// Bottom-up, with the very rules that LALRPOP makes: it multiplies more, and keeps repeats.
    AsLalrpop,
    TopDown,
}

/// `lhs → rhs`
#[derive(Clone, Debug)]
pub(crate) struct PlainRule {
    pub lhs: Name,
    pub rhs: Vec<Name>,
    /// Where the alternative that it comes from starts.
    pub at: Span,
    pub precedence: Option<Name>,
    pub rank: Option<Precedence>,
    pub number: Option<u32>,
}

type Expanded<T> = Result<T, Unexpandable>;

/// The rules of `definitions` in their order, with each helper after the first rule that needs it.
/// An inline definition gets rules of its own only if it is among the `starts`.
pub(crate) fn expand(
    definitions: &[Definition],
    starts: &[Name],
    expansion: Expansion,
) -> Expanded<Vec<PlainRule>> {
    let written: usize = definitions.iter().map(|each| each.used_names().count() + 1).sum();
    let mut expander = Expander {
        expansion,
        by_name: definitions.iter().map(|each| (&*each.name.text, each)).collect(),
        helpers: Helpers::new(definitions),
        looped: looped_names(definitions),
        inlined: FxHashMap::default(),
        pending: VecDeque::new(),
        work_left: SPARE_WORK + WORK_PER_TERM * written,
        at: Span::default(),
    };
    let starts: FxHashSet<&str> = starts.iter().map(|start| &*start.text).collect();
    let mut rules = Vec::new();
    for definition in definitions {
        let is_wanted = !definition.is_inline || starts.contains(&*definition.name.text);
        if is_wanted && definition.parameters.is_empty() {
            expander.pending.push_back((definition.name.clone(), instantiate(definition, &[])?));
        }
        while let Some((lhs, alternatives)) = expander.pending.pop_front() {
            rules.extend(expander.rules(&lhs, &alternatives)?);
        }
    }
    Ok(rules)
}

/// A right side, or the start of one.
#[derive(Clone, Default)]
struct Sequence {
    symbols: Vec<Name>,
    precedence: Option<Name>,
}

struct Expander<'a> {
    expansion: Expansion,
    by_name: FxHashMap<&'a str, &'a Definition>,
    helpers: Helpers,
    /// Each `x` that the author wrote as `x+`.
    looped: FxHashSet<&'a str>,
    /// What each inline rule and count came to, so that nesting them is not exponential.
    inlined: FxHashMap<String, Vec<Sequence>>,
    /// The nonterminals that have no rules yet.
    pending: VecDeque<(Name, Vec<Alternative>)>,
    work_left: usize,
    /// The alternative that is being expanded.
    at: Span,
}

impl Expander<'_> {
    fn rules(&mut self, lhs: &Name, alternatives: &[Alternative]) -> Expanded<Vec<PlainRule>> {
        let mut rules = Vec::new();
        // `a? a?` gives `a` twice. The author's own repeats stay, to be warned of.
        let mut made = FxHashMap::default();
        for alternative in alternatives {
            self.at = alternative.at;
            let is_plain = alternative.is_plain();
            for Sequence { symbols: rhs, precedence } in self.alternative(alternative, 0)? {
                let key: Vec<_> =
                    rhs.iter().map(|name| (name.text.clone(), name.is_quoted)).collect();
                let is_needless = made.insert(key, is_plain).is_some_and(|was| !was || !is_plain);
                if is_needless && self.expansion != Expansion::AsLalrpop {
                    continue;
                }
                let Alternative { at, rank, number, .. } = *alternative;
                let number = number.filter(|_| is_plain);
                rules.push(PlainRule { lhs: lhs.clone(), rhs, at, precedence, rank, number });
            }
        }
        Ok(rules)
    }

    /// Every sequence of symbols that `alternative` stands for.
    fn alternative(&mut self, alternative: &Alternative, depth: usize) -> Expanded<Vec<Sequence>> {
        let mut starts = vec![Sequence::default()];
        let terms = match self.expansion {
            Expansion::BottomUp => with_loops_joined(&alternative.terms, &self.looped),
            Expansion::AsLalrpop | Expansion::TopDown => {
                alternative.terms.iter().map(Cow::Borrowed).collect()
            }
        };
        let is_alone = terms.len() == 1;
        for term in &terms {
            let mut endings = self.term(term, is_alone, depth + 1)?;
            if endings.len() > 1 && !is_alone && starts.len() * endings.len() > self.most_rules() {
                endings = self.helper(term)?;
            }
            let copied = if endings.len() == 1 { 0 } else { size(&starts) * endings.len() };
            self.spend(copied + size(&endings) * starts.len())?;
            starts = product(starts, &endings);
        }
        if let Some(precedence) = &alternative.precedence {
            starts.iter_mut().for_each(|start| start.precedence = Some(precedence.clone()));
        }
        Ok(starts)
    }

    /// Into how many rules one alternative may be multiplied.
    fn most_rules(&self) -> usize {
        match self.expansion {
            Expansion::BottomUp => 32,
            Expansion::AsLalrpop => 4096,
            Expansion::TopDown => 1,
        }
    }

    /// Every sequence of symbols that `term` stands for. It may be `alone` in its alternative.
    fn term(&mut self, term: &Term, is_alone: bool, depth: usize) -> Expanded<Vec<Sequence>> {
        let is_endless_call = matches!(term, Term::Call(..)) && term.spelled().len() > LONGEST_CALL;
        if depth > 4 * MAX_NESTING || is_endless_call {
            return Err(Unexpandable::Endless(self.at));
        }
        match term {
            Term::Name(name) if !self.is_inline(name) => Ok(just(name.clone())),
            Term::Call(name, _) if !self.is_inline(name) => self.helper(term),
            Term::Selected(term) => self.term(term, is_alone, depth),
            Term::Set(_, members) if members.len() > FEW && !is_alone => self.helper(term),
            Term::Repeat(_, Repetition::Times(_, most)) if *most as usize > FEW => {
                self.helper(term)
            }
            Term::Repeat(_, how) if self.recurs(*how) => self.helper(term),
            Term::Name(_) | Term::Call(..) | Term::Repeat(_, Repetition::Times(..)) => {
                self.remembered(term, depth)
            }
            Term::Group(_) | Term::Set(..) | Term::Repeat(..) => self.multiplied(term, depth),
        }
    }

    fn is_inline(&self, name: &Name) -> bool {
        !name.is_quoted && self.by_name.get(&*name.text).is_some_and(|known| known.is_inline)
    }

    /// Whether this is the repetition that is written with itself.
    fn recurs(&self, how: Repetition) -> bool {
        match self.expansion {
            Expansion::TopDown => how == Repetition::ZeroOrMore,
            Expansion::BottomUp | Expansion::AsLalrpop => how == Repetition::OneOrMore,
        }
    }

    fn remembered(&mut self, term: &Term, depth: usize) -> Expanded<Vec<Sequence>> {
        let key = term.spelled_exactly();
        if let Some(known) = self.inlined.get(&key).cloned() {
            self.spend(size(&known))?;
            return Ok(known);
        }
        let mut sequences = self.multiplied(term, depth)?;
        if size(&sequences) > LARGEST_INLINE {
            sequences = self.helper(term)?;
        }
        self.inlined.insert(key, sequences.clone());
        Ok(sequences)
    }

    fn multiplied(&mut self, term: &Term, depth: usize) -> Expanded<Vec<Sequence>> {
        let mut sequences = Vec::new();
        for alternative in self.alternatives_of(term)? {
            sequences.extend(self.alternative(&alternative, depth)?);
        }
        Ok(sequences)
    }

    fn helper(&mut self, term: &Term) -> Expanded<Vec<Sequence>> {
        let (text, is_new) = self.helpers.name(term);
        let name = Name::bare(text, self.at);
        if is_new {
            self.spend(name.text.len())?;
            let alternatives = self.alternatives_of(term)?;
            self.pending.push_back((name.clone(), alternatives));
        }
        Ok(just(name))
    }

    /// What `term` stands for, one level down.
    fn alternatives_of(&self, term: &Term) -> Expanded<Vec<Alternative>> {
        let choices = match term {
            Term::Name(name) => return self.instance(name, &[]),
            Term::Call(name, arguments) => return self.instance(name, arguments),
            Term::Selected(term) => return self.alternatives_of(term),
            Term::Group(choices) if choices.is_empty() => vec![Vec::new()],
            Term::Group(choices) => choices.clone(),
            Term::Set(_, members) => {
                members.iter().map(|member| vec![Term::Name(member.clone())]).collect()
            }
            Term::Repeat(body, how) => self.unrolled(body, *how),
        };
        Ok(choices.into_iter().map(|terms| Alternative::new(terms, self.at)).collect())
    }

    fn instance(&self, name: &Name, arguments: &[Term]) -> Expanded<Vec<Alternative>> {
        match self.by_name.get(&*name.text) {
            Some(known) if known.parameters.len() == arguments.len() => {
                instantiate(known, arguments)
            }
            _ => Err(Unexpandable::NoSuchMacro(name.span)),
        }
    }

    fn unrolled(&self, body: &Term, how: Repetition) -> Vec<Vec<Term>> {
        use Repetition::{OneOrMore, Optional, Times, ZeroOrMore};
        let once = || body.clone();
        let repeat = |how| Term::Repeat(Box::new(once()), how);
        let is_top_down = self.expansion == Expansion::TopDown;
        match how {
            Optional => vec![vec![once()], vec![]],
            ZeroOrMore if is_top_down => {
                let ways = ways_through(body).into_iter();
                ways.map(|way| [way, vec![repeat(how)]].concat()).chain([vec![]]).collect()
            }
            OneOrMore if is_top_down => vec![vec![once(), repeat(ZeroOrMore)]],
            ZeroOrMore => vec![vec![], vec![repeat(OneOrMore)]],
            OneOrMore => vec![vec![once()], vec![repeat(how), once()]],
            Times(_, 0) => vec![vec![]],
            Times(0, most) => vec![vec![], vec![once(), repeat(Times(0, most - 1))]],
            Times(1, 1) => vec![vec![once()]],
            // Halving keeps the helpers of `x~1000` few.
            Times(least, most) if least >= most => {
                let halves = [least / 2, least - least / 2];
                vec![halves.map(|count| repeat(Times(count, count))).into()]
            }
            Times(least, most) => {
                vec![vec![repeat(Times(least, least)), repeat(Times(0, most - least))]]
            }
        }
    }

    fn spend(&mut self, work: usize) -> Expanded<()> {
        self.work_left = self.work_left.checked_sub(work).ok_or(Unexpandable::Endless(self.at))?;
        Ok(())
    }
}

fn looped_names(definitions: &[Definition]) -> FxHashSet<&str> {
    let bodies = definitions.iter().flat_map(Definition::terms).filter_map(|term| match term {
        Term::Repeat(body, Repetition::OneOrMore) => body.as_name(),
        _ => None,
    });
    bodies.map(|name| &*name.text).collect()
}

/// `x x*` and `x* x` are `x+`. Beside another `x+`, the parser could not tell which one it is in.
fn with_loops_joined<'t>(terms: &'t [Term], looped: &FxHashSet<&str>) -> Vec<Cow<'t, Term>> {
    let mut joined = Vec::<Cow<Term>>::new();
    for term in terms {
        match (joined.last().map(Cow::as_ref), term) {
            (Some(once), Term::Repeat(body, Repetition::ZeroOrMore))
            | (Some(Term::Repeat(body, Repetition::ZeroOrMore)), once)
                if once.as_name().is_some_and(|name| looped.contains(&*name.text))
                    && once.spelled_exactly() == body.spelled_exactly() =>
            {
                let whole = Term::Repeat(body.clone(), Repetition::OneOrMore);
                joined.pop();
                joined.push(Cow::Owned(whole));
            }
            _ => joined.push(Cow::Borrowed(term)),
        }
    }
    joined
}

/// The alternatives of a group, or else the term itself.
fn ways_through(term: &Term) -> Vec<Vec<Term>> {
    match term {
        Term::Group(choices) => choices.iter().filter(|terms| !terms.is_empty()).cloned().collect(),
        _ => vec![vec![term.clone()]],
    }
}

fn just(name: Name) -> Vec<Sequence> {
    vec![Sequence { symbols: vec![name], precedence: None }]
}

/// Each of `starts` followed by each of `endings`.
fn product(mut starts: Vec<Sequence>, endings: &[Sequence]) -> Vec<Sequence> {
    // Copying the starts for every plain symbol would be quadratic in the length of a rule.
    if endings.len() != 1 {
        let copies = |start: &Sequence| vec![start.clone(); endings.len()];
        starts = starts.iter().flat_map(copies).collect();
    }
    for (start, ending) in starts.iter_mut().zip(endings.iter().cycle()) {
        start.symbols.extend_from_slice(&ending.symbols);
        start.precedence = ending.precedence.clone().or(start.precedence.take());
    }
    starts
}

fn size(sequences: &[Sequence]) -> usize {
    sequences.iter().map(|sequence| sequence.symbols.len() + 1).sum()
}
