//! What lexers do in C across several rules, and modes can do as well.

use super::{action::Action, code::words};
use crate::grammar::{
    notation::is_in_word,
    tokens::{
        regex::may_start_with_blank,
        set::{LexRule, ModeChange, Yield},
    },
};

/// Makes one token of a string that is read piece by piece, in a `mode` that only its end returns from:
///
/// ```text
/// \"           BEGIN(TEXT);
/// <TEXT>[^"]+  append(yytext);
/// <TEXT>\"     { BEGIN(INITIAL); return STRING; }
/// ```
pub(super) fn join_pieces(rules: &mut [LexRule], mode: usize) {
    let tokens = || {
        rules.iter().filter(|it| {
            it.modes.contains(&mode)
                && matches!(it.gives, Yield::Terminal(_) | Yield::FirstCharacter)
        })
    };
    // A line comment may end by giving a line end, and may end the text.
    let ends = |rule: &LexRule| {
        rule.modes == [mode]
            && !rule.mode_changes.is_empty()
            && !may_start_with_blank(&rule.pattern)
    };
    if !tokens().any(ends) || tokens().any(|it| it.mode_changes.is_empty()) {
        return;
    }
    for rule in rules.iter_mut().filter(|it| it.gives == Yield::Skip) {
        let enters = matches!(rule.mode_changes[..], [ModeChange::Set(to) | ModeChange::Push(to)] if to == mode);
        if enters || rule.modes == [mode] && rule.mode_changes.is_empty() {
            rule.gives = Yield::More;
        }
    }
}

/// The variables that count the depth of comments. A stack of modes does the same.
///
/// ```text
/// <INITIAL,COMMENT>"(*" { depth++; BEGIN(COMMENT); }
/// <COMMENT>"*)"         { if (--depth == 0) BEGIN(INITIAL); }
/// ```
#[derive(Default)]
pub(super) struct Depths<'a>(Vec<&'a str>);

impl<'a> Depths<'a> {
    /// Makes an `action` that closes a level pop its mode. `code` is its text.
    pub fn take_closer(&mut self, code: &'a str, action: &mut Action) {
        let words = words(code);
        if let Some(depth) = counted(&words, "-").next()
            && words.contains(&"if")
            && action.mode_changes == [ModeChange::Set(0)]
        {
            self.0.push(depth);
            action.mode_changes = vec![ModeChange::Pop];
            action.is_followed = true;
        }
    }

    /// Makes an `action` that opens a level push its mode. `modes` are those of its rule.
    pub fn take_opener(&self, code: &str, modes: Option<&[usize]>, action: &mut Action) {
        let opens = counted(&words(code), "+").any(|name| self.0.contains(&name));
        if let (&[ModeChange::Set(mode)], _) | ([], Some(&[mode])) =
            (&action.mode_changes[..], modes)
            && opens
        {
            action.mode_changes = vec![ModeChange::Push(mode)];
        }
    }
}

/// Each `x` of `x++`, `++x`, `x += 1` or `x = x + 1`, where `sign` is `+`.
fn counted<'a>(words: &[&'a str], sign: &str) -> impl Iterator<Item = &'a str> {
    (0..words.len()).filter_map(move |at| {
        let name = match words[at..] {
            [a, b, name, ..] if a == sign && b == sign => name,
            [name, a, b, ..] if a == sign && (b == sign || b == "=") => name,
            [name, "=", again, a, ..] if again == name && a == sign => name,
            _ => return None,
        };
        name.starts_with(is_in_word).then_some(name)
    })
}
