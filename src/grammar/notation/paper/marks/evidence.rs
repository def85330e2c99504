//! What a grammar shows of whether its brackets and signs are marks. It decides nothing.

use rustc_hash::FxHashSet;

use crate::grammar::notation::{
    cursor::is_in_word,
    empty::is_empty_word,
    paper::{
        heads::Heads,
        tokens::{Role, Token, TokenLine},
    },
};

/// Parts of the names that people give to punctuation.
const NAMED_SIGNS: &str = "semicol colon plus minus assign virg ponto";
const NAMED_BRACKETS: &str = "paren brace brack abre fecha chave lpar rpar";

/// Where a token is: its rule, and its index there.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Place {
    pub line: usize,
    pub at: usize,
}

/// Two brackets with no quotes that match.
#[derive(Clone, Copy)]
pub(super) struct Pair {
    pub open: Place,
    pub close: Place,
    pub bracket: char,
    /// A bar stands right inside it.
    pub has_bar: bool,
}

/// A `*`, `+` or `?` with no quotes, after something that it could repeat.
#[derive(Clone, Copy)]
pub(super) struct Sign {
    pub place: Place,
    pub touches_operand: bool,
    /// It ends an alternative or a group.
    pub is_last: bool,
    /// It touches what follows it, as in `E*T`.
    pub touches_next: bool,
}

#[derive(Default)]
pub(super) struct Evidence {
    pub pairs: Vec<Pair>,
    /// In the order of their places.
    pub signs: Vec<Sign>,
    /// The brackets that match none.
    pub unmatched: Vec<Place>,
    /// The terminals in quotes, and how often one with no letter is.
    pub quoted: FxHashSet<String>,
    pub quoted_signs: usize,
    /// The punctuation with no quotes, but for commas and what could be marks.
    pub bare_signs: Vec<Place>,
    /// The commas between two operands, the other commas, and the operands with none between.
    pub joining_commas: usize,
    pub other_commas: usize,
    pub unjoined: usize,
    /// It calls its punctuation by names, such as `COMMA`.
    pub names_punctuation: bool,
    /// It has such a name for a bracket.
    pub names_brackets: bool,
    /// It calls its punctuation by names, or its terminals are in capitals as a scanner's are.
    pub names_signs: bool,
    pub nonterminals: FxHashSet<String>,
    /// The nonterminals that repeat or may be empty by their own rules, and so need no mark.
    pub lists: FxHashSet<String>,
}

impl Place {
    pub fn token(self, lines: &[TokenLine]) -> &Token {
        &lines[self.line].tokens[self.at]
    }

    pub fn before(self, lines: &[TokenLine]) -> Option<&Token> {
        lines[self.line].tokens.get(self.at.checked_sub(1)?)
    }

    pub fn next(self) -> Self {
        Self { at: self.at + 1, ..self }
    }
}

impl Pair {
    pub fn inside(self, lines: &[TokenLine]) -> &[Token] {
        &lines[self.open.line].tokens[self.open.at + 1..self.close.at]
    }
}

impl Sign {
    /// It stands as only a mark would: `item* close`.
    pub fn hugs(self) -> bool {
        self.touches_operand && !self.touches_next
    }
}

impl Evidence {
    pub fn of(lines: &[TokenLine], heads: &Heads) -> Self {
        let mut evidence =
            Self { nonterminals: heads.iter().map(str::to_owned).collect(), ..Self::default() };
        evidence.find_terminals(lines);
        for (index, line) in lines.iter().enumerate() {
            let recurs = line.tokens.iter().any(|token| token.bare() == line.lhs.text);
            if recurs
                || line.parts().any(|part| part.iter().all(|token| is_empty_word(token.bare())))
            {
                evidence.lists.insert(line.lhs.text.clone());
            }
            if !evidence.take_list_of_signs(index, line) {
                evidence.find_pairs(index, &line.tokens);
                evidence.find_signs(index, &line.tokens);
            }
        }
        evidence
    }

    /// The sign just after `place`, if there is one.
    pub fn sign_after(&self, place: Place) -> Option<Sign> {
        let index = self.signs.binary_search_by_key(&place.next(), |sign| sign.place).ok()?;
        Some(self.signs[index])
    }

    /// Whether `pair` is parentheses that, as a group, would change nothing.
    pub fn is_idle(&self, pair: Pair) -> bool {
        let is_repeated =
            self.sign_after(pair.close).is_some_and(|sign| sign.hugs() || sign.is_last);
        pair.bracket == '(' && !pair.has_bar && !is_repeated
    }

    fn find_terminals(&mut self, lines: &[TokenLine]) {
        let mut in_capitals = FxHashSet::default();
        for token in lines.iter().flat_map(|line| &line.tokens) {
            let text = &token.name.text;
            // A bar that is an operator is given quotes by the reader, and not by the author.
            let has_quotes = token.is_quoted() && token.name.span.range().len() > text.len();
            if has_quotes && !text.is_empty() {
                self.quoted_signs += usize::from(!text.contains(char::is_alphanumeric));
                self.quoted.insert(text.clone());
            } else if !self.nonterminals.contains(text) {
                let lowercase = text.to_lowercase();
                let has_part = |parts: &str| parts.split(' ').any(|it| lowercase.contains(it));
                self.names_brackets |= has_part(NAMED_BRACKETS);
                self.names_punctuation |= self.names_brackets
                    || has_part(NAMED_SIGNS)
                    || lowercase.ends_with("comma")
                    || lowercase == "semi";
                if text.len() > 1 && text.chars().all(|c| c.is_uppercase() || c == '_') {
                    in_capitals.insert(text);
                }
            }
        }
        let has_small_names =
            self.nonterminals.iter().any(|name| name.contains(char::is_lowercase));
        self.names_signs = self.names_punctuation || has_small_names && in_capitals.len() >= 2;
    }

    /// `sign -> ( | ) | ,` only lists terminals, and so does `sign = (! | { | })`.
    fn take_list_of_signs(&mut self, line: usize, rule: &TokenLine) -> bool {
        let is_list = |tokens: &[Token]| tokens.split(Token::is_bar).all(|part| part.len() <= 1);
        let all = &rule.tokens[..];
        let listed = match all {
            _ if is_list(all) => 0..all.len(),
            [open, inside @ .., close]
                if open.bare() == "("
                    && close.bare() == ")"
                    && inside.len() > 4
                    && is_list(inside) =>
            {
                let [open, close] = [0, all.len() - 1].map(|at| Place { line, at });
                self.pairs.push(Pair { open, close, bracket: '(', has_bar: true });
                1..close.at
            }
            _ => return false,
        };
        // However many it lists, it shows just once that the author may leave signs bare.
        self.bare_signs
            .extend(listed.map(|at| Place { line, at }).find(|place| is_bare_sign(&all[place.at])));
        true
    }

    fn find_pairs(&mut self, line: usize, tokens: &[Token]) {
        let mut open = Vec::<Pair>::new();
        for (at, token) in tokens.iter().enumerate() {
            let place = Place { line, at };
            match token.bare() {
                bracket @ ("(" | "[" | "{") => {
                    open.push(Pair {
                        open: place,
                        close: place,
                        bracket: bracket.as_bytes()[0].into(),
                        has_bar: false,
                    });
                }
                closer @ (")" | "]" | "}") => {
                    let is_partner = |pair: &mut Pair| {
                        matches!((pair.bracket, closer), ('(', ")") | ('[', "]") | ('{', "}"))
                    };
                    match open.pop_if(is_partner) {
                        // `( | )` is two alternatives.
                        Some(pair) => self.pairs.push(Pair {
                            close: place,
                            has_bar: pair.has_bar && at > pair.open.at + 2,
                            ..pair
                        }),
                        None => self.unmatched.push(place),
                    }
                }
                _ if token.is_bar()
                    && let Some(innermost) = open.last_mut() =>
                {
                    innermost.has_bar = true
                }
                _ => {}
            }
        }
        self.unmatched.extend(open.iter().map(|pair| pair.open));
    }

    fn find_signs(&mut self, line: usize, tokens: &[Token]) {
        for (at, token) in tokens.iter().enumerate() {
            let place = Place { line, at };
            let operand =
                at.checked_sub(1).map(|before| &tokens[before]).filter(|it| ends_operand(it));
            let next = tokens.get(at + 1);
            if let Some(operand) = operand.filter(|it| is_sign(token) && !is_sign(it)) {
                let is_last = next.is_none_or(|next| {
                    next.is_bar() || matches!(next.bare(), ")" | "]" | "}" | ",")
                });
                let touches_next =
                    !is_last && next.is_some_and(|next| token.touches(next) && next.bare() != ";");
                let sign =
                    Sign { place, touches_operand: operand.touches(token), is_last, touches_next };
                let is_beside_quotes = operand.is_quoted() || next.is_some_and(Token::is_quoted);
                let is_number = operand.bare().parse::<u32>().is_ok();
                let could_be_mark = is_last
                    || matches!(operand.bare(), ")" | "]" | "}")
                    || sign.hugs()
                    || is_beside_quotes && (sign.touches_operand || is_number);
                self.bare_signs.extend((!could_be_mark).then_some(place));
                self.signs.push(sign);
            } else if token.bare() == "," && operand.is_some() && next.is_some_and(starts_operand) {
                self.joining_commas += 1;
            } else if token.bare() == "," {
                self.other_commas += 1;
            } else if is_bare_sign(token) && !"()[]{}".contains(token.bare()) {
                self.bare_signs.push(place);
            } else if operand.is_some() && starts_operand(token) {
                self.unjoined += 1;
            }
        }
    }
}

pub(super) fn ends_operand(token: &Token) -> bool {
    is_operand(token) || matches!(token.bare(), ")" | "]" | "}" | "*" | "+" | "?")
}

pub(super) fn starts_operand(token: &Token) -> bool {
    is_operand(token)
        || matches!(token.bare(), "(" | "[" | "{")
        || matches!(token.role, Role::Open(_))
}

fn is_operand(token: &Token) -> bool {
    token.is_quoted() || token.bare().contains(is_in_word) || matches!(token.role, Role::Set(_))
}

fn is_sign(token: &Token) -> bool {
    matches!(token.bare(), "*" | "+" | "?" | "*?" | "+?" | "⁺" | "∗")
}

pub(super) fn is_bare_sign(token: &Token) -> bool {
    let text = token.bare();
    !text.is_empty() && !text.contains(is_in_word) && !token.is_ellipsis() && text != "$"
}
