//! What a grammar shows of whether its brackets and stars are marks of EBNF, or terminals.

use rustc_hash::FxHashSet;

use super::{
    heads::Heads,
    tokens::{Role, Token, TokenLine},
};
use crate::grammar::notation::{cursor::is_in_word, empty::is_empty_word};

/// Parts of the names that people give to punctuation.
const NAMED_SIGNS: [&str; 16] = [
    "paren", "brace", "brack", "comma", "semi", "colon", "plus", "minus", "assign", "abre",
    "fecha", "virg", "ponto", "chave", "lpar", "rpar",
];

/// Two brackets with no quotes that match, by their places among a rule's tokens.
#[derive(Clone, Copy)]
pub(super) struct Pair {
    pub line: usize,
    pub open: usize,
    pub close: usize,
    pub bracket: char,
    /// A bar stands right inside it, with something on both sides.
    pub has_bar: bool,
    /// It holds what no language puts in brackets: `{ , id }`, `T { + T }`, `[ else S ]`.
    pub reads_as_mark: bool,
}

/// A `*`, `+` or `?` with no quotes, after something that it could repeat.
#[derive(Clone, Copy)]
pub(super) struct Sign {
    pub line: usize,
    pub at: usize,
    pub touches_operand: bool,
    /// It ends an alternative or a group.
    pub is_last: bool,
    /// It touches what follows it, as in `E*T`.
    pub touches_next: bool,
    /// As a mark it would be absurd: `R -> R*` or `K -> P* | P`.
    pub reads_as_operator: bool,
}

#[derive(Default)]
pub(super) struct Evidence {
    pub pairs: Vec<Pair>,
    pub signs: Vec<Sign>,
    /// The brackets that match none, as a line and a place in it.
    pub unmatched: Vec<(usize, usize)>,
    /// The terminals in quotes.
    pub quoted: FxHashSet<String>,
    pub quoted_signs: usize,
    /// The terminals with no quotes and no letter, other than what could be marks.
    pub bare_signs: Vec<(usize, usize)>,
    /// The commas between two operands, the other commas, and the operands with none between.
    pub joining_commas: usize,
    pub other_commas: usize,
    pub unjoined: usize,
    /// It calls punctuation by names, such as `COMMA`.
    pub names_signs: bool,
    /// The nonterminals that repeat or may be empty by their own rules, and so need no mark.
    pub lists: FxHashSet<String>,
}

/// Whether `token` can end an operand, or with `brackets` of `([{`, start one.
fn is_operand(token: &Token, brackets: &str) -> bool {
    let text = token.bare();
    match token.role {
        Role::Set(_) => true,
        Role::Symbol => {
            token.name.is_quoted
                || text.contains(is_in_word)
                || text.len() == 1 && brackets.contains(text)
        }
        _ => false,
    }
}

fn is_sign(text: &str) -> bool {
    matches!(text, "*" | "+" | "?" | "*?" | "+?" | "⁺" | "∗")
}

pub(super) fn ends_operand(token: &Token) -> bool {
    is_operand(token, ")]}*+?")
}

pub(super) fn starts_operand(token: &Token) -> bool {
    is_operand(token, "([{")
}

impl Evidence {
    pub fn of(lines: &[TokenLine], heads: &Heads) -> Self {
        let mut evidence = Self::default();
        let mut capitals = FxHashSet::default();
        for (index, line) in lines.iter().enumerate() {
            for token in &line.tokens {
                let text = &token.name.text;
                if token.is_quoted() && !text.is_empty() && text != "||" {
                    evidence.quoted_signs += usize::from(!text.contains(char::is_alphanumeric));
                    evidence.quoted.insert(text.clone());
                } else if !heads.contains(text) {
                    let lowercase = text.to_lowercase();
                    evidence.names_signs |= NAMED_SIGNS
                        .iter()
                        .any(|part| lowercase.contains(part) && !lowercase.contains("comman"));
                    capitals.extend(
                        (text.len() > 1 && text.chars().all(|c| c.is_uppercase() || c == '_'))
                            .then_some(text),
                    );
                }
            }
            let recurs = line.tokens.iter().any(|token| token.bare() == line.lhs.text);
            if recurs
                || line.parts().any(|part| part.iter().all(|token| is_empty_word(token.bare())))
            {
                evidence.lists.insert(line.lhs.text.clone());
            }
            // `delimiter -> ( | ) | ,` only lists its terminals.
            if line.parts().all(|part| part.len() <= 1) {
                let signs = line.tokens.iter().enumerate().filter(|(_, token)| is_bare_sign(token));
                evidence.bare_signs.extend(signs.map(|(at, _)| (index, at)));
            } else {
                evidence.find_pairs(index, line);
                evidence.find_signs(index, line);
            }
        }
        let has_small_heads = heads.iter().any(|head| head.contains(char::is_lowercase));
        evidence.names_signs |= has_small_heads && capitals.len() >= 2;
        evidence
    }

    fn find_pairs(&mut self, index: usize, line: &TokenLine) {
        let tokens = &line.tokens;
        // Each bracket that is open, and whether a bar was seen in it.
        let mut open = Vec::<(usize, bool)>::new();
        for (at, token) in tokens.iter().enumerate() {
            let opener = match token.bare() {
                "(" | "[" | "{" => {
                    open.push((at, false));
                    continue;
                }
                ")" => "(",
                "]" => "[",
                "}" => "{",
                _ => {
                    if let Some((_, has_bar)) = open.last_mut().filter(|_| token.is_bar()) {
                        *has_bar = true;
                    }
                    continue;
                }
            };
            match open.pop_if(|&mut (start, _)| tokens[start].bare() == opener) {
                Some((start, has_bar)) => self.pairs.push(Pair {
                    line: index,
                    open: start,
                    close: at,
                    bracket: opener.as_bytes()[0].into(),
                    has_bar: has_bar && at > start + 2,
                    reads_as_mark: reads_as_mark(tokens, start, at),
                }),
                None => self.unmatched.push((index, at)),
            }
        }
        self.unmatched.extend(open.iter().map(|&(at, _)| (index, at)));
    }

    fn find_signs(&mut self, index: usize, line: &TokenLine) {
        let tokens = &line.tokens;
        let lone: FxHashSet<&str> =
            line.parts().filter(|part| part.len() == 1).map(|part| &*part[0].name.text).collect();
        for (at, token) in tokens.iter().enumerate() {
            let previous =
                at.checked_sub(1).map(|before| &tokens[before]).filter(|it| ends_operand(it));
            let next = tokens.get(at + 1);
            if let Some(operand) =
                previous.filter(|it| is_sign(token.bare()) && !is_sign(it.bare()))
            {
                let is_last = next.is_none_or(|next| {
                    next.is_bar() || matches!(next.bare(), ")" | "]" | "}" | ",")
                });
                let is_first = at == 1 || tokens[at - 2].is_bar();
                let is_whole = is_first && next.is_none_or(Token::is_bar);
                let sign = Sign {
                    line: index,
                    at,
                    touches_operand: operand.touches(token),
                    is_last,
                    touches_next: !is_last && next.is_some_and(|next| token.touches(next)),
                    reads_as_operator: is_first && operand.bare() == line.lhs.text
                        || is_whole && lone.contains(operand.bare()),
                };
                let is_count = token.bare() == "*" && next.is_some_and(Token::is_quoted) && operand.bare().parse::<u32>().is_ok();
                let closes = matches!(operand.bare(), ")" | "]" | "}") || is_count;
                if !sign.is_last
                    && !closes
                    && (!sign.touches_operand
                        || sign.touches_next
                            && !operand.is_quoted()
                            && !next.is_some_and(Token::is_quoted))
                {
                    self.bare_signs.push((index, at));
                }
                self.signs.push(sign);
            } else if token.bare() == "," {
                let joins = previous.is_some() && next.is_some_and(starts_operand);
                *(if joins { &mut self.joining_commas } else { &mut self.other_commas }) += 1;
            } else if is_bare_sign(token) && !"()[]{}".contains(token.bare()) {
                self.bare_signs.push((index, at));
            } else if previous.is_some() && starts_operand(token) {
                self.unjoined += 1;
            }
        }
    }
}

fn is_bare_sign(token: &Token) -> bool {
    let text = token.bare();
    !text.is_empty()
        && !text.contains(is_in_word)
        && !token.is_ellipsis()
        && text != "$"
        && !is_empty_word(text)
}

fn reads_as_mark(tokens: &[Token], open: usize, close: usize) -> bool {
    let inside = &tokens[open + 1..close];
    let Some(first) = inside.first() else { return false };
    let first = first.name.text.to_lowercase();
    let starts_as_tail = matches!(
        &*first,
        "," | ";" | ":" | "=" | ":=" | "." | "/" | "else" | "senao" | "senão" | "extends"
    );
    let before = open.checked_sub(1).map(|before| &tokens[before].name.text);
    let repeats_operand = inside.len() > 1
        && before.is_some_and(|before| {
            before.contains(is_in_word) && *before == inside[inside.len() - 1].name.text
        });
    match tokens[open].bare() {
        "{" => {
            starts_as_tail && inside.len() > 1
                || repeats_operand
                || inside.len() == 1 && before == Some(&inside[0].name.text)
        }
        "[" => starts_as_tail && first != "." || matches!(&*first, "+" | "-") && inside.len() == 1,
        _ => false,
    }
}
