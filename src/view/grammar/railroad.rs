//! `lr diagram`

use rustc_hash::FxHashMap;
use serde::{Serialize, Serializer};

use crate::{
    grammar::{
        Grammar,
        ebnf::{Definition, Name, Repetition, Term},
    },
    locale::Locale,
    render::{Block, Document, Format, Railroads, Track, View},
};

/// A railroad diagram of each rule, as its author wrote it.
#[derive(Clone, Debug)]
pub struct Railroad<'a> {
    grammar: &'a Grammar,
}

impl<'a> Railroad<'a> {
    /// The diagrams of `grammar`.
    pub fn new(grammar: &'a Grammar) -> Self {
        Self { grammar }
    }
}

impl View for Railroad<'_> {
    const FORMATS: &'static [Format] = &[Format::Svg];

    fn document(&self, _: Locale) -> Document {
        let definitions = &self.grammar.written.definitions;
        let mut by_name = FxHashMap::<&str, Vec<&Definition>>::default();
        for definition in definitions {
            by_name.entry(&definition.name.text).or_default().push(definition);
        }
        let drawer = Drawer { by_name: &by_name };
        let is_first =
            |it: &&Definition| std::ptr::eq(*it, by_name[&*it.name.text][0]) && !is_action(it);
        let diagrams = definitions.iter().filter(is_first).map(|first| drawer.diagram(first));
        Document::from(Block::Railroads(Railroads(diagrams.collect())))
    }
}

/// Its data is the names of the rules that it draws.
impl Serialize for Railroad<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.grammar.defined().serialize(serializer)
    }
}

/// Yacc's action in the middle of a rule, which matches nothing.
fn is_action(definition: &Definition) -> bool {
    definition.is_helper && definition.alternatives.iter().all(|it| it.terms.is_empty())
}

struct Drawer<'a> {
    by_name: &'a FxHashMap<&'a str, Vec<&'a Definition>>,
}

impl Drawer<'_> {
    fn diagram(&self, first: &Definition) -> (String, Track) {
        let alternatives = self.by_name[&*first.name.text].iter().flat_map(|it| &it.alternatives);
        let track = self.choice(alternatives.map(|alternative| &alternative.terms[..]));
        let parameters: Vec<Term> = first.parameters.iter().cloned().map(Term::Name).collect();
        let head = if parameters.is_empty() {
            Term::Name(first.name.clone())
        } else {
            Term::Call(first.name.clone(), parameters)
        };
        (head.spelled(), track)
    }

    fn choice<'t>(&self, alternatives: impl Iterator<Item = &'t [Term]>) -> Track {
        let mut ways: Vec<Track> = alternatives.map(|terms| self.sequence(terms)).collect();
        if ways.len() > 1 {
            Track::Choice(ways)
        } else {
            ways.pop().unwrap_or(Track::Sequence(Vec::new()))
        }
    }

    fn sequence(&self, mut terms: &[Term]) -> Track {
        let mut parts = Vec::new();
        while let [first, rest @ ..] = terms {
            // `x ("," x)*` is one loop, with the comma on the way back.
            if let [Term::Repeat(body, Repetition::ZeroOrMore), after @ ..] = rest
                && let Term::Group(choices) = &**body
                && let [only] = &choices[..]
                && let [separator, Term::Name(again)] = &only[..]
                && first.as_name().is_some_and(|name| name.key() == again.key())
            {
                parts.push(Track::Loop(self.track(first).into(), self.track(separator).into()));
                terms = after;
            } else {
                let is_nothing = first
                    .as_name()
                    .and_then(|name| self.rules_of(name))
                    .is_some_and(|it| is_action(it[0]));
                parts.extend((!is_nothing).then(|| self.track(first)));
                terms = rest;
            }
        }
        Track::Sequence(parts)
    }

    fn rules_of(&self, name: &Name) -> Option<&Vec<&Definition>> {
        self.by_name.get(&*name.text).filter(|rules| rules[0].name.key() == name.key())
    }

    fn track(&self, term: &Term) -> Track {
        let looped = |body: &Term, back: Track| Track::Loop(self.track(body).into(), back.into());
        let nothing = || Track::Sequence(Vec::new());
        match term {
            Term::Name(name) if self.rules_of(name).is_some() => {
                Track::Nonterminal(name.text.clone())
            }
            Term::Name(name) | Term::Set(name, _) => Track::Terminal(name.text.clone()),
            Term::Call(..) | Term::Repeat(_, Repetition::Times(..)) => {
                Track::Nonterminal(term.spelled())
            }
            Term::Selected(term) => self.track(term),
            Term::Group(choices) => self.choice(choices.iter().map(|terms| &terms[..])),
            Term::Repeat(body, Repetition::Optional) => Track::Optional(self.track(body).into()),
            Term::Repeat(body, Repetition::OneOrMore) => looped(body, nothing()),
            Term::Repeat(body, Repetition::ZeroOrMore) => {
                Track::Optional(looped(body, nothing()).into())
            }
        }
    }
}
