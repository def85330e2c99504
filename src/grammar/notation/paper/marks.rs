//! Decides which brackets and signs are marks of EBNF.
//!
//! | The grammar | Then |
//! |---|---|
//! | Quotes or names its punctuation: `T { "+" T }` | Every bare bracket and sign is a mark |
//! | Leaves it bare: `( E ) \| E * T` | Each kind of bracket or sign needs evidence of its own |
//!
//! The author of a grammar of the second kind may well write both `{ + T }` and `( E )`. So
//! parentheses that would group nothing stay terminals, and each guess gets a warning.

use rustc_hash::FxHashSet;

use super::{
    evidence::{Evidence, Pair, Sign, ends_operand, starts_operand},
    heads::Heads,
    tokens::{Role, Token, TokenLine},
};
use crate::{
    grammar::{
        Splitting,
        ebnf::{Name, Repetition},
        notation::{
            draft::Draft,
            problem::{LikelyProblem, Problem, Read},
        },
    },
    source::Span,
};

/// What is known before the rules are looked at.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Prior {
    /// `--notation paper`
    Terminals,
    /// `--notation ebnf`
    Marks,
    /// The file is called `.ebnf`, or its arrow is `=`.
        LikelyMarks,
    /// It is in LaTeX, where authors are lax about which signs they set as terminals.
    Typeset,
    None,
}

/// Gives each mark its role, and says whether there was any.
pub(super) fn decide(
    lines: &mut [TokenLine],
    heads: &Heads,
    prior: Prior,
    draft: &mut Draft,
) -> Read<bool> {
    if prior == Prior::Terminals {
        return Ok(false);
    }
    let is_iso_like =
        prior == Prior::Marks || lines.iter().flat_map(|line| &line.tokens).any(Token::is_quoted);
    if is_iso_like {
        lines.iter_mut().for_each(join_special_sequences);
    }
    let evidence = Evidence::of(lines, heads);
    if let Some(&(line, at)) = evidence.unmatched.first().filter(|_| prior == Prior::Marks) {
        let token = &lines[line].tokens[at];
        let problem =
            if "([{".contains(token.bare()) { Problem::Unclosed } else { Problem::Unopened };
        return Err(problem.at(token.name.span));
    }
    let mut judge =
        Judge { lines, heads, evidence: &evidence, prior, splitting: draft.splitting, doubt: None };
    let has_joining_commas = judge.has_joining_commas();
    let is_tidy = judge.is_tidy(has_joining_commas);
    let signs = judge.signs(is_tidy);
    let pairs = judge.pairs(is_tidy, &signs);
    let has_marks = !pairs.is_empty() || !signs.is_empty() || is_tidy && has_joining_commas;
    if let Some((problem, span)) = judge.doubt(has_marks, is_tidy, &signs) {
        draft.doubt(problem, span);
    }
    assign(lines, &pairs, &signs);
    if is_tidy {
        lines.iter_mut().for_each(|line| assign_iso(line, has_joining_commas, &evidence, draft));
    }
    let has_exceptions = lines
        .iter()
        .flat_map(|line| &line.tokens)
        .any(|it| matches!(it.role, Role::Except | Role::Count(_)));
    Ok(has_marks || has_exceptions)
}

struct Judge<'a> {
    lines: &'a [TokenLine],
    heads: &'a Heads,
    evidence: &'a Evidence,
    prior: Prior,
    splitting: Splitting,
    /// The first bracket that was decided by a guess, and whether as a mark.
    doubt: Option<(Span, bool)>,
}

impl Judge<'_> {
    fn token(&self, line: usize, at: usize) -> &Token {
        &self.lines[line].tokens[at]
    }

    fn inside(&self, pair: &Pair) -> &[Token] {
        &self.lines[pair.line].tokens[pair.open + 1..pair.close]
    }

    /// ISO writes `a, b` for `a b`.
    fn has_joining_commas(&self) -> bool {
        let Evidence { joining_commas: joining, other_commas, unjoined, ref quoted, .. } =
            *self.evidence;
        let is_the_rule = joining > unjoined && joining > 4 * other_commas;
        let has_leaning = matches!(self.prior, Prior::Marks | Prior::LikelyMarks);
        joining > 0
            && (quoted.contains(",")
                || is_the_rule && (has_leaning || !quoted.is_empty())
                || has_leaning
                    && !quoted.is_empty()
                    && (3 * joining > unjoined
                        || other_commas == 0 && self.evidence.quoted_signs > 2 * joining))
    }

    /// Whether the grammar quotes or names its punctuation.
    fn is_tidy(&self, has_joining_commas: bool) -> bool {
        let evidence = self.evidence;
        let commas =
            if has_joining_commas { 0 } else { evidence.joining_commas + evidence.other_commas };
        let is_exception = |&&(line, at): &&(usize, usize)| {
            self.token(line, at).bare() == "-" && self.prior == Prior::LikelyMarks
        };
        let bare = commas + evidence.bare_signs.iter().filter(|place| !is_exception(place)).count();
        let has_idle_parentheses = evidence.pairs.iter().any(|pair| self.is_idle(pair));
        let says_so =
            !evidence.quoted.is_empty() || evidence.names_signs || self.prior == Prior::LikelyMarks;
        self.prior == Prior::Marks
            || evidence.quoted_signs > 0 && 3 * bare <= evidence.quoted_signs
                        || self.prior == Prior::LikelyMarks && 3 * bare <= evidence.quoted.len() && !has_idle_parentheses
            || says_so
                && bare == 0
                && !has_idle_parentheses
                && evidence.unmatched.is_empty()
                && self.splitting == Splitting::Words
    }

    /// Whether `pair` is parentheses that, as a group, would change nothing.
    fn is_idle(&self, pair: &Pair) -> bool {
        let next = self.lines[pair.line].tokens.get(pair.close + 1);
        let is_repeated = next.is_some_and(|next| {
            self.sign_at(pair.line, pair.close + 1).is_some_and(|sign| {
                (sign.touches_operand || sign.is_last) && !sign.touches_next || next.bare() == "?"
            })
        });
        pair.bracket == '(' && !pair.has_bar && !is_repeated
    }

    fn sign_at(&self, line: usize, at: usize) -> Option<&Sign> {
        let signs = &self.evidence.signs;
        signs
            .binary_search_by_key(&(line, at), |sign| (sign.line, sign.at))
            .ok()
            .map(|index| &signs[index])
    }

    /// The signs that are marks.
    fn signs(&self, is_tidy: bool) -> Vec<Sign> {
        let text = |sign: &Sign| self.token(sign.line, sign.at).bare();
        let operand = |sign: &Sign| self.token(sign.line, sign.at - 1);
        let is_sure =
            |sign: &Sign| self.prior == Prior::Marks || self.evidence.quoted.contains(text(sign));
        let sure_pairs = self
            .evidence
            .pairs
            .iter()
            .filter(|pair| pair.has_bar || pair.reads_as_mark || pair.bracket == '{');
        let closers: FxHashSet<_> = sure_pairs.map(|pair| (pair.line, pair.close + 1)).collect();
        let follows_group = |sign: &Sign| {
            closers.contains(&(sign.line, sign.at)) || matches!(operand(sign).role, Role::Set(_))
        };
        let is_absurd =
            |sign: &Sign| sign.reads_as_operator && sign.touches_operand && !is_sure(sign);
        let operators: String =
            self.evidence.signs.iter().filter(|it| is_absurd(it)).take(64).map(text).collect();
        let is_mark = |sign: &&Sign| {
            let hugs = sign.touches_operand && !sign.touches_next;
            if is_sure(sign) && is_tidy
                || follows_group(sign) && (sign.touches_operand || sign.is_last || is_tidy)
            {
                true
            } else if sign.reads_as_operator {
                false
            } else if is_tidy {
                sign.touches_operand || sign.is_last || matches!(operand(sign).bare(), ")" | "]")
            } else {
                let is_name_end = operand(sign).name.text.ends_with('>')
                    && sign.touches_operand
                    && text(sign) == "?";
                (hugs || is_name_end)
                    && self.splitting == Splitting::Words
                    && !operators.contains(text(sign))
            }
        };
        self.evidence.signs.iter().filter(is_mark).copied().collect()
    }

    /// The pairs that are marks.
    fn pairs(&mut self, is_tidy: bool, signs: &[Sign]) -> Vec<Pair> {
        let evidence = self.evidence;
        let repeated: FxHashSet<_> = signs.iter().map(|sign| (sign.line, sign.at - 1)).collect();
        let is_sure = |pair: &Pair| {
            pair.has_bar || pair.reads_as_mark || repeated.contains(&(pair.line, pair.close))
        };
        let uses_sign = |wanted: &str| {
            signs.iter().any(|sign| wanted.contains(self.token(sign.line, sign.at).bare()))
        };
        let is_attested = |bracket| {
            evidence
                .pairs
                .iter()
                .any(|pair| pair.bracket == bracket && (pair.has_bar || pair.reads_as_mark))
        };
        let has_starred_braces = evidence
            .pairs
            .iter()
            .any(|pair| pair.bracket == '{' && repeated.contains(&(pair.line, pair.close)));
        let is_wirth = is_attested('{') || is_attested('[') || self.prior == Prior::LikelyMarks;
        // Whoever writes `x*` needs no braces for that, and whoever writes `x?` no square brackets.
        let braces_repeat =
            !has_starred_braces && (is_attested('{') || is_wirth && !uses_sign("*+"));
        let squares_are_options =
            is_attested('[') || (is_wirth || has_starred_braces) && !uses_sign("?");
        let writes_parentheses = !is_tidy
            || self.prior != Prior::Marks
                && !evidence.quoted.contains("(")
                && !evidence.names_signs
                && evidence.pairs.iter().any(|pair| {
                    self.is_idle(pair)
                        && self.inside(pair).iter().all(|it| self.heads.contains(it.bare()))
                        && self.inside(pair).len() <= 1
                });

        let mut marks = Vec::new();
        let mut doubt = None;
        for pair in &evidence.pairs {
            let is_mark = match pair.bracket {
                _ if is_sure(pair) => true,
                '(' => !writes_parentheses,
                _ if is_tidy => self.prior == Prior::Marks || !self.inside(pair).is_empty(),
                '{' => braces_repeat && !self.reads_as_terminal(pair),
                _ => squares_are_options && !self.reads_as_terminal(pair),
            };
            let is_guess = !is_sure(pair) && (!is_tidy || self.prior == Prior::Typeset && !evidence.quoted.contains("(")) && pair.bracket != '('
                && (is_mark || !self.reads_as_terminal(pair));
            if is_guess && self.splitting == Splitting::Words || is_tidy && !is_mark {
                doubt = doubt.or(Some((self.token(pair.line, pair.open).name.span, is_mark)));
            }
            marks.extend(is_mark.then_some(*pair));
        }
        self.doubt = doubt;
        marks
    }

    /// `{ stmts }`, where that is a list already; `id [ expr ]`; `[ ]`.
    fn reads_as_terminal(&self, pair: &Pair) -> bool {
        let inside = self.inside(pair);
        let is_list = |token: &Token| self.evidence.lists.contains(token.bare());
        let is_repeated = inside.last().is_some_and(|last| matches!(last.bare(), "*" | "+" | "}"));
        if pair.bracket == '{' {
            let follows_condition = pair.open > 0
                && self.token(pair.line, pair.open - 1).bare() == ")"
                && !self.evidence.lists.is_empty();
            return follows_condition
                || inside.is_empty()
                || is_repeated && inside.len() > 1
                || inside.len() <= 3 && inside.iter().all(is_list);
        }
        let before =
            pair.open.checked_sub(1).map(|at| self.token(pair.line, at).name.text.to_lowercase());
        let before = before.as_deref().unwrap_or_default().trim_matches(['<', '>']);
        let is_indexed = ["id", "var", "name", "nome", "array", "vetor", "int"]
            .iter()
            .any(|stem| before.starts_with(stem));
        let is_index = |token: &Token| {
            let text = token.name.text.to_lowercase();
            let text = text.trim_start_matches('<');
            ["exp", "num", "int", "const", "ind"].iter().any(|stem| text.starts_with(stem))
                || text.len() == 1
        };
        match inside {
            [] => true,
            [only] => {
                is_index(only)
                    && (is_indexed
                        || ["num", "int"]
                            .iter()
                            .any(|it| only.name.text.to_lowercase().contains(it)))
            }
            _ => false,
        }
    }

    /// The one warning that the decisions deserve, if any.
    fn doubt(
        &self,
        has_marks: bool,
        is_tidy: bool,
        marks: &[Sign],
    ) -> Option<(LikelyProblem, Span)> {
        let place = |(line, at): (usize, usize)| self.token(line, at).name.span;
        if self.prior == Prior::Marks {
            return None;
        }
        if !has_marks {
            let hugs = |sign: &&Sign| {
                sign.touches_operand && !sign.touches_next && self.splitting == Splitting::Words
            };
            let sign =
                self.evidence.signs.iter().find(hugs).map(|sign| place((sign.line, sign.at)));
            let may_be_mark = self.doubt.map(|(span, _)| span).or(sign);
            // A sign that stands both with quotes and without may be a mark that is not known.
            let is_also_quoted = |&&(line, at): &&(usize, usize)| {
                self.evidence.quoted.contains(self.token(line, at).bare())
            };
            let bare = self
                .evidence
                .bare_signs
                .iter()
                .find(is_also_quoted)
                .filter(|_| self.evidence.quoted_signs > 4);
            return may_be_mark
                .map(|span| (LikelyProblem::MayBeMarks, span))
                .or(bare.map(|&at| (LikelyProblem::BothBareAndQuoted, place(at))));
        }
        if let Some((span, is_mark)) = self.doubt {
            return Some((
                if is_mark {
                    LikelyProblem::MayBeTerminals
                } else {
                    LikelyProblem::TerminalAmongMarks
                },
                span,
            ));
        }
        let is_mark = |&(line, at): &(usize, usize)| {
            marks.binary_search_by_key(&(line, at), |it| (it.line, it.at)).is_ok()
        };
        let is_odd = |place: &&(usize, usize)| {
            is_tidy && !is_mark(place) && self.token(place.0, place.1).bare() != "-"
        };
        let bare = self
            .evidence
            .unmatched
            .first()
            .or(self.evidence.bare_signs.iter().find(is_odd))
            .copied();
        // Among bare terminals, any bracket may be one too.
        let bracket = self.evidence.pairs.iter().find(|pair| {
            !is_tidy
                && (self.is_idle(pair)
                    || self.reads_as_terminal(pair) && pair.bracket != '(' && !pair.has_bar)
        });
        bare.or(bracket.map(|pair| (pair.line, pair.open)))
            .map(|at| (LikelyProblem::TerminalAmongMarks, place(at)))
    }
}

fn assign(lines: &mut [TokenLine], pairs: &[Pair], signs: &[Sign]) {
    for sign in signs {
        let token = &mut lines[sign.line].tokens[sign.at];
        let how = token.bare().chars().next().and_then(Repetition::of_sign);
        let unusual =
            if token.bare() == "⁺" { Repetition::OneOrMore } else { Repetition::ZeroOrMore };
        token.role = Role::Repeat(how.unwrap_or(unusual));
    }
    for pair in pairs {
        let tokens = &mut lines[pair.line].tokens;
        if let Some(how) = counts(tokens, pair) {
            tokens[pair.open..pair.close].iter_mut().for_each(|token| token.role = Role::Nothing);
            tokens[pair.close].role = Role::Repeat(how);
            continue;
        }
        // In `{ x }+` the sign says how often, and the braces only group.
        let has_sign = matches!(
            tokens.get(pair.close + 1).map(|it| &it.role),
            Some(Role::Repeat(Repetition::OneOrMore))
        );
        tokens[pair.open].role = Role::Open(match pair.bracket {
            '{' if !has_sign => Some(Repetition::ZeroOrMore),
            '[' if !has_sign => Some(Repetition::Optional),
            _ => None,
        });
        tokens[pair.close].role = Role::Close;
    }
}

/// What the `{2}` or `{1,3}` of a regular expression says.
fn counts(tokens: &[Token], pair: &Pair) -> Option<Repetition> {
    let before = &tokens[pair.open.checked_sub(1).filter(|_| pair.bracket == '{')?];
    let count =
        |token: &Token| token.bare().parse().ok().filter(|_| before.touches(&tokens[pair.open]));
    match &tokens[pair.open + 1..pair.close] {
        [exactly] => Some(Repetition::Times(count(exactly)?, count(exactly)?)),
        [least, comma, most] if comma.bare() == "," => {
            Some(Repetition::Times(count(least)?, count(most)?.max(count(least)?)))
        }
        _ => None,
    }
}

/// ISO's `? any character ?` is one terminal.
fn join_special_sequences(line: &mut TokenLine) {
    let mut joined = Vec::<Token>::new();
    let mut opener: Option<usize> = None;
    for token in std::mem::take(&mut line.tokens) {
        match opener {
            Some(at) if token.bare() == "?" && joined.len() > at + 1 => {
                let words: Vec<_> = joined[at + 1..].iter().map(|it| &*it.name.text).collect();
                let name = Name::quoted(
                    format!("? {} ?", words.join(" ")),
                    joined[at].name.span.to(token.name.span),
                );
                joined.truncate(at);
                joined.push(Token { name, role: Role::Symbol });
                opener = None;
                continue;
            }
            _ if token.is_bar() => opener = None,
            None if token.bare() == "?" && !joined.last().is_some_and(ends_operand) => {
                opener = Some(joined.len())
            }
            _ => {}
        }
        joined.push(token);
    }
    line.tokens = joined;
}

/// ISO's `a, b`, `3 * a` and `a - b`.
fn assign_iso(
    line: &mut TokenLine,
    has_joining_commas: bool,
    evidence: &Evidence,
    draft: &mut Draft,
) {
    let tokens = &mut line.tokens;
    let is_operand =
        |token: &Token| !matches!(token.role, Role::Bar | Role::Nothing | Role::Open(_));
    for at in 0..tokens.len() {
        let previous = at.checked_sub(1).map(|before| &tokens[before]).filter(|it| is_operand(it));
        let has_next = tokens
            .get(at + 1)
            .is_some_and(|next| starts_operand(next) || matches!(next.role, Role::Open(_)));
        let count = previous.and_then(|it| it.bare().parse().ok());
        let subtracts = previous.is_some_and(|it| it.bare() == line.lhs.text);
        let is_iso =
            has_joining_commas || evidence.quoted.contains("-") || evidence.bare_signs.len() <= 2;
        let is_star = tokens[at].name.is_bare("*");
        match (tokens[at].bare(), count) {
            (",", _) if has_joining_commas => tokens[at].role = Role::Nothing,
            (_, Some(count)) if is_star && has_next => {
                tokens[at - 1].role = Role::Nothing;
                tokens[at].role = Role::Count(count);
            }
            ("-", _) if previous.is_some() && has_next && is_iso && !subtracts => {
                draft.doubt(LikelyProblem::ExceptionIgnored, tokens[at].name.span);
                tokens[at].role = Role::Except;
            }
            _ => {}
        }
    }
}
