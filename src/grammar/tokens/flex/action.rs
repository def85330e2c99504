//! What an action does, as far as its words show.
//!
//! | Action | Gives |
//! |---|---|
//! | `return NUM;`, `return '+';`, `return TOKEN(NUM);`, `return parser::make_NUM(1);` | That terminal |
//! | `return *yytext;`, `return yytext[0];` | The terminal that is the first character |
//! | `return 0;`, `yyterminate();` | The end of the input |
//! | `yyerror("?");`, `exit(1);` | An invalid token |
//! | `return check_type();` | What that function returns last, with a warning |

use super::{
    code::{Routines, inside, words},
    conditions::Conditions,
};
use crate::grammar::{
    Grammar, Symbol,
    notation::literal_text,
    tokens::set::{Extent, ModeChange, Terminals, Yield},
};

/// How many macros and functions deep an action is followed, and to how many words.
const DEEPEST: usize = 3;
const MOST_WORDS: usize = 5_000;

#[derive(Clone)]
pub(super) struct Action {
    pub gives: Yield,
    /// What it returns, if that is no terminal of the grammar.
    pub name: Option<String>,
    pub mode_changes: Vec<ModeChange>,
    pub extent: Extent,
    /// It reads more of the input itself.
    pub reads_on: bool,
    /// All that it does to the lexer is told above.
    pub is_followed: bool,
}

pub(super) struct Follower<'a> {
    pub grammar: &'a Grammar,
    pub terminals: Terminals<'a>,
    pub routines: Routines<'a>,
    pub conditions: Conditions<'a>,
}

impl<'a> Follower<'a> {
    pub fn follow(&self, code: &'a str) -> Action {
        let own = self.expanded(&words(code), true, 0);
        let all = self.expanded(&own, false, 0);
        let calls =
            |names: &[&str]| all.windows(2).any(|it| names.contains(&it[0]) && it[1] == "(");
        let mut action = Action {
            gives: Yield::Skip,
            name: None,
            mode_changes: Vec::new(),
            extent: Extent::Whole,
            reads_on: calls(&["input", "yyinput"]),
            is_followed: !calls(&["unput", "yyunput"]) && !all.contains(&"REJECT"),
        };
        for at in 0..own.len() {
            self.take_effect(own[at], &own[at + 1..], &mut action);
        }
        let is_conditional = own.iter().any(|word| matches!(*word, "if" | "switch"));
        action.is_followed &= action.mode_changes.is_empty() || !is_conditional;

        let mut results: Vec<_> = returned(&own).map(|it| self.result(it, 0)).collect();
        results.dedup();
        if let Some(last) = results.last() {
            // A last `return` most often has the usual case, unless it is the error.
            let is_token = |it: &&Returned| matches!(it.gives, Yield::Terminal(_));
            let usual = results.iter().rfind(is_token).unwrap_or(last);
            action.gives = usual.gives;
            action.name = usual.name.map(str::to_owned);
            action.is_followed &= usual.is_sure && results.len() == 1 && !may_fall_through(&own);
        } else if let Some(terminal) = self.given_to_macro(&own) {
            action.gives = Yield::Terminal(terminal);
            action.is_followed = false;
        } else if is_conditional || action.reads_on {
            // It refuses the text only now and then.
        } else if own.contains(&"throw") || calls(&["yyerror", "exit", "abort", "YY_FATAL_ERROR"]) {
            action.gives = Yield::Invalid;
        } else if calls(&["yyterminate"]) {
            action.gives = Yield::End;
        } else if calls(&["yymore"]) {
            action.gives = Yield::More;
        }
        action
    }

    /// The `B` of `RET(B)`, where a header that is not read may define `RET`.
    fn given_to_macro(&self, words: &[&'a str]) -> Option<Symbol> {
        words.windows(3).find_map(|call| {
            let is_macro = call[0].starts_with(char::is_uppercase) && call[0] != "BEGIN";
            self.terminals.named(call[2]).filter(|_| is_macro && call[1] == "(")
        })
    }

    /// Whether an action only calls a function that its file does not define.
    pub fn only_calls_unknown(&self, code: &'a str) -> bool {
        let words: Vec<_> = words(code).into_iter().filter(|it| !"{};".contains(it)).collect();
        matches!(words[..], [name, "(", ")"] if self.routines.get(name).is_none() && !name.starts_with("yy"))
    }

    /// `words`, with the body of each macro in its place, or else each function after its name.
    fn expanded(&self, words: &[&'a str], only_macros: bool, depth: usize) -> Vec<&'a str> {
        let mut expanded = Vec::new();
        let mut rest = words;
        while let [word, after @ ..] = rest {
            rest = after;
            let has_room = depth < DEEPEST && expanded.len() < MOST_WORDS;
            let routine =
                self.routines.get(word).filter(|it| has_room && it.is_macro == only_macros);
            let Some(routine) = routine.filter(|_| self.terminal(word).is_none()) else {
                expanded.push(*word);
                continue;
            };
            let mut body = routine.body.clone();
            if !only_macros {
                expanded.push(*word);
            } else if !routine.parameters.is_empty() {
                let arguments = inside(after);
                rest = after.get(arguments.len() + 2..).unwrap_or_default();
                body = with_arguments(&body, &routine.parameters, arguments);
            }
            expanded.extend(self.expanded(&body, only_macros, depth + 1));
        }
        expanded
    }

    /// What `word` does to the lexer's mode and position. `after` follows it.
    fn take_effect(&self, word: &str, after: &[&str], action: &mut Action) {
        let argument = after.iter().find(|&&it| it != "(").copied().unwrap_or_default();
        let mode = self.conditions.named(argument);
        match (word, mode) {
            ("BEGIN" | "yybegin", Ok(mode)) => action.mode_changes.push(ModeChange::Set(mode)),
            ("yy_push_state", Ok(mode)) => action.mode_changes.push(ModeChange::Push(mode)),
            ("yy_pop_state", _) => action.mode_changes.push(ModeChange::Pop),
            // `BEGIN(caller)` goes back, most often to where the lexer started.
            ("BEGIN" | "yy_push_state", Err(_)) => {
                action.mode_changes.push(ModeChange::Set(0));
                action.is_followed = false;
            }
            ("yyless", _) => match inside(after) {
                [count] if let Ok(count) = count.parse() => action.extent = Extent::First(count),
                ["yyleng", "-", count] if let Ok(count) = count.parse() => {
                    action.extent = Extent::AllBut(count);
                }
                _ => action.is_followed = false,
            },
            _ => {}
        }
    }

    /// What `return expression;` gives.
    fn result(&self, expression: &[&'a str], depth: usize) -> Returned<'a> {
        let sure = |gives| Returned { gives, name: None, is_sure: true };
        let mut terminals: Vec<Symbol> =
            expression.iter().filter_map(|it| self.terminal(it)).collect();
        terminals.dedup();
        let plain: Vec<&str> = expression
            .iter()
            .copied()
            .filter(|it| !matches!(*it, "(" | ")" | "int" | "char" | "unsigned"))
            .collect();
        match (&terminals[..], &plain[..]) {
            ([.., last], _) => {
                Returned { is_sure: terminals.len() == 1, ..sure(Yield::Terminal(*last)) }
            }
            (_, [.., "*", "yytext"] | [.., "yytext", "[", "0", "]"]) => sure(Yield::FirstCharacter),
            (_, [] | ["0" | "EOF" | "YY_NULL"]) => sure(Yield::End),
            (_, [code])
                if let Some(terminal) = code
                    .parse()
                    .ok()
                    .and_then(|code: u8| self.terminals.quoted(&char::from(code).to_string())) =>
            {
                sure(Yield::Terminal(terminal))
            }
            (_, [.., name]) if self.is_end(name) => sure(Yield::End),
            (_, ["-", _] | ["YYerror" | "YYUNDEF"]) => sure(Yield::Invalid),
            (_, [name, ..])
                if depth < DEEPEST
                    && let Some(routine) = self.routines.get(name) =>
            {
                let results = returned(&routine.body).map(|it| self.result(it, depth + 1));
                let last = results.filter(|it| it.gives != Yield::Foreign).last();
                let is_only = returned(&routine.body).count() == 1;
                last.map_or(Returned::UNKNOWN, |it| Returned {
                    is_sure: it.is_sure && is_only,
                    ..it
                })
            }
            (_, [name] | [_, name] | [.., ":" | ".", name])
                if name.starts_with(|c: char| c == '\'' || c.is_uppercase()) =>
            {
                Returned { name: Some(name), ..sure(Yield::Foreign) }
            }
            _ => Returned::UNKNOWN,
        }
    }

    /// The terminal that a word of C names. Bison may put `make_` and a prefix before it.
    fn terminal(&self, word: &str) -> Option<Symbol> {
        if let Some(character) = word.strip_prefix('\'').and_then(|it| it.strip_suffix('\'')) {
            return self.terminals.quoted(&literal_text(character));
        }
        let unprefixed =
            word.strip_prefix("make_").or(word.strip_prefix(&self.grammar.written.token_prefix));
        let terminal = self.terminals.named(word).or_else(|| self.terminals.named(unprefixed?));
        terminal.filter(|&it| !self.grammar.is_error_token(it))
    }

    fn is_end(&self, word: &str) -> bool {
        let name = word.trim_start_matches("make_");
        self.grammar.written.end_names.iter().any(|end| end == name)
    }
}

#[derive(Clone, Copy, PartialEq)]
struct Returned<'a> {
    gives: Yield,
    name: Option<&'a str>,
    is_sure: bool,
}

impl Returned<'_> {
    const UNKNOWN: Self = Self { gives: Yield::Foreign, name: None, is_sure: false };
}

/// The expression of each `return`.
fn returned<'w, 'a>(words: &'w [&'a str]) -> impl Iterator<Item = &'w [&'a str]> {
    let statements = words.split(|&word| word == ";");
    statements.filter_map(|it| Some(&it[it.iter().position(|&word| word == "return")? + 1..]))
}

/// Whether the only `return` of an action is under a condition.
fn may_fall_through(words: &[&str]) -> bool {
    let Some(at) = words.iter().position(|&word| word == "return") else { return true };
    let Some(test) = words[..at].iter().rposition(|&word| word == "if") else { return false };
    let after_test = test + inside(&words[test + 1..]).len() + 3;
    let body = words.get(after_test..).unwrap_or_default();
    let length = match body.first() {
        Some(&"{") => inside(body).len() + 1,
        _ => body.iter().take_while(|&&word| word != ";").count(),
    };
    at < after_test + length && returned(words).count() == 1
}

fn with_arguments<'a>(
    body: &[&'a str],
    parameters: &[&str],
    arguments: &[&'a str],
) -> Vec<&'a str> {
    let mut depth = 0;
    let arguments: Vec<&[&str]> = arguments
        .split(|&word| {
            depth += i32::from(word == "(") - i32::from(word == ")");
            word == "," && depth == 0
        })
        .collect();
    let substituted = |word: &&'a str| {
        let argument = parameters.iter().position(|it| it == word).and_then(|at| arguments.get(at));
        argument.map_or(vec![*word], |it| it.to_vec())
    };
    body.iter().flat_map(substituted).take(MOST_WORDS).collect()
}
