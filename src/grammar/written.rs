//! What a grammar remembers of its text.

use super::{
    Grammar, Notation, RuleId, Symbol,
    draft::Literal,
    ebnf::{Expansion, Name},
    notation::{expanded_anew, literal_text},
};

/// # As it was written
impl Grammar {
    /// The notation that it was read in.
    pub fn notation(&self) -> Notation {
        self.written.notation
    }

    /// The nonterminals that its author wrote: no helper of an expansion, and no token rule.
    pub fn defined(&self) -> Vec<&str> {
        self.written.defined().into_iter().map(|name| &*name.text).collect()
    }

    /// The line, from 1, of the alternative that `rule` comes from.
    pub fn line_of(&self, rule: RuleId) -> usize {
        self.line_at(self[rule].offset)
    }

    /// The line, from 1, of a place in its text.
    pub(crate) fn line_at(&self, offset: u32) -> usize {
        1 + self.line_starts.partition_point(|&start| start <= offset)
    }

    /// Whether `symbol` is a nonterminal that its author did not write, such as `T*`.
    pub(crate) fn is_helper(&self, symbol: Symbol) -> bool {
        self.helpers[symbol.index()]
    }

    /// Each terminal but `$`, as its text first has it.
    pub(crate) fn written_terminals(&self) -> impl Iterator<Item = (Symbol, &Name)> {
        self.terminals().zip(&self.terminal_names)
    }

    /// Whether `terminal` is the `error` by which a generated parser recovers. No text is one.
    pub(crate) fn is_error_token(&self, terminal: Symbol) -> bool {
        let is_error = |name: &Name| match self.notation() {
            Notation::Yacc | Notation::Menhir | Notation::Cup | Notation::Ply => {
                name.is_bare("error")
            }
            Notation::Lalrpop => {
                name.text.trim_matches(['«', '»']) == "error" && name.span.range().len() == 1
            }
            _ => false,
        };
        self.terminal_names.get(terminal.index()).is_some_and(is_error)
    }

    /// What a terminal matches if it is its own spelling.
    pub(super) fn literal_of(&self, name: &Name) -> Literal {
        let noted = self.written.literals.get(&name.text).filter(|_| name.is_quoted).cloned();
        // On paper a backslash is itself, unless the terminal is just such an escape as `\n`.
        let is_escape = name.text.starts_with('\\')
            && self.notation().is_free_form()
            && literal_text(&name.text).chars().all(|c| c.is_control());
        let mut literal = noted.unwrap_or_else(|| Literal {
            text: if is_escape { literal_text(&name.text) } else { name.text.clone() },
            ..Literal::default()
        });
        literal.ignores_case |= self.written.ignores_case;
        literal
    }

    /// The byte of a terminal such as `'+'`, by which a lexer in C returns it.
    pub(crate) fn character_of(&self, name: &Name) -> Option<u8> {
        match self.literal_of(name).text.as_bytes() {
            &[only] if name.is_quoted => Some(only),
            _ => None,
        }
    }

    /// Whether its text says what its terminals match, as by `NUM = /[0-9]+/`.
    pub fn defines_tokens(&self) -> bool {
        let has_own_lexer = match self.notation() {
            Notation::Lalrpop => !self.written.has_outside_lexer,
            notation => notation == Notation::Lark,
        };
        has_own_lexer || !self.written.token_rules.is_empty()
    }

    /// The grammar to build an LL(1) table from.
    ///
    /// EBNF is expanded to suit the LR methods: `T*` recurs on the left. Here it recurs on the right,
    /// so this grammar has the same sentences, but its own symbols and rules. A grammar with only
    /// plain rules gives itself.
    pub fn for_ll1(&self) -> &Self {
        let expand = || expanded_anew(self, 0, Some(Expansion::TopDown)).map(Box::new);
        let top_down = self.top_down.get_or_init(|| self.is_expanded().then(expand).flatten());
        top_down.as_deref().unwrap_or(self)
    }

    /// Where the text declares several start symbols, the grammar of each but the first.
    pub fn other_starts(&self) -> impl Iterator<Item = Self> {
        (1..self.written.starts.len()).filter_map(|start| expanded_anew(self, start, None))
    }

    /// Whether its text has groups, options, repetitions or macros.
    pub(crate) fn is_expanded(&self) -> bool {
        let mut alternatives = self.written.definitions.iter().flat_map(|it| &it.alternatives);
        !alternatives.all(|alternative| alternative.is_plain())
    }

    /// Whether its author numbered every rule, and otherwise than from 1 in order.
    pub(crate) fn has_own_numbers(&self) -> bool {
        let numbers = self.rules.iter().skip(1).map(|rule| rule.written_number);
        numbers.clone().all(|number| number.is_some())
            && numbers.zip(1..).any(|(own, ours)| own != Some(ours))
    }
}
