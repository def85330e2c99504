//! A context-free grammar, augmented and numbered.

use std::{
    ops::Index,
    sync::{Arc, OnceLock},
};

use super::{
    Item, Notation, Precedence, Rule, RuleId, Splitting, Symbol, TerminalSet, draft::Draft,
    ebnf::Name, item::ItemTable, sets::Sets, symbol::Alphabet,
};
use crate::diagnostic::Diagnostic;

/// A context-free grammar, augmented with the rule `S' → S` and the end marker `$`.
/// [`Grammar::read`] makes one.
#[derive(Clone, Debug)]
pub struct Grammar {
    pub(super) alphabet: Alphabet,
    /// One for each symbol, and all different.
    names: Vec<String>,
    /// One for each terminal, `$` included.
    precedences: Vec<Option<Precedence>>,
    pub(super) rules: Vec<Rule>,
    /// For each symbol, the rules that have it on the left.
    rules_of: Vec<Vec<RuleId>>,
    items: ItemTable,
    pub(crate) sets: Sets,
    pub(crate) splitting: Splitting,
    /// Other ways to write a terminal in an input.
    pub(crate) aliases: Vec<(String, Symbol)>,
    /// The likely slips that reading it found.
    pub(super) warnings: Vec<Diagnostic>,
    /// Its rules as they were written.
    pub(crate) written: Arc<Draft>,
    /// Each terminal but `$`, as its text first has it.
    pub(super) terminal_names: Vec<Name>,
    /// For each symbol, whether it is a nonterminal that an expansion made.
    pub(super) helpers: Vec<bool>,
    /// Where each line of its text starts, but the first.
    pub(super) line_starts: Arc<[u32]>,
    /// The same rules, expanded for LL(1), if that makes a difference.
    pub(super) top_down: OnceLock<Option<Box<Self>>>,
}

impl Grammar {
    /// `names` are in the order that [`Symbol`] describes, and `rules` start with `S' → S`.
    pub(crate) fn new(
        names: Vec<String>,
        precedences: Vec<Option<Precedence>>,
        rules: Vec<Rule>,
    ) -> Self {
        let alphabet = Alphabet { terminal_count: precedences.len(), symbol_count: names.len() };
        let mut rules_of = vec![Vec::new(); alphabet.symbol_count];
        for (index, rule) in rules.iter().enumerate() {
            rules_of[rule.lhs.index()].push(RuleId::new(index));
        }
        let items = ItemTable::of(&rules);
        let sets = Sets::of(alphabet, &rules, &items);
        Self {
            alphabet,
            names,
            precedences,
            rules,
            rules_of,
            items,
            sets,
            splitting: Splitting::default(),
            aliases: Vec::new(),
            warnings: Vec::new(),
            written: Arc::default(),
            terminal_names: Vec::new(),
            helpers: vec![false; alphabet.symbol_count],
            line_starts: Arc::default(),
            top_down: OnceLock::new(),
        }
    }
}

/// # Symbols
impl Grammar {
    /// The terminals, with `$`, which is last.
    pub fn terminals(&self) -> impl ExactSizeIterator<Item = Symbol> + Clone + use<> {
        self.alphabet.terminals()
    }

    /// The nonterminals, without `S'`.
    pub fn nonterminals(&self) -> impl ExactSizeIterator<Item = Symbol> + Clone + use<> {
        self.alphabet.nonterminals()
    }

    /// The start symbol as written: `S`, and not `S'`.
    pub fn start(&self) -> Symbol {
        self[RuleId::START].rhs[0]
    }

    /// The end marker, `$`.
    pub fn end(&self) -> Symbol {
        self.alphabet.end()
    }

    /// Whether `symbol` is a terminal. `$` is one.
    pub fn is_terminal(&self, symbol: Symbol) -> bool {
        symbol.index() < self.terminal_count()
    }

    /// A symbol's name, which no other symbol has.
    pub fn name(&self, symbol: Symbol) -> &str {
        &self.names[symbol.index()]
    }

    /// The [`name`](Self::name) of each symbol.
    pub fn names(&self, symbols: impl IntoIterator<Item = Symbol>) -> Vec<&str> {
        symbols.into_iter().map(|symbol| self.name(symbol)).collect()
    }

    /// The symbol of this [`name`](Self::name).
    pub fn symbol_named(&self, name: &str) -> Option<Symbol> {
        self.names.iter().position(|own| own == name).map(Symbol::new)
    }

    pub(crate) fn terminal_named(&self, name: &str) -> Option<Symbol> {
        self.symbol_named(name).filter(|&symbol| self.is_terminal(symbol))
    }

    /// The terminals that an input can have: all but `$`.
    pub(crate) fn input_terminals(&self) -> impl Iterator<Item = Symbol> + use<> {
        self.terminals().take(self.terminal_count() - 1)
    }

    /// With `$` and `S'`.
    pub(crate) fn symbol_count(&self) -> usize {
        self.alphabet.symbol_count
    }

    /// With `$`.
    pub(crate) fn terminal_count(&self) -> usize {
        self.alphabet.terminal_count
    }

    /// Whether any conflict could be settled by precedence.
    pub(crate) fn has_precedence(&self) -> bool {
        !self.written.levels.is_empty() || self.written.notation == Notation::Antlr
    }

    pub(crate) fn precedence(&self, terminal: Symbol) -> Option<Precedence> {
        self.precedences[terminal.index()]
    }
}

/// # Rules and items
impl Grammar {
    /// Every rule, from rule 0 on. `grammar[id]` gives one.
    pub fn rules(&self) -> impl ExactSizeIterator<Item = (RuleId, &Rule)> {
        self.rules.iter().enumerate().map(|(index, rule)| (RuleId::new(index), rule))
    }

    /// The rules that have `symbol` on the left. A terminal has none.
    pub fn rules_of(&self, symbol: Symbol) -> &[RuleId] {
        &self.rules_of[symbol.index()]
    }

    /// The rule of an item.
    pub fn rule_of(&self, item: Item) -> RuleId {
        self.items.rule_of(item)
    }

    /// How many symbols stand before an item's dot.
    pub fn dot(&self, item: Item) -> usize {
        self.items.dot(item)
    }

    /// X, in `A → α • X β`. `None` if the item is complete.
    pub(crate) fn after_dot(&self, item: Item) -> Option<Symbol> {
        self.items.after_dot(item)
    }

    /// X, in `A → α X • β`. `None` if the dot is at the start.
    pub(crate) fn before_dot(&self, item: Item) -> Option<Symbol> {
        if self.dot(item) == 0 { None } else { self.after_dot(item.moved_back(1)) }
    }

    /// A, in `A → α • β`.
    pub(crate) fn lhs_of(&self, item: Item) -> Symbol {
        self[self.rule_of(item)].lhs
    }

    /// The item of `rule` that has `dot` symbols before its dot.
    pub(crate) fn item(&self, rule: RuleId, dot: usize) -> Item {
        self.items.item(rule, dot)
    }

    /// `A → α •`
    pub(crate) fn complete_item(&self, rule: RuleId) -> Item {
        self.item(rule, self[rule].rhs.len())
    }

    pub(crate) fn items(&self) -> impl DoubleEndedIterator<Item = Item> + use<> {
        self.items.all()
    }

    pub(crate) fn item_count(&self) -> usize {
        self.items.count()
    }
}

impl Index<RuleId> for Grammar {
    type Output = Rule;

    fn index(&self, rule: RuleId) -> &Rule {
        &self.rules[rule.index()]
    }
}

/// # Sets
impl Grammar {
    /// Whether `symbol` derives ε.
    pub fn is_nullable(&self, symbol: Symbol) -> bool {
        self.sets.is_nullable(symbol)
    }

    /// FIRST: the terminals that can begin a string derived from `symbol`. For ε, which a textbook
    /// also puts there, ask [`is_nullable`](Self::is_nullable).
    pub fn first(&self, symbol: Symbol) -> impl Iterator<Item = Symbol> {
        self.sets.first(symbol).iter()
    }

    /// FOLLOW: the terminals that can come right after `symbol`, with `$` if it can come last.
    pub fn follow(&self, symbol: Symbol) -> impl Iterator<Item = Symbol> {
        self.sets.follow(symbol).iter()
    }

    /// A set of these terminals, with room for all the others.
    pub(crate) fn terminal_set(&self, terminals: impl IntoIterator<Item = Symbol>) -> TerminalSet {
        let mut set = TerminalSet::with_room(self.terminal_count());
        for terminal in terminals {
            set.insert(terminal);
        }
        set
    }
}

/// # Spelling
impl Grammar {
    /// The names with spaces between them, or `ε` if there are none.
    pub fn spell(&self, symbols: &[Symbol]) -> String {
        if symbols.is_empty() { "ε".into() } else { self.names(symbols.iter().copied()).join(" ") }
    }

    /// `A → α`
    pub fn spell_rule(&self, rule: RuleId) -> String {
        format!("{} → {}", self.name(self[rule].lhs), self.spell(&self[rule].rhs))
    }

    /// `A → α • β`, with `...` for what lies very far from the dot.
    pub fn spell_item(&self, item: Item) -> String {
        // Without a cut, the items of a rule of n symbols would take n² to write.
        const REACH: usize = 40;
        let rule = &self[self.rule_of(item)];
        let dot = self.dot(item);
        let start = dot.saturating_sub(REACH);
        let end = rule.rhs.len().min(dot + REACH);
        let mut words = self.names(rule.rhs[start..end].iter().copied());
        words.insert(dot - start, "•");
        if start > 0 {
            words.insert(0, "...");
        }
        if end < rule.rhs.len() {
            words.push("...");
        }
        format!("{} → {}", self.name(rule.lhs), words.join(" "))
    }
}
