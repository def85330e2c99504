//! Says what is wrong with an operator or keyword that does not find its operands.

use super::{
    invalid_token,
    reader::{Operand, Reader},
};
use crate::{
    diagnostic::Diagnostic,
    lang::rpn::{Feature, Token, TokenKind, keywords, keywords::flag},
    locale::{Locale, tr},
    source::Span,
};

/// Operands that show the form of a token of this kind.
fn sample_operands(kind: TokenKind, locale: Locale) -> &'static str {
    match kind {
        TokenKind::Res => "1",
        TokenKind::Not => locale.pick("condition", "condição"),
        TokenKind::Seq => "(1 A) (2 B)",
        TokenKind::If | TokenKind::IfElse => {
            locale.pick("condition then else", "condição então senão")
        }
        TokenKind::ShortIf | TokenKind::While => locale.pick("condition body", "condição corpo"),
        TokenKind::For => locale.pick("count body", "vezes corpo"),
        _ => "3 5",
    }
}

impl Reader<'_, '_> {
    /// A keyword that stands first, as it may, has `found` operands after it.
    pub fn wrong_prefix(&self, keyword: Token, found: usize) -> Diagnostic {
        let (locale, word) = (self.report.locale, self.quote(keyword.span));
        let found = locale.count(found, ["operand", "operands"], ["operando", "operandos"]);
        let message =
            tr!(locale, "`{word}` has no form with {found}", "`{word}` não tem forma com {found}");
        let mut forms = vec![format!("`({word} {})`", sample_operands(keyword.kind, locale))];
        if keyword.kind == TokenKind::For {
            forms.push(tr!(
                locale,
                "`({word} first last step body)`",
                "`({word} primeiro último passo corpo)`"
            ));
        }
        let forms = locale.one_of(&forms);
        self.syntax_error(keyword.span, message).with_help(tr!(
            locale,
            "write {forms}",
            "escreva {forms}"
        ))
    }

    /// The operator or keyword at `index` finds only `before`.
    pub fn too_few_operands(&self, index: usize, before: &[Operand], needed: usize) -> Diagnostic {
        let (locale, token) = (self.report.locale, self.tokens[index]);
        let word = self.quote(token.span);
        let is_prefix = self.is_prefix(index);
        let after = self.operands_after(index, if is_prefix { 4 } else { needed - before.len() });
        if is_prefix && self.is_counting_for(token, &after) {
            return self.counter_needs_prefix(token);
        }
        if before.len() < 2 && before.len() + after.len() >= if is_prefix { 2 } else { needed } {
            let spans = before.iter().map(|operand| operand.span).chain(after);
            let operands = spans.map(|span| self.quote(span)).collect::<Vec<_>>().join(" ");
            let message = tr!(
                locale,
                "operators go last: `{word}` must come after its operands",
                "operadores vão por último: `{word}` deve vir depois dos seus operandos"
            );
            let mut help =
                tr!(locale, "write `({operands} {word})`", "escreva `({operands} {word})`");
            if is_prefix {
                let flag = flag(Feature::PrefixControl);
                help +=
                    &tr!(locale, "; or {flag} takes it first", "; ou {flag} o aceita no início");
            }
            return self.syntax_error(token.span, message).with_help(help);
        }
        let (form, found) = (sample_operands(token.kind, locale), before.len());
        let needed = locale.count(needed, ["operand", "operands"], ["operando", "operandos"]);
        let message = tr!(
            locale,
            "an operand is missing: `{word}` needs {needed}, found {found}",
            "falta um operando: `{word}` requer {needed}, encontrado {found}"
        );
        let doubled = self.tokens[index - 1..].windows(2).take(2).find(|pair| {
            pair.iter().all(|token| token.kind == TokenKind::Operator)
                && pair[0].span.end == pair[1].span.start
        });
        let help = if let Some([first, second]) = doubled {
            let pair = self.quote(first.span.to(second.span));
            let fix = keywords::missing_feature(&self.dialect, &pair, locale)
                .unwrap_or_else(|| invalid_token::operators(locale));
            tr!(
                locale,
                "`{pair}` is read as two operators; {fix}",
                "`{pair}` é lido como dois operadores; {fix}"
            )
        } else if token.kind == TokenKind::Operator
            && token.operator().gives_bool()
            && !token.operator().is_comparison()
        {
            tr!(
                locale,
                "the operands come first, as in `((A 0 >) (B 0 >) {word})`",
                "os operandos vêm antes, como em `((A 0 >) (B 0 >) {word})`"
            )
        } else if token.kind == TokenKind::If && found == 2 {
            tr!(
                locale,
                "add the `else` branch; `(condition body if)`, alone in its parentheses, needs the dialect `course` or `static`",
                "acrescente o ramo `senão`; `(condição corpo if)`, sozinho nos parênteses, requer o dialeto `course` ou `static`"
            )
        } else if token.kind.is_control() {
            tr!(
                locale,
                "a branch or loop is one statement, with all its parts before the keyword: `({form} {word})`",
                "uma escolha ou um laço é um só comando, com todas as partes antes da palavra-chave: `({form} {word})`"
            )
        } else {
            tr!(
                locale,
                "the operands come first, as in `({form} {word})`",
                "os operandos vêm antes, como em `({form} {word})`"
            )
        };
        let diagnostic = self.syntax_error(token.span, message).labelled(tr!(
            locale,
            "needs {needed}",
            "requer {needed}"
        ));
        match before {
            [only] => {
                diagnostic.with_note(only.span, locale.pick("the only operand", "o único operando"))
            }
            _ => diagnostic,
        }
        .with_help(help)
    }

    /// `(FOR 2 6 K body)`. Moving its keyword to the end would make `K` the step.
    fn is_counting_for(&self, keyword: Token, operands: &[Span]) -> bool {
        let [_, _, counter, _] = operands else { return false };
        let is_counter = |token: &Token| token.kind == TokenKind::Name && token.span == *counter;
        keyword.kind == TokenKind::For && self.tokens.iter().any(is_counter)
    }

    fn counter_needs_prefix(&self, keyword: Token) -> Diagnostic {
        let (locale, word) = (self.report.locale, self.quote(keyword.span));
        let message = tr!(
            locale,
            "a `{word}` that stands first and counts in a variable is not in this dialect",
            "um `{word}` que vem no início e conta em uma variável não existe neste dialeto"
        );
        let flag = flag(Feature::PrefixControl);
        let help = tr!(locale, "add {flag}", "acrescente {flag}");
        self.syntax_error(keyword.span, message).with_help(help)
    }

    /// Up to `most` numbers, names or groups that directly follow the token at `index`.
    fn operands_after(&self, index: usize, most: usize) -> Vec<Span> {
        let (mut found, mut depth, mut start) = (Vec::new(), 0, 0);
        for token in &self.tokens[index + 1..] {
            if depth == 0 {
                let starts_operand = token.kind.opens() || token.kind.arity() == Some(0);
                if !starts_operand || found.len() == most {
                    break;
                }
                start = token.span.start;
            }
            depth += i64::from(token.kind.opens()) - i64::from(token.kind.closes());
            if depth == 0 {
                found.push(Span::new(start, token.span.end));
            }
        }
        found
    }
}
