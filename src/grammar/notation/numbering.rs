//! Checks a draft, numbers its symbols, and augments it with rule 0.
//!
//! `S -> a S b | ε` has the symbols `a`, `b`, `$`, `S` and `S'`, in that order, and the rules
//! `S' → S`, `S → a S b` and `S → ε`.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    draft::Draft,
    problem::{Problem, Read},
};
use crate::grammar::{
    Grammar, Precedence, Rule, Symbol,
    ebnf::{self, END, Expansion, Key, Name, PlainRule},
};

/// Sets cost terminals × items bits, so a grammar must keep that product under this.
const LARGEST_PRODUCT: usize = 1 << 31;

type Precedences<'a> = FxHashMap<Key<'a>, Precedence>;

pub(super) fn expand(draft: &Draft, expansion: Expansion) -> Read<Vec<PlainRule>> {
    Ok(ebnf::expand(&draft.definitions, &draft.starts, expansion)?)
}

/// `plain` are the rules of `draft`, and `start` is an index among its start symbols.
pub(super) fn number(draft: Arc<Draft>, plain: &[PlainRule], start: usize) -> Read<Grammar> {
    let start = &draft.starts[start];
    let symbols = Symbols::of(plain);
    if !symbols.is_nonterminal(start) {
        return Err(Problem::StartWithoutRule.at(start.span));
    }
    // An upper bound: a rule has one more item than symbols, and rule 0 has two.
    let items: usize = plain.iter().map(|rule| rule.rhs.len() + 3).sum();
    if symbols.terminal_count.saturating_mul(items) > LARGEST_PRODUCT {
        return Err(Problem::TooLarge.at(start.span));
    }
    let precedences = precedences(&draft, &symbols)?;

    let augmented = Symbol::new(symbols.keys.len());
    let mut rules = vec![Rule::new(augmented, vec![symbols.get(start)], start.span.start)];
    rules.extend(plain.iter().map(|rule| numbered_rule(rule, &draft, &symbols, &precedences)));

    let augmented_name = draft.augmented.clone().unwrap_or_else(|| format!("{}'", start.text));
    let names = display_names(&symbols.keys, augmented_name);
    let of_terminals = symbols.terminals().iter().map(|key| precedences.get(key).copied());
    let mut grammar = Grammar::new(names, of_terminals.collect(), rules);
    grammar.splitting = draft.splitting;
    grammar.aliases = aliases(&draft, &symbols);
    grammar.terminal_names = symbols.first_uses.iter().copied().cloned().collect();
    let defined: FxHashSet<Key> = draft.defined().into_iter().map(Name::key).collect();
    for (index, key) in symbols.keys.iter().enumerate().skip(symbols.terminal_count) {
        grammar.helpers[index] = !defined.contains(key);
    }
    grammar.written = Arc::clone(&draft);
    Ok(grammar)
}

/// A name with a rule is a nonterminal, and any other is a terminal.
struct Symbols<'a> {
    /// The terminals as they first appear, `$`, and the nonterminals as they first get a rule.
    keys: Vec<Key<'a>>,
    terminal_count: usize,
    /// Of each terminal but `$`.
    first_uses: Vec<&'a Name>,
    numbers: FxHashMap<Key<'a>, Symbol>,
}

impl<'a> Symbols<'a> {
    fn of(rules: &'a [PlainRule]) -> Self {
        let mut seen = FxHashSet::default();
        let left_sides = rules.iter().map(|rule| rule.lhs.key());
        let nonterminals: Vec<Key> = left_sides.filter(|&key| seen.insert(key)).collect();
        seen.insert(END);
        let used = rules.iter().flat_map(|rule| &rule.rhs);
        let first_uses: Vec<&Name> = used.filter(|name| seen.insert(name.key())).collect();
        let mut keys: Vec<Key> = first_uses.iter().map(|name| name.key()).collect();
        keys.push(END);
        let terminal_count = keys.len();
        keys.extend(nonterminals);
        let numbers = keys.iter().enumerate().map(|(index, &key)| (key, Symbol::new(index)));
        Self { numbers: numbers.collect(), keys, terminal_count, first_uses }
    }

    fn terminals(&self) -> &[Key<'a>] {
        &self.keys[..self.terminal_count]
    }

    /// `name` stands in some rule.
    fn get(&self, name: &Name) -> Symbol {
        self.numbers[&name.key()]
    }

    fn is_nonterminal(&self, name: &Name) -> bool {
        self.numbers.get(&name.key()).is_some_and(|symbol| symbol.index() >= self.terminal_count)
    }
}

fn precedences<'a>(draft: &'a Draft, symbols: &Symbols) -> Read<Precedences<'a>> {
    let mut precedences = Precedences::default();
    for (level, declared) in draft.levels.iter().enumerate() {
        let precedence = Precedence { level, associativity: declared.associativity };
        for name in &declared.terminals {
            if symbols.is_nonterminal(name) {
                return Err(Problem::NonterminalWithPrecedence.at(name.span));
            }
            precedences.insert(name.key(), precedence);
        }
    }
    Ok(precedences)
}

/// As in yacc, a rule has the precedence of its `%prec`, or else of its last terminal.
fn numbered_rule(
    rule: &PlainRule,
    draft: &Draft,
    symbols: &Symbols,
    precedences: &Precedences,
) -> Rule {
    let last_terminal = rule.rhs.iter().rfind(|name| !symbols.is_nonterminal(name));
    let by_default = last_terminal.filter(|_| !draft.has_no_default_precedence);
    let decider = rule.precedence.as_ref().or(by_default);
    let rhs = rule.rhs.iter().map(|name| symbols.get(name)).collect();
    Rule {
        precedence: decider.and_then(|name| precedences.get(&name.key()).copied()),
        rank: rule.rank,
        written_number: rule.number,
        ..Rule::new(symbols.get(&rule.lhs), rhs, rule.at.start)
    }
}

/// A different name for each symbol. One loses its quotes, unless it would then be taken for
/// another symbol or for none: `'+'` is `+`, but beside a nonterminal `S`, `'S'` stays.
fn display_names(keys: &[Key], mut augmented: String) -> Vec<String> {
    let bare = keys.iter().filter(|key| !key.is_quoted);
    let mut taken: FxHashSet<String> = bare.map(|key| key.text.to_owned()).collect();
    let mut names = Vec::new();
    for &Key { text, is_quoted } in keys {
        let mut name = text.to_owned();
        if is_quoted {
            if text.trim() != text || text.is_empty() || text == "ε" {
                name = format!("'{name}'");
            }
            while !taken.insert(name.clone()) {
                name = format!("'{name}'");
            }
        }
        names.push(name);
    }
    while taken.contains(&augmented) {
        augmented.push('\'');
    }
    names.push(augmented);
    names
}

/// An input may write a terminal in quotes, or as the draft's aliases say.
fn aliases(draft: &Draft, symbols: &Symbols) -> Vec<(String, Symbol)> {
    let mut aliases = Vec::new();
    for key in symbols.terminals() {
        for quote in ['\'', '"'] {
            aliases.push((format!("{quote}{}{quote}", key.text), symbols.numbers[key]));
        }
    }
    for alias in draft.aliases.iter().filter(|alias| !alias.spelling.is_empty()) {
        if let Some(&symbol) = symbols.numbers.get(&alias.terminal.key()) {
            aliases.push((alias.spelling.clone(), symbol));
        }
    }
    aliases
}
