//! A context-free grammar, augmented and numbered.

use std::ops::Index;

use super::{Sets, index_type};

index_type! {
    /// The terminals come first, then `$`, the nonterminals, and last `S'`.
    Symbol
}
index_type! {
    /// In the order written.
    RuleId
}
index_type! {
    /// The items of a rule are numbered in a row, so the next item is the dot moved on.
    Item
}

#[derive(Clone, Debug)]
pub(crate) struct Rule {
    pub lhs: Symbol,
    pub rhs: Vec<Symbol>,
    /// Its `%prec`, or else its last terminal's.
    pub precedence: Option<Precedence>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Precedence {
    /// A higher level binds tighter.
    pub level: usize,
    pub associativity: Associativity,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Associativity {
    Left,
    Right,
    None,
    /// `%precedence`: a tie stays a conflict.
    Unspecified,
}

/// How the text of a rule or an input is cut into symbols.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Splitting {
    /// A name is one symbol.
    #[default]
    Words,
    /// Each character is a symbol, but for `id` and `num`.
    Chars,
}

impl Splitting {
    /// Every way.
    pub fn all() -> impl Iterator<Item = Self> {
        [Self::Words, Self::Chars].into_iter()
    }

    /// As `--symbols` writes it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Words => "words",
            Self::Chars => "chars",
        }
    }

    /// The way of this [`name`](Self::name).
    pub fn from_name(name: &str) -> Option<Self> {
        Self::all().find(|splitting| splitting.name() == name)
    }
}

#[derive(Debug)]
pub(crate) struct Grammar {
    /// All different.
    names: Vec<String>,
    /// One entry a terminal, `$` included.
    precedences: Vec<Option<Precedence>>,
    rules: Vec<Rule>,
    rules_of: Vec<Vec<RuleId>>,
    first_items: Vec<Item>,
    /// Each item's rule, and the symbol after its dot.
    items: Vec<(RuleId, Option<Symbol>)>,
    pub sets: Sets,
    pub splitting: Splitting,
    /// Other ways to write a terminal in an input.
    pub aliases: Vec<(String, Symbol)>,
    /// The likely slips that reading it found.
    pub warnings: Vec<crate::diagnostic::Diagnostic>,
}

impl Grammar {
    pub fn new(names: Vec<String>, precedences: Vec<Option<Precedence>>, rules: Vec<Rule>) -> Self {
        let (mut rules_of, mut first_items, mut items) =
            (vec![Vec::new(); names.len()], Vec::new(), Vec::new());
        for (index, rule) in rules.iter().enumerate() {
            rules_of[rule.lhs.index()].push(RuleId::new(index));
            first_items.push(Item::new(items.len()));
            items.extend(
                rule.rhs
                    .iter()
                    .copied()
                    .map(Some)
                    .chain([None])
                    .map(|next| (RuleId::new(index), next)),
            );
        }
        let (sets, splitting, aliases) = Default::default();
        let mut grammar = Self {
            names,
            precedences,
            rules,
            rules_of,
            first_items,
            items,
            sets,
            splitting,
            aliases,
            warnings: Vec::new(),
        };
        grammar.sets = Sets::of(&grammar);
        grammar
    }

    pub fn name(&self, symbol: Symbol) -> &str {
        &self.names[symbol.index()]
    }

    pub fn names(&self, symbols: impl IntoIterator<Item = Symbol>) -> Vec<&str> {
        symbols.into_iter().map(|symbol| self.name(symbol)).collect()
    }

    pub fn terminal_named(&self, name: &str) -> Option<Symbol> {
        self.terminals().find(|&terminal| self.name(terminal) == name)
    }

    pub fn symbol_count(&self) -> usize {
        self.names.len()
    }

    /// With `$`.
    pub fn terminal_count(&self) -> usize {
        self.precedences.len()
    }

    pub fn is_terminal(&self, symbol: Symbol) -> bool {
        symbol.index() < self.terminal_count()
    }

    /// `$`
    pub fn end(&self) -> Symbol {
        Symbol::new(self.terminal_count() - 1)
    }

    pub fn start(&self) -> Symbol {
        self.rules[0].rhs[0]
    }

    /// With `$`, which is last.
    pub fn terminals(&self) -> impl ExactSizeIterator<Item = Symbol> + Clone + use<> {
        (0..self.terminal_count()).map(Symbol::new)
    }

    /// Without `S'`.
    pub fn nonterminals(&self) -> impl ExactSizeIterator<Item = Symbol> + Clone + use<> {
        (self.terminal_count()..self.names.len() - 1).map(Symbol::new)
    }

    pub fn precedence(&self, terminal: Symbol) -> Option<Precedence> {
        self.precedences[terminal.index()]
    }

    /// With rule 0.
    pub fn rules(&self) -> impl ExactSizeIterator<Item = (RuleId, &Rule)> {
        self.rules.iter().enumerate().map(|(index, rule)| (RuleId::new(index), rule))
    }

    pub fn rules_of(&self, nonterminal: Symbol) -> &[RuleId] {
        &self.rules_of[nonterminal.index()]
    }

    pub fn item(&self, rule: RuleId, dot: usize) -> Item {
        Item::new(self.first_items[rule.index()].index() + dot)
    }

    pub fn item_count(&self) -> usize {
        self.items.len()
    }

    pub fn rule_of(&self, item: Item) -> RuleId {
        self.items[item.index()].0
    }

    pub fn dot(&self, item: Item) -> usize {
        item.index() - self.first_items[self.rule_of(item).index()].index()
    }

    pub fn after_dot(&self, item: Item) -> Option<Symbol> {
        self.items[item.index()].1
    }

    /// The symbols with spaces between them, or `ε`.
    pub fn spell(&self, symbols: &[Symbol]) -> String {
        if symbols.is_empty() { "ε".into() } else { self.names(symbols.iter().copied()).join(" ") }
    }

    /// `A → α`
    pub fn spell_rule(&self, rule: RuleId) -> String {
        format!("{} → {}", self.name(self[rule].lhs), self.spell(&self[rule].rhs))
    }

    /// `A → α • β`. Far from the dot a rule is cut, or its items together would be quadratic.
    pub fn spell_item(&self, item: Item) -> String {
        const REACH: usize = 40;
        let (rule, dot) = (&self[self.rule_of(item)], self.dot(item));
        let (start, end) = (dot.saturating_sub(REACH), rule.rhs.len().min(dot + REACH));
        let mut words = self.names(rule.rhs[start..end].iter().copied());
        words.insert(dot - start, "•");
        let (before, after) =
            (if start > 0 { "... " } else { "" }, if end < rule.rhs.len() { " ..." } else { "" });
        format!("{} → {before}{}{after}", self.name(rule.lhs), words.join(" "))
    }
}

impl Item {
    pub fn advanced(self) -> Self {
        Self(self.0 + 1)
    }
}

impl Index<RuleId> for Grammar {
    type Output = Rule;

    fn index(&self, rule: RuleId) -> &Rule {
        &self.rules[rule.index()]
    }
}
