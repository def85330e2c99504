//! The words of the semantic errors and warnings.

use super::{
    attributes::Attributor,
    dialect::{IfOperands, names_where},
    rules::{self, Fault},
    tree::{Kind, Node},
};
use crate::{
    Code, Diagnostic, Locale,
    diagnostic::Reporter,
    locale::tr,
    source::Span,
    syntax::{NodeId, word_end},
    value::{Operator, Types},
    vm,
};

/// Describes what is wrong with the node `id` of the statement `root`.
pub(super) struct Describer<'a, 's> {
    pub a: &'a Attributor<'a>,
    pub report: &'a Reporter<'s>,
    pub root: NodeId,
    pub id: NodeId,
}

impl Describer<'_, '_> {
    pub fn fault(&self, fault: Fault) -> Diagnostic {
        match (fault, self.node().kind) {
            (Fault::OperandTypes, Kind::Binary(operator)) => self.operand_types(operator),
            (Fault::Uninitialized, _) => self.uninitialized(),
            (Fault::ZeroDivisor | Fault::ZeroToNegativePower, _) => self.division_by_zero(fault),
            (Fault::BadExponent, _) => self.bad_exponent(),
            (Fault::CannotStore, _) => self.cannot_store(),
            (Fault::TypeChanged, _) => self.type_changed(),
            (Fault::Condition, _) => self.condition(),
            (Fault::BranchTypes, _) => self.branch_types(),
            (Fault::Count, _) => self.count(),
            (
                Fault::HistoryType
                | Fault::HistoryNotConstant
                | Fault::HistoryOutOfRange
                | Fault::HistoryInvalid,
                _,
            ) => self.history(fault),
            _ => vm::int_too_large(self.report, self.node().token),
        }
    }

    fn locale(&self) -> Locale {
        self.report.locale
    }

    fn node(&self) -> &Node {
        &self.a.tree[self.id]
    }

    /// The node's operator, keyword or name.
    fn word(&self) -> String {
        self.report.source.quote(self.node().token)
    }

    fn operands<const N: usize>(&self) -> [&Node; N] {
        self.a.tree.operands(self.id).map(|id| &self.a.tree[id])
    }

    fn type_of(&self, node: &Node) -> String {
        node.attributes.types().name_in(self.locale())
    }

    fn at(&self, code: Code, span: Span, message: String) -> Diagnostic {
        Diagnostic {
            context: Some(self.a.tree[self.root].span),
            ..self.report.at(code, span, message)
        }
    }

    fn at_token(&self, code: Code, message: String) -> Diagnostic {
        self.at(code, self.node().token, message)
    }

    /// Labels `operand` with `what` it is, and a variable with the store that made it so.
    fn blame(&self, diagnostic: Diagnostic, operand: &Node, what: &str) -> Diagnostic {
        let locale = self.locale();
        let diagnostic =
            diagnostic.with_note(operand.span, tr!(locale, "this is `{what}`", "isto é `{what}`"));
        let Kind::Load(seen) = operand.kind else { return diagnostic };
        let Some(store) = seen.store(operand.token) else { return diagnostic };
        let name = self.report.source.quote(store);
        let note = if Types::NUMBER.is_within(seen.types) {
            tr!(
                locale,
                "`{name}` is stored here; it is `real` on some path, so `real` where paths meet",
                "`{name}` é armazenada aqui; é `real` em algum caminho, logo `real` onde eles se juntam"
            )
        } else {
            tr!(locale, "`{name}` becomes `{what}` here", "`{name}` passa a ser `{what}` aqui")
        };
        diagnostic.with_note(store, note)
    }

    fn blame_type(&self, diagnostic: Diagnostic, operand: &Node) -> Diagnostic {
        self.blame(diagnostic, operand, &self.type_of(operand))
    }

    fn value_of(&self, operand: &Node) -> String {
        crate::source::clipped(
            &operand.attributes.printed(self.report.source).unwrap_or_default(),
            40,
        )
    }

    fn operand_types(&self, operator: Operator) -> Diagnostic {
        let (locale, word, [left, right]) = (self.locale(), self.word(), self.operands());
        let accepted = rules::operand_types(self.a.dialect, operator).unwrap_or_default();
        let needs = match accepted {
            [Types::INT, _] => locale.pick("int operands", "operandos inteiros"),
            [_, Types::INT] => {
                locale.pick("a number and an int exponent", "base numérica e expoente inteiro")
            }
            [Types::NUMBER, _] => locale.pick("numeric operands", "operandos numéricos"),
            _ => locale.pick("two values of one type", "dois valores do mesmo tipo"),
        };
        let both = left.attributes.types() | right.attributes.types();
        let help = match operator {
            _ if both.meets(Types::UNIT) => no_value_help(locale),
            _ if both.meets(Types::BOOL) => boolean_help(locale),
            Operator::FloorDivide => {
                locale.pick("use `|` for real division", "use `|` para divisão real")
            }
            Operator::Remainder => locale.pick(
                "only ints have a remainder; write the operands without a point",
                "só inteiros têm resto; escreva os operandos sem ponto",
            ),
            Operator::Power => locale.pick(
                "write the exponent as an int, such as `2` and not `2.0`",
                "escreva o expoente como inteiro, como `2` e não `2.0`",
            ),
            _ => locale.pick(
                "make the int a real, as in `1.0` or `(N 1.0 *)`",
                "torne o inteiro um real, como em `1.0` ou `(N 1.0 *)`",
            ),
        };
        let (first, second) = (self.type_of(left), self.type_of(right));
        let message = tr!(
            locale,
            "operator `{word}` needs {needs}, found `{first}` and `{second}`",
            "operador `{word}` requer {needs}, encontrado `{first}` e `{second}`"
        );
        let diagnostic = self.at_token(Code::TypeMismatch, message).labelled(tr!(
            locale,
            "needs {needs}",
            "requer {needs}"
        ));
        ([left, right].into_iter().zip(accepted))
            .filter(|(operand, accepted)| !operand.attributes.types().is_within(*accepted))
            .fold(diagnostic.with_help(help), |diagnostic, (operand, _)| {
                self.blame_type(diagnostic, operand)
            })
    }

    fn uninitialized(&self) -> Diagnostic {
        let (locale, name, text) =
            (self.locale(), self.word(), self.report.source.text().as_bytes());
        let stored = (self.a.variables.values()).map(|variable| {
            variable.stored_at.map(|at| Span::new(at, word_end(text, at as usize) as u32))
        });
        let help = self.report.suggestion(self.node().token, stored).unwrap_or_else(|| {
            tr!(
                locale,
                "store a value in it first, as in `(0 {name})`",
                "armazene um valor nela antes, como em `(0 {name})`"
            )
        });
        let message = tr!(
            locale,
            "variable `{name}` is read before any store",
            "variável `{name}` utilizada sem inicialização"
        );
        self.at_token(Code::UninitializedVariable, message)
            .labelled(locale.pick("it has no value here", "ela não tem valor aqui"))
            .with_help(help)
    }

    fn division_by_zero(&self, fault: Fault) -> Diagnostic {
        let (locale, [left, right]) = (self.locale(), self.operands());
        let (zero, message) = if fault == Fault::ZeroDivisor {
            (right, tr!(locale, "division by zero", "divisão por zero"))
        } else {
            (
                left,
                tr!(
                    locale,
                    "division by zero: zero to a negative power",
                    "divisão por zero: zero elevado a expoente negativo"
                ),
            )
        };
        let help = if zero.kind == Kind::Literal {
            locale.pick("use a number other than zero", "use um número diferente de zero")
        } else {
            locale.pick(
                "change the value, or test it first, as in `((D 0 ==) (0) (N D /) if)`",
                "mude o valor, ou teste-o antes, como em `((D 0 ==) (0) (N D /) if)`",
            )
        };
        self.blame(self.at_token(Code::DivisionByZero, message), zero, &self.value_of(zero))
            .with_help(help)
    }

    fn bad_exponent(&self) -> Diagnostic {
        let (locale, [exponent]) = (self.locale(), self.operands());
        let value = self.value_of(exponent);
        let others = locale.one_of(&names_where(|other| !other.exponent_must_be_positive));
        let message = tr!(
            locale,
            "the exponent must be greater than zero, found `{value}`",
            "o expoente deve ser maior que zero, encontrado `{value}`"
        );
        self.blame(self.at_token(Code::InvalidExponent, message), exponent, &value).with_help(tr!(
            locale,
            "for a negative power divide, as in `(1 (2 3 ^) |)`; the dialect {others} takes any int",
            "para potência negativa divida, como em `(1 (2 3 ^) |)`; o dialeto {others} aceita qualquer inteiro"
        ))
    }

    fn cannot_store(&self) -> Diagnostic {
        let (locale, name, [value]) = (self.locale(), self.word(), self.operands());
        let found = self.type_of(value);
        let message = tr!(
            locale,
            "cannot store a `{found}` in `{name}`: a variable holds only numbers",
            "não é possível armazenar `{found}` em `{name}`: uma variável guarda apenas números"
        );
        let help =
            if value.attributes.types() == Types::BOOL { boolean_help } else { no_value_help };
        self.blame_type(self.at_token(Code::CannotStore, message), value).with_help(help(locale))
    }

    fn type_changed(&self) -> Diagnostic {
        let (locale, name, [value]) = (self.locale(), self.word(), self.operands());
        let new = self.type_of(value);
        let old = (Types::NUMBER - value.attributes.types()).name_in(locale);
        let message = tr!(
            locale,
            "variable `{name}` is `{old}`, and cannot take a value of type `{new}`",
            "variável `{name}` é `{old}` e não pode receber um valor do tipo `{new}`"
        );
        let mut diagnostic =
            self.blame_type(self.at_token(Code::VariableTypeChanged, message), value);
        if let Kind::Store(seen) = self.node().kind
            && let Some(store) = seen.store(self.node().token)
        {
            diagnostic = diagnostic.with_note(
                store,
                tr!(locale, "`{name}` is `{old}` here", "`{name}` é `{old}` aqui"),
            );
        }
        diagnostic.with_help(locale.pick(
            "in this dialect the first store fixes the type; use another variable, or that type",
            "neste dialeto o primeiro armazenamento fixa o tipo; use outra variável, ou aquele tipo",
        ))
    }

    fn condition(&self) -> Diagnostic {
        let (locale, word) = (self.locale(), self.word());
        let condition = if self.node().kind == Kind::IfElse {
            self.operands::<3>()[0]
        } else {
            self.operands::<2>()[0]
        };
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

    fn branch_types(&self) -> Diagnostic {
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
        let diagnostic = self.blame_type(self.at_token(Code::BranchTypesDiffer, message), then);
        self.blame_type(diagnostic, otherwise).with_help(help)
    }

    fn count(&self) -> Diagnostic {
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

    fn history(&self, fault: Fault) -> Diagnostic {
        let (locale, [back]) = (self.locale(), self.operands());
        let (value, found) = (self.value_of(back), self.type_of(back));
        let (count, latest) = (self.a.history.len(), self.a.dialect.latest_result);
        let oldest = latest + count as i64 - 1;
        let range = match count {
            0 => tr!(locale, "no statement stands before this one", "não há comando antes deste"),
            _ => tr!(
                locale,
                "use an int from {latest} (the previous statement) to {oldest} (the first)",
                "use um inteiro de {latest} (o comando anterior) a {oldest} (o primeiro)"
            ),
        };
        let (message, help) = match fault {
            Fault::HistoryType => {
                let message = tr!(
                    locale,
                    "`RES` needs an `int`, found `{found}`",
                    "`RES` requer `int`, encontrado `{found}`"
                );
                return self
                    .blame_type(self.at_token(Code::TypeMismatch, message), back)
                    .with_help(range);
            }
            Fault::HistoryNotConstant => (
                tr!(
                    locale,
                    "`RES` needs a constant, and only running can tell this value",
                    "`RES` requer uma constante, e este valor só é conhecido na execução"
                ),
                tr!(
                    locale,
                    "write the number itself, or keep the result in a variable",
                    "escreva o próprio número, ou guarde o resultado em uma variável"
                ),
            ),
            Fault::HistoryInvalid => {
                let number = rules::history_target(self.a.dialect, back.attributes, count)
                    .map_or(0, |index| index + 1);
                (
                    tr!(
                        locale,
                        "`{value} RES` names a statement that is invalid",
                        "`{value} RES` refere-se a um comando inválido"
                    ),
                    tr!(
                        locale,
                        "correct statement number {number} first",
                        "corrija antes o comando número {number}"
                    ),
                )
            }
            _ => (
                tr!(
                    locale,
                    "`{value} RES` names a result that does not exist",
                    "`{value} RES` refere-se a um resultado que não existe"
                ),
                range,
            ),
        };
        let diagnostic = self.at_token(Code::InvalidHistory, message).with_help(help);
        if back.kind == Kind::Literal || value.is_empty() {
            diagnostic.with_note(back.span, "")
        } else {
            self.blame(diagnostic, back, &value)
        }
    }

    pub fn maybe_uninitialized(&self) -> Diagnostic {
        let store = if let Kind::Load(seen) = self.node().kind {
            seen.store(self.node().token)
        } else {
            None
        };
        let diagnostic = crate::flow::maybe_uninitialized(self.report, self.node().token, store);
        Diagnostic { context: Some(self.a.tree[self.root].span), ..diagnostic }
    }

    pub fn endless_loop(&self) -> Diagnostic {
        let [condition, _] = self.operands();
        let diagnostic = crate::flow::endless_loop(self.report, condition.span);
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

fn boolean_help(locale: Locale) -> &'static str {
    locale.pick(
        "a comparison gives a `bool`; turn it into a number with `(condition (1) (0) if)`",
        "uma comparação dá um `booleano`; converta-o em número com `(condição (1) (0) if)`",
    )
}

fn no_value_help(locale: Locale) -> &'static str {
    locale.pick(
        "`for`, and `if` with no else branch, give no value; store a result inside them and use that",
        "`for`, e `if` sem ramo senão, não dão valor; armazene um resultado dentro deles e use-o",
    )
}
