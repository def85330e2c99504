//! Expands precedence, macros, repetition and `#[inline]` as LALRPOP does, so that the tables are
//! the ones it builds.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    Draft, Read,
    draft::{DraftRule, Name},
    lalrpop::{Alternative, Definition, MAX_NESTING, Term},
    mistake,
};
use crate::{
    diagnostic::{Diagnostic, Reporter},
    source::Span,
};

/// Each `?` doubles a rule, and a macro can call itself with ever longer arguments.
const MAX_SYMBOLS: usize = 1_000_000;
const LONGEST_NAME: usize = 1_000;

type Sequences = Vec<Vec<Name>>;

pub(super) fn expand(report: &Reporter, definitions: Vec<Definition>) -> Read<Draft> {
    let definitions: Vec<_> = definitions.into_iter().flat_map(split_levels).collect();
    let by_name =
        definitions.iter().map(|definition| (&*definition.name.text, definition)).collect();
    let mut expander = Expander {
        report,
        by_name,
        named: FxHashSet::default(),
        pending: VecDeque::new(),
        symbols: 0,
    };
    let mut draft = Draft::default();
    for definition in definitions.iter().filter(|definition| definition.parameters.is_empty()) {
        if definition.is_inline && !definition.is_public {
            continue;
        }
        draft.start = draft.start.or(definition.is_public.then(|| definition.name.clone()));
        expander
            .pending
            .push_back((definition.name.clone(), expander.instantiate(&definition.name, &[])?));
        while let Some((lhs, alternatives)) = expander.pending.pop_front() {
            let sequences = expander.choice(&alternatives, lhs.span, 0)?;
            draft.rules.extend(sequences.into_iter().map(|rhs| DraftRule::new(lhs.clone(), rhs)));
        }
    }
    Ok(draft)
}

/// One definition for each `#[precedence]` level. The loosest keeps the name.
fn split_levels(mut definition: Definition) -> Vec<Definition> {
    let (mut level, mut side) = (None, None);
    for alternative in &mut definition.alternatives {
        side = alternative.side.take().or(side.filter(|_| alternative.level.is_none()));
        level = alternative.level.or(level);
        (alternative.level, alternative.side) = (level, side.clone());
    }
    let mut levels: Vec<u32> =
        definition.alternatives.iter().filter_map(|alternative| alternative.level).collect();
    levels.sort_unstable();
    levels.dedup();
    let Some(&loosest) = levels.last() else { return vec![definition] };
    let name_of = |level: u32| {
        let suffix = if level == loosest { String::new() } else { level.to_string() };
        Name::bare(format!("{}{suffix}", definition.name.text), definition.name.span)
    };
    let at_level = |(index, &level): (usize, &u32)| {
        let (name, tighter) =
            (name_of(level), index.checked_sub(1).map(|index| name_of(levels[index])));
        let mut alternatives = definition.alternatives.clone();
        alternatives.retain(|alternative| alternative.level.unwrap_or(levels[0]) == level);
        for alternative in &mut alternatives {
            let mut uses = Vec::new();
            alternative
                .terms
                .iter_mut()
                .for_each(|term| term.find(&definition.name.text, &mut uses));
            let last = uses.len().saturating_sub(1);
            for (index, used) in uses.into_iter().enumerate() {
                let stays = match alternative.side.as_deref() {
                    Some("left") => index == 0,
                    Some("right") => index == last,
                    side => side != Some("none"),
                };
                used.text.clone_from(&tighter.as_ref().filter(|_| !stays).unwrap_or(&name).text);
            }
        }
        alternatives.extend(tighter.map(|tighter| Alternative {
            terms: vec![Term::Name(tighter)],
            ..Alternative::default()
        }));
        let (parameters, is_public) =
            (definition.parameters.clone(), definition.is_public && level == loosest);
        Definition { name, parameters, is_public, is_inline: definition.is_inline, alternatives }
    };
    levels.iter().enumerate().rev().map(at_level).collect()
}

impl Term {
    fn find<'t>(&'t mut self, wanted: &str, found: &mut Vec<&'t mut Name>) {
        match self {
            Self::Name(name) => found.extend((name.key() == (wanted, false)).then_some(name)),
            Self::Call(_, terms) | Self::Group(terms) => {
                terms.iter_mut().for_each(|term| term.find(wanted, found))
            }
            Self::Repeat(term, _) => term.find(wanted, found),
        }
    }

    fn substituted(&self, arguments: &FxHashMap<&str, &Self>) -> Self {
        let all = |terms: &[Self]| terms.iter().map(|term| term.substituted(arguments)).collect();
        match self {
            Self::Name(name) => arguments
                .get(&*name.text)
                .filter(|_| !name.is_quoted)
                .map_or(self, |argument| argument)
                .clone(),
            Self::Call(name, terms) => Self::Call(name.clone(), all(terms)),
            Self::Group(terms) => Self::Group(all(terms)),
            Self::Repeat(term, sign) => Self::Repeat(term.substituted(arguments).into(), *sign),
        }
    }

    fn spelled(&self) -> String {
        let all = |terms: &[Self], between| {
            terms.iter().map(Self::spelled).collect::<Vec<_>>().join(between)
        };
        match self {
            Self::Name(name) if name.is_quoted && !name.text.starts_with("r\"") => {
                format!("\"{}\"", name.text)
            }
            Self::Name(name) => name.text.clone(),
            Self::Call(name, terms) => format!("{}<{}>", name.text, all(terms, ",")),
            Self::Group(terms) => format!("({})", all(terms, " ")),
            Self::Repeat(term, sign) => format!("{}{sign}", term.spelled()),
        }
    }
}

struct Expander<'a> {
    report: &'a Reporter<'a>,
    by_name: FxHashMap<&'a str, &'a Definition>,
    /// The nonterminals made for macro calls and for `+`, and those that have no rules yet.
    named: FxHashSet<String>,
    pending: VecDeque<(Name, Vec<Vec<Term>>)>,
    symbols: usize,
}

impl Expander<'_> {
    fn too_large(&self, span: Span) -> Box<Diagnostic> {
        let message = [
            "this expands without end, or to more than a million symbols",
            "isto se expande sem fim, ou para mais de um milhão de símbolos",
        ];
        let help = [
            "give the optional parts rules of their own, and inline no rule that uses itself",
            "dê regras próprias às partes opcionais, e não use `#[inline]` em regra recursiva",
        ];
        mistake(self.report, span, message, help)
    }

    /// The alternatives of a definition, with its parameters replaced and its conditions applied.
    fn instantiate(&self, name: &Name, arguments: &[Term]) -> Read<Vec<Vec<Term>>> {
        let Some(definition) =
            self.by_name.get(&*name.text).filter(|found| found.parameters.len() == arguments.len())
        else {
            let message = [
                "no macro `{}` takes these arguments",
                "nenhuma macro `{}` aceita estes argumentos",
            ];
            return Err(mistake(
                self.report,
                name.span,
                message,
                [
                    "define it, with one parameter for each argument",
                    "defina-a, com um parâmetro para cada argumento",
                ],
            ));
        };
        let arguments: FxHashMap<_, _> =
            definition.parameters.iter().map(|parameter| &*parameter.text).zip(arguments).collect();
        let mut alternatives = Vec::new();
        for Alternative { terms, condition, .. } in &definition.alternatives {
            let holds = match condition.as_ref().map(|(parameter, operator, text)| {
                (arguments.get(&*parameter.text), &**operator, text, parameter)
            }) {
                None => true,
                Some((Some(Term::Name(given)), operator @ ("==" | "!="), text, _)) => {
                    (given.text == *text) == (operator == "==")
                }
                Some((.., parameter)) => {
                    let help = [
                        "compare a parameter with a string, by `==` or `!=`",
                        "compare um parâmetro com uma cadeia, por `==` ou `!=`",
                    ];
                    return Err(mistake(
                        self.report,
                        parameter.span,
                        [
                            "cannot decide the condition on `{}`",
                            "não foi possível decidir a condição sobre `{}`",
                        ],
                        help,
                    ));
                }
            };
            alternatives.extend(
                holds.then(|| terms.iter().map(|term| term.substituted(&arguments)).collect()),
            );
        }
        Ok(alternatives)
    }

    fn choice(&mut self, alternatives: &[Vec<Term>], span: Span, depth: usize) -> Read<Sequences> {
        let mut sequences = Vec::new();
        for terms in alternatives {
            let mut product: Sequences = vec![Vec::new()];
            for term in terms {
                let endings = self.term(term, span, depth + 1)?;
                let size = |sequences: &Sequences| {
                    sequences.iter().map(|sequence| sequence.len() + 1).sum::<usize>()
                };
                self.symbols += size(&product) * endings.len().saturating_sub(1)
                    + size(&endings) * product.len();
                if self.symbols > MAX_SYMBOLS {
                    return Err(self.too_large(span));
                }
                match &endings[..] {
                    [only] => product.iter_mut().for_each(|start| start.extend_from_slice(only)),
                    _ => {
                        product = product
                            .iter()
                            .flat_map(|start| {
                                endings.iter().map(move |end| [&start[..], end].concat())
                            })
                            .collect()
                    }
                }
            }
            sequences.extend(product);
        }
        Ok(sequences)
    }

    fn term(&mut self, term: &Term, span: Span, depth: usize) -> Read<Sequences> {
        let text = term.spelled();
        if depth > 2 * MAX_NESTING || text.len() > LONGEST_NAME {
            return Err(self.too_large(span));
        }
        let is_inline = |name: &Name| {
            !name.is_quoted && self.by_name.get(&*name.text).is_some_and(|found| found.is_inline)
        };
        let made = Name::bare(text, span);
        let (alternatives, is_inline) = match term {
            Term::Name(name) if !is_inline(name) => return Ok(vec![vec![name.clone()]]),
            Term::Name(name) => (self.instantiate(name, &[])?, true),
            Term::Call(name, arguments) => (self.instantiate(name, arguments)?, is_inline(name)),
            Term::Group(terms) => (vec![terms.clone()], true),
            Term::Repeat(inner, '?') => (vec![vec![(**inner).clone()], Vec::new()], true),
            Term::Repeat(inner, '*') => {
                (vec![Vec::new(), vec![Term::Repeat(inner.clone(), '+')]], true)
            }
            Term::Repeat(inner, _) => {
                (vec![vec![(**inner).clone()], vec![term.clone(), (**inner).clone()]], false)
            }
        };
        if is_inline {
            return self.choice(&alternatives, span, depth);
        }
        if self.named.insert(made.text.clone()) {
            self.symbols += made.text.len();
            self.pending.push_back((made.clone(), alternatives));
        }
        Ok(vec![vec![made]])
    }
}
