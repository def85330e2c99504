//! Invalid tokens that every language meets: what word processors and school habits leave behind.

use super::{Code, Diagnostic, Reporter};
use crate::{locale::tr, source::Span};

/// A character, its name in English and in Portuguese, and what to type instead.
const LOOK_ALIKES: &[(&str, &str, &str, &str)] = &[
    ("−", "a typeset minus sign", "um sinal de menos tipográfico", "-"),
    ("–", "an en dash", "uma meia-risca", "-"),
    ("—", "an em dash", "um travessão", "-"),
    ("‐‑‒", "a typeset hyphen", "um hífen tipográfico", "-"),
    ("×✕", "a multiplication sign", "um sinal de multiplicação", "*"),
    ("∗＊", "a typeset asterisk", "um asterisco tipográfico", "*"),
    ("·⋅", "a multiplication dot", "um ponto de multiplicação", "*"),
    ("÷", "a division sign", "um sinal de divisão", "/"),
    ("∕⁄", "a typeset slash", "uma barra tipográfica", "/"),
    ("≤⩽", "a less-or-equal sign", "um sinal de menor ou igual", "<="),
    ("≥⩾", "a greater-or-equal sign", "um sinal de maior ou igual", ">="),
    ("≠", "a not-equal sign", "um sinal de diferente", "!="),
    ("≔", "a typeset assignment sign", "um sinal de atribuição tipográfico", ":="),
    ("ˆ", "a circumflex accent", "um acento circunflexo", "^"),
    ("∣│¦", "a typeset bar", "uma barra vertical tipográfica", "|"),
    ("∧", "a logical-and sign", "um sinal de conjunção", "&&"),
    ("¬", "a negation sign", "um sinal de negação", "not"),
    ("＋", "a full-width plus sign", "um sinal de mais de largura dupla", "+"),
    ("（", "a full-width parenthesis", "um parêntese de largura dupla", "("),
    ("）", "a full-width parenthesis", "um parêntese de largura dupla", ")"),
    ("\u{37e}；", "a look-alike of the semicolon", "um sósia do ponto e vírgula", ";"),
    ("“”„", "a curly quote", "uma aspa curva", "\""),
    ("‘’", "a curly quote", "uma aspa curva", "'"),
];

/// Explains the invalid token at `span` if its cause is the same in every language.
///
/// `respell` turns the plain form of a look-alike into the language's own, or into advice.
pub(crate) fn shared_invalid_token(
    report: &Reporter,
    span: Span,
    has_reals: bool,
    respell: impl Fn(&str) -> Option<String>,
) -> Option<Diagnostic> {
    let locale = report.locale;
    if let Some(number) = decimal_comma(report.source.text().as_bytes(), span) {
        let written = report.source.quote(number);
        let message =
            tr!(locale, "`{written}` has a decimal comma", "`{written}` tem vírgula decimal");
        let (fixed, whole) = (written.replace(',', "."), written.replace(',', ""));
        let help = if has_reals {
            tr!(locale, "write a point instead: `{fixed}`", "use ponto no lugar: `{fixed}`")
        } else {
            tr!(
                locale,
                "this language has only whole numbers, and no `{fixed}` either; scale it, as in `{whole}`",
                "esta linguagem só tem números inteiros, nem mesmo `{fixed}`; mude a escala, como em `{whole}`"
            )
        };
        let message = if has_reals { format!("{message}; {help}") } else { message };
        return Some(report.at(Code::InvalidToken, number, message).with_help(help));
    }
    report.source.slice(span).char_indices().find_map(|(offset, c)| {
        let start = span.start + offset as u32;
        let span = Span::new(start, start + c.len_utf8() as u32);
        let point = format!("U+{:04X}", u32::from(c));
        if c.is_control() || report.source.quote(span) != c.to_string() {
            let message = tr!(locale, "control character {point}", "caractere de controle {point}");
            let help = locale.pick("delete it", "apague-o");
            return Some(report.at(Code::InvalidToken, span, message).with_help(help));
        }
        let &(_, english, portuguese, plain) = LOOK_ALIKES.iter().find(|row| row.0.contains(c))?;
        let name = locale.pick(english, portuguese);
        let message = tr!(
            locale,
            "`{c}` is {name} ({point}), not `{plain}`",
            "`{c}` é {name} ({point}), não `{plain}`"
        );
        let help = match plain {
            "\"" | "'" => no_strings(report),
            _ => respell(plain).unwrap_or_else(|| {
                tr!(locale, "replace it with `{plain}`", "troque-o por `{plain}`")
            }),
        };
        Some(report.at(Code::InvalidToken, span, message).with_help(help))
    })
}

pub(crate) fn no_strings(report: &Reporter) -> String {
    tr!(
        report.locale,
        "this language has no strings; remove the quotes",
        "esta linguagem não tem cadeias de texto; remova as aspas"
    )
}

/// The whole number, if `span` is a comma between two digits.
pub(crate) fn decimal_comma(text: &[u8], span: Span) -> Option<Span> {
    let before = text[..span.start as usize].iter().rev().take_while(|byte| byte.is_ascii_digit());
    let after = text[span.end as usize..].iter().take_while(|byte| byte.is_ascii_digit());
    if &text[span.range()] != b"," {
        return None;
    }
    let (before, after) = (before.count() as u32, after.count() as u32);
    (before > 0 && after > 0).then(|| Span::new(span.start - before, span.end + after))
}
