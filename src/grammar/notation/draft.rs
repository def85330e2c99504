//! A grammar as it was written, and how it becomes a numbered [`Grammar`].

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Read, mistake};
use crate::{
    diagnostic::{Code, Diagnostic, Reporter, Severity},
    grammar::{Associativity, Grammar, Precedence, Rule, Splitting, Symbol},
    locale::tr,
    source::Span,
};

/// Sets cost terminals × items bits, so a grammar must keep that product under this.
const LARGEST_PRODUCT: usize = 1 << 31;

/// A symbol as written.
#[derive(Clone, Debug)]
pub(super) struct Name {
    /// Without its quotes.
    pub text: String,
    pub is_quoted: bool,
    pub span: Span,
}

impl Name {
    pub fn bare(text: impl Into<String>, span: Span) -> Self {
        Self { text: text.into(), is_quoted: false, span }
    }

    pub fn quoted(text: impl Into<String>, span: Span) -> Self {
        Self { is_quoted: true, ..Self::bare(text, span) }
    }

    pub fn key(&self) -> Key<'_> {
        (&self.text, self.is_quoted)
    }
}

/// Two names with the same key are the same symbol.
pub(super) type Key<'a> = (&'a str, bool);

/// The end marker, where a notation can name it.
pub(super) const END: Key = ("$", false);

#[derive(Clone, Debug)]
pub(super) struct DraftRule {
    pub lhs: Name,
    pub rhs: Vec<Name>,
    pub precedence: Option<Name>,
}

impl DraftRule {
    pub fn new(lhs: Name, rhs: Vec<Name>) -> Self {
        Self { lhs, rhs, precedence: None }
    }

    fn span(&self) -> Span {
        self.rhs
            .first()
            .zip(self.rhs.last())
            .filter(|(first, last)| first.span <= last.span)
            .map_or(self.lhs.span, |(first, last)| first.span.to(last.span))
    }
}

#[derive(Debug, Default)]
pub(super) struct Draft {
    pub rules: Vec<DraftRule>,
    /// From the loosest to the tightest.
    pub levels: Vec<(Associativity, Vec<Name>)>,
    /// The default is the first rule's left side.
    pub start: Option<Name>,
    /// The name of rule 0's left side, if the text has that rule.
    pub augmented: Option<String>,
    /// Symbols with no rule that look like nonterminals.
    pub suspects: Vec<Name>,
    /// Other likely slips, worded as errors.
    pub doubts: Vec<Diagnostic>,
    /// Another spelling for inputs, and the terminal that it means.
    pub aliases: Vec<(String, Name)>,
    pub splitting: Splitting,
}

pub(super) fn associativity(directive: &str) -> Option<Associativity> {
    match directive {
        "%left" => Some(Associativity::Left),
        "%right" => Some(Associativity::Right),
        "%nonassoc" | "%binary" => Some(Associativity::None),
        "%precedence" => Some(Associativity::Unspecified),
        _ => None,
    }
}

impl Draft {
    /// Every name but those that the aliases and suspects hold.
    pub fn names_mut(&mut self) -> impl Iterator<Item = &mut Name> {
        let in_rules = self.rules.iter_mut().flat_map(|rule| {
            [&mut rule.lhs].into_iter().chain(&mut rule.rhs).chain(&mut rule.precedence)
        });
        in_rules.chain(self.levels.iter_mut().flat_map(|(_, names)| names)).chain(&mut self.start)
    }

    /// A second kind of literal is kept apart by a `prefix` and `suffix` in its text. They go where
    /// no literal of the first kind has the same content.
    pub fn drop_marks(&mut self, prefix: &str, suffix: &str) {
        let taken: FxHashSet<_> =
            self.names_mut().filter(|name| name.is_quoted).map(|name| name.text.clone()).collect();
        for name in self.names_mut().filter(|name| name.is_quoted) {
            let content = name.text.strip_prefix(prefix).and_then(|rest| rest.strip_suffix(suffix));
            if let Some(content) = content.filter(|&content| !taken.contains(content)) {
                name.text = content.to_owned();
            }
        }
    }

    pub fn finish(self, report: &mut Reporter) -> Read<Grammar> {
        let Some(start) = self
            .start
            .as_ref()
            .or(self.rules.first().map(|rule| &rule.lhs))
            .filter(|_| !self.rules.is_empty())
        else {
            let help = [
                "write one rule a line, such as `S -> a S b | ε`",
                "escreva uma regra por linha, como `S -> a S b | ε`",
            ];
            return Err(mistake(
                report,
                Span::at(0),
                ["the grammar has no rule", "a gramática não tem nenhuma regra"],
                help,
            ));
        };
        let nonterminals = distinct(self.rules.iter().map(|rule| rule.lhs.key()));
        let is_nonterminal: FxHashSet<Key> = nonterminals.iter().copied().collect();
        if !is_nonterminal.contains(&start.key()) {
            let message =
                ["the start symbol `{}` has no rule", "o símbolo inicial `{}` não tem regra"];
            return Err(mistake(
                report,
                start.span,
                message,
                [
                    "name a symbol that stands left of an arrow",
                    "indique um símbolo que esteja à esquerda de uma seta",
                ],
            ));
        }
        let used = || self.rules.iter().flat_map(|rule| &rule.rhs);
        let mut keys = distinct(
            used().map(Name::key).filter(|key| !is_nonterminal.contains(key) && *key != END),
        );
        keys.push(END);
        let terminal_count = keys.len();
        if terminal_count.saturating_mul(used().count() + 3 * self.rules.len()) > LARGEST_PRODUCT {
            let message = [
                "the grammar passes the limit of 2^31 for terminals × items",
                "a gramática passa do limite de 2^31 para terminais × itens",
            ];
            let mut error = mistake(
                report,
                start.span,
                message,
                [
                    "join terminals that play the same part",
                    "junte os terminais que têm o mesmo papel",
                ],
            );
            error.code = Code::LimitExceeded;
            return Err(error);
        }
        keys.extend(nonterminals);
        let symbols: FxHashMap<Key, Symbol> =
            keys.iter().enumerate().map(|(index, &key)| (key, Symbol::new(index))).collect();

        let mut levels = FxHashMap::default();
        for (level, (associativity, names)) in self.levels.iter().enumerate() {
            for name in names {
                if is_nonterminal.contains(&name.key()) {
                    let message = [
                        "`{}` has rules, so it cannot have a precedence",
                        "`{}` tem regras, logo não pode ter precedência",
                    ];
                    return Err(mistake(
                        report,
                        name.span,
                        message,
                        ["give precedence only to terminals", "dê precedência apenas a terminais"],
                    ));
                }
                levels.insert(name.key(), Precedence { level, associativity: *associativity });
            }
        }
        let mut rules = vec![Rule {
            lhs: Symbol::new(keys.len()),
            rhs: vec![symbols[&start.key()]],
            precedence: None,
        }];
        rules.extend(self.rules.iter().map(|rule| {
            let decider = rule
                .precedence
                .as_ref()
                .or_else(|| rule.rhs.iter().rfind(|name| !is_nonterminal.contains(&name.key())));
            let precedence = decider.and_then(|name| levels.get(&name.key())).copied();
            Rule {
                lhs: symbols[&rule.lhs.key()],
                rhs: rule.rhs.iter().map(|name| symbols[&name.key()]).collect(),
                precedence,
            }
        }));

        let precedences =
            keys[..terminal_count].iter().map(|key| levels.get(key).copied()).collect();
        let mut grammar = Grammar::new(self.display_names(&keys, start), precedences, rules);
        grammar.splitting = self.splitting;
        let quoted = keys[..terminal_count]
            .iter()
            .flat_map(|&key| ['\'', '"'].map(|quote| (format!("{quote}{}{quote}", key.0), key)));
        let aliases =
            quoted.chain(self.aliases.iter().map(|(alias, name)| (alias.clone(), name.key())));
        grammar.aliases = aliases
            .filter_map(|(alias, key)| Some((alias, *symbols.get(&key)?)))
            .filter(|(alias, _)| !alias.is_empty())
            .collect();
        self.warn(report, &grammar);
        Ok(grammar)
    }

    /// A name loses its quotes, unless it would then be taken for another symbol or for none.
    fn display_names(&self, keys: &[Key], start: &Name) -> Vec<String> {
        let mut taken: FxHashSet<String> =
            keys.iter().filter(|key| !key.1).map(|key| key.0.to_owned()).collect();
        let mut unique = |mut name: String, again: fn(&str) -> String| {
            while !taken.insert(name.clone()) {
                name = again(&name);
            }
            name
        };
        let in_quotes = |name: &str| format!("'{name}'");
        let mut names: Vec<String> = (keys.iter())
            .map(|&(text, is_quoted)| match is_quoted {
                false => text.to_owned(),
                true if text.trim() != text || text.is_empty() || text == "ε" => {
                    unique(in_quotes(text), in_quotes)
                }
                true => unique(text.to_owned(), in_quotes),
            })
            .collect();
        names.push(unique(
            self.augmented.clone().unwrap_or_else(|| format!("{}'", start.text)),
            |name| format!("{name}'"),
        ));
        names
    }

    fn warn(&self, report: &mut Reporter, grammar: &Grammar) {
        let mut warned = FxHashSet::default();
        for suspect in self.suspects.iter().filter(|suspect| warned.insert(&suspect.text)) {
            report.warning_with(|report| {
                let (locale, name) = (report.locale, report.source.quote(suspect.span));
                let message = tr!(locale, "`{name}` has no rule, so it is a terminal", "`{name}` não tem regra, logo é um terminal");
                let help = report.suggestion(suspect.span, self.rules.iter().map(|rule| Some(rule.lhs.span))).unwrap_or_else(|| {
                    tr!(locale, "add a rule for it; if it is a terminal, quote it or declare it with `%token`", "acrescente uma regra para ele; se for um terminal, ponha-o entre aspas ou declare-o com `%token`")
                });
                report.at(Code::SuspiciousGrammar, suspect.span, message).with_help(help)
            });
        }
        for doubt in &self.doubts {
            report.warning_with(|_| Diagnostic {
                code: Code::SuspiciousGrammar,
                severity: Severity::Warning,
                ..doubt.clone()
            });
        }
        let mut seen = FxHashMap::default();
        for ((id, rule), written) in grammar.rules().skip(1).zip(&self.rules) {
            let first = *seen.entry((rule.lhs, &rule.rhs)).or_insert(id);
            if first != id {
                report.warning_with(|report| {
                    let (locale, text, first) = (
                        report.locale,
                        crate::source::clipped(&grammar.spell_rule(id), 80),
                        first.0,
                    );
                    let message = tr!(
                        locale,
                        "`{text}` repeats rule {first}",
                        "`{text}` repete a regra {first}"
                    );
                    let help = locale.pick(
                        "remove one: the two will conflict",
                        "remova uma: as duas entrarão em conflito",
                    );
                    report.at(Code::SuspiciousGrammar, written.span(), message).with_help(help)
                });
            }
        }
    }
}

fn distinct<'a>(keys: impl Iterator<Item = Key<'a>>) -> Vec<Key<'a>> {
    let mut seen = FxHashSet::default();
    keys.filter(|&key| seen.insert(key)).collect()
}
