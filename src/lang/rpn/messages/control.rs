//! The errors and warnings of branches, loops and blocks.

use super::Describer;
use crate::{
    diagnostic::{Code, Diagnostic},
    lang::rpn::{Feature, dialect::IfOperands, keywords::flag, tree::condition_of},
    locale::tr,
    runtime::value::Types,
};

impl Describer<'_, '_> {
    pub(super) fn condition(&self) -> Diagnostic {
        let (locale, word) = (self.locale(), self.word());
        let condition = &self.a.tree[condition_of(&self.a.tree, self.id)];
        let (found, text) = (self.type_of(condition), self.report.source.quote(condition.span));
        let message = tr!(
            locale,
            "the condition of `{word}` must be `bool`, found `{found}`",
            "a condição de `{word}` deve ser `booleano`, encontrado `{found}`"
        );
        let mut help = tr!(
            locale,
            "use a comparison, as in `({text} 0 !=)`",
            "use uma comparação, como em `({text} 0 !=)`"
        );
        if self.a.dialect.if_operands == IfOperands::Two {
            help += locale.pick(
                "; in this dialect `if` has no else branch",
                "; neste dialeto `if` não tem ramo senão",
            );
        }
        self.blame_type(self.at_token(Code::ConditionNotBoolean, message), condition)
            .with_help(help)
    }

    pub(super) fn branch_types(&self) -> Diagnostic {
        let (locale, word, [then, otherwise]) = (self.locale(), self.word(), self.operands());
        let (first, second) = (self.type_of(then), self.type_of(otherwise));
        let message = tr!(
            locale,
            "the branches of `{word}` must have one type, found `{first}` and `{second}`",
            "os ramos de `{word}` devem ter o mesmo tipo, encontrado `{first}` e `{second}`"
        );
        let help = if then.attributes.types() | otherwise.attributes.types() == Types::NUMBER {
            locale.pick(
                "make the int branch real, as in `1.0` or `(N 1.0 *)`",
                "torne real o ramo inteiro, como em `1.0` ou `(N 1.0 *)`",
            )
        } else {
            locale.pick(
                "end both branches with a value of the same type",
                "termine os dois ramos com um valor do mesmo tipo",
            )
        };
        let flag = flag(Feature::MixedBranches);
        let help = tr!(
            locale,
            "{help}; or {flag} lets them differ, and gives no value",
            "{help}; ou {flag} permite que difiram, e não dá valor"
        );
        let diagnostic = self.blame_type(self.at_token(Code::BranchTypesDiffer, message), then);
        self.blame_type(diagnostic, otherwise).with_help(help)
    }

    pub(super) fn count(&self) -> Diagnostic {
        let (locale, word, [count, _]) = (self.locale(), self.word(), self.operands());
        let found = self.type_of(count);
        let message = tr!(
            locale,
            "the count of `{word}` must be a number, found `{found}`",
            "a contagem de `{word}` deve ser um número, encontrado `{found}`"
        );
        self.blame_type(self.at_token(Code::TypeMismatch, message), count).with_help(locale.pick(
            "say how many times to repeat, as in `(3 body for)`",
            "diga quantas vezes repetir, como em `(3 corpo for)`",
        ))
    }

    pub(super) fn bound(&self) -> Diagnostic {
        let (locale, tree) = (self.locale(), &self.a.tree);
        let operands = tree.children(self.id).into_iter().map(|id| &tree[id]);
        let mut wrong =
            operands.filter(|operand| !operand.attributes.types().is_within(Types::NUMBER));
        let culprit = wrong.next().unwrap_or(self.node());
        let found = self.type_of(culprit);
        let message = tr!(
            locale,
            "the bounds and the step of a `for` must be numbers, found `{found}`",
            "os limites e o passo de um `for` devem ser números, encontrado `{found}`"
        );
        self.blame_type(self.at_token(Code::TypeMismatch, message), culprit).with_help(locale.pick(
            "the forms are `(first last step body for)` and `(before condition step body for)`",
            "as formas são `(primeiro último passo corpo for)` e `(antes condição passo corpo for)`",
        ))
    }

    pub fn zero_step(&self) -> Diagnostic {
        let (locale, [step, _]) = (self.locale(), self.operands());
        let message = tr!(
            locale,
            "the step is zero, so the loop never ends",
            "o passo é zero, logo o laço nunca termina"
        );
        self.at(Code::EndlessLoop, step.span, message).with_help(locale.pick(
            "count up with a positive step, or down with a negative one",
            "conte para cima com um passo positivo, ou para baixo com um negativo",
        ))
    }

    pub fn storing_step(&self) -> Diagnostic {
        let (locale, [step, _]) = (self.locale(), self.operands());
        let message = tr!(
            locale,
            "this store is read as the step of a range, so it runs only once",
            "este armazenamento é lido como o passo de um intervalo, logo roda uma só vez"
        );
        self.at(Code::AmbiguousLoop, step.span, message).with_help(locale.pick(
            "to run it in each turn, write `(count ((a) (b) (c)) for)` or `(before condition step body for)`",
            "para rodá-lo a cada volta, escreva `(vezes ((a) (b) (c)) for)` ou `(antes condição passo corpo for)`",
        ))
    }

    pub fn endless_loop(&self) -> Diagnostic {
        let condition = &self.a.tree[condition_of(&self.a.tree, self.id)];
        let diagnostic = crate::lang::messages::endless_loop(self.report, condition.span);
        Diagnostic { context: Some(self.a.tree[self.root].span), ..diagnostic }
    }

    pub fn unused_value(&self) -> Diagnostic {
        let locale = self.locale();
        let message = tr!(
            locale,
            "this value is computed and dropped",
            "este valor é calculado e descartado"
        );
        self.at(Code::UnusedValue, self.node().span, message).with_help(locale.pick(
            "a block keeps only its last value; store this one, or add the operator that should use it",
            "um bloco fica só com o último valor; armazene este, ou acrescente o operador que deveria usá-lo",
        ))
    }
}
