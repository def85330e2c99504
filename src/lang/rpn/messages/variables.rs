//! The errors and warnings of loads and stores.

use super::{Describer, boolean_help, no_value_help};
use crate::{
    diagnostic::{Code, Diagnostic},
    lang::{
        rpn::{Feature, keywords, keywords::flag, rules, tree::Kind},
        tree::NodeId,
    },
    locale::tr,
    runtime::value::Types,
};

impl Describer<'_, '_> {
    pub(super) fn uninitialized(&self) -> Diagnostic {
        let (locale, name) = (self.locale(), self.word());
        if let Some(diagnostic) = self.unknown_keyword(Code::UninitializedVariable) {
            return diagnostic;
        }
        let mut help = self.similar_name().unwrap_or_else(|| self.store_first());
        if !self.a.dialect.has(Feature::UnsetZero) {
            let flag = flag(Feature::UnsetZero);
            let (english, portuguese) =
                if help.ends_with('?') { (" Or", " Ou") } else { ("; or", "; ou") };
            help +=
                &tr!(locale, "{english} {flag} reads it as 0", "{portuguese} {flag} a lê como 0");
        }
        let message = tr!(
            locale,
            "variable `{name}` is read before any store",
            "variável `{name}` utilizada sem inicialização"
        );
        self.at_token(Code::UninitializedVariable, message)
            .labelled(locale.pick("it has no value here", "ela não tem valor aqui"))
            .with_help(help)
    }

    pub fn read_as_zero(&self) -> Diagnostic {
        let (locale, name) = (self.locale(), self.word());
        if self.last_store().is_some() {
            return self
                .maybe_uninitialized()
                .labelled(locale.pick("if so, it is 0", "nesse caso, vale 0"));
        }
        self.unknown_keyword(Code::MaybeUninitialized).unwrap_or_else(|| {
            let message = tr!(
                locale,
                "variable `{name}` is read before any store, so it is 0",
                "variável `{name}` utilizada sem inicialização, logo vale 0"
            );
            self.at_token(Code::MaybeUninitialized, message)
                .with_help(self.similar_name().unwrap_or_else(|| self.store_first()))
        })
    }

    pub fn maybe_uninitialized(&self) -> Diagnostic {
        let diagnostic = crate::lang::messages::maybe_uninitialized(
            self.report,
            self.node().token,
            self.last_store(),
        );
        Diagnostic { context: Some(self.a.tree[self.root].span), ..diagnostic }
    }

    /// For a name that has no value and was more likely meant as a keyword, such as `(ENDIF)`.
    fn unknown_keyword(&self, code: Code) -> Option<Diagnostic> {
        let (locale, word, dialect) = (self.locale(), self.word(), &self.a.dialect);
        // As an operator's operand, `PARA` or `MOD` is more likely a variable.
        let stands_alone = self.id == self.root;
        // `(GET X)` is read as a store of `GET` in `X`.
        let is_stored = !stands_alone && self.a.tree[NodeId(self.id.0 + 1)].kind.is_store();
        if !stands_alone && !is_stored && Feature::spelled(&word).is_none() {
            return None;
        }
        let help = keywords::nearest_form(dialect, &word, locale).or_else(|| {
            keywords::misspelt(&word, locale)
                .filter(|_| stands_alone && self.similar_name().is_none())
        })?;
        let label = locale.pick("as a variable, it has no value", "como variável, não tem valor");
        Some(
            self.at_token(code, keywords::no_keyword(&word, locale))
                .labelled(label)
                .with_help(help),
        )
    }

    fn similar_name(&self) -> Option<String> {
        let stored =
            self.a.variables.values().map(|variable| variable.stored_name(self.report.source));
        self.report.suggestion(self.node().token, stored)
    }

    fn store_first(&self) -> String {
        let name = self.word();
        tr!(
            self.locale(),
            "store a value in it first, as in `(0 {name})`",
            "armazene um valor nela antes, como em `(0 {name})`"
        )
    }

    pub(super) fn mixed_types(&self) -> Diagnostic {
        let (locale, name) = (self.locale(), self.word());
        let message = tr!(
            locale,
            "variable `{name}` is a `bool` on one path to here, and a number on another",
            "variável `{name}` é `booleano` em um caminho até aqui, e número em outro"
        );
        self.at_token(Code::TypeMismatch, message).with_help(locale.pick(
            "keep the `bool` in a variable of its own",
            "guarde o `booleano` em uma variável própria",
        ))
    }

    pub(super) fn cannot_store(&self) -> Diagnostic {
        let (locale, name, [value]) = (self.locale(), self.word(), self.operands());
        let holds = match rules::storable(&self.a.dialect) {
            Types::NUMBER => locale.pick("numbers", "números"),
            _ => locale.pick("numbers and booleans", "números e booleanos"),
        };
        let found = self.type_of(value);
        let message = tr!(
            locale,
            "cannot store a `{found}` in `{name}`: a variable holds only {holds}",
            "não é possível armazenar `{found}` em `{name}`: uma variável guarda apenas {holds}"
        );
        let help = if value.attributes.types() == Types::BOOL {
            let (convert, flag) = (boolean_help(locale), flag(Feature::Booleans));
            keywords::nearest_form(&self.a.dialect, &name, locale).unwrap_or_else(|| {
                tr!(locale, "{convert}; or {flag} stores it", "{convert}; ou {flag} o armazena")
            })
        } else {
            no_value_help(locale).into()
        };
        self.blame_type(self.at_token(Code::CannotStore, message), value).with_help(help)
    }

    pub fn ambiguous_store(&self) -> Diagnostic {
        let (locale, name) = (self.locale(), self.word());
        let message = tr!(
            locale,
            "`{name}` is a variable here, so this stores the `bool` and does not negate it",
            "`{name}` é uma variável aqui, logo isto armazena o `booleano` e não o nega"
        );
        let flag = flag(Feature::Logic);
        self.at_token(Code::AmbiguousStore, message).with_help(tr!(
            locale,
            "to negate, add {flag}; to store, choose another name",
            "para negar, acrescente {flag}; para armazenar, escolha outro nome"
        ))
    }

    pub(super) fn type_changed(&self) -> Diagnostic {
        let (locale, name, node) = (self.locale(), self.word(), self.node());
        // A counter takes the type of its first bound.
        let value = &self.a.tree[self.a.tree.children(self.id)[0]];
        let held = match node.kind {
            Kind::Store(seen) | Kind::Counter(seen) => rules::promoted(seen.types),
            _ => Types::INVALID,
        };
        let (new, old) = (self.type_of(value), (held - value.attributes.types()).name_in(locale));
        let message = tr!(
            locale,
            "variable `{name}` is `{old}`, and cannot take a value of type `{new}`",
            "variável `{name}` é `{old}` e não pode receber um valor do tipo `{new}`"
        );
        let mut diagnostic =
            self.blame_type(self.at_token(Code::VariableTypeChanged, message), value);
        if let Some(store) = self.last_store() {
            diagnostic = diagnostic.with_note(
                store,
                tr!(locale, "`{name}` is `{old}` here", "`{name}` é `{old}` aqui"),
            );
        }
        let flag = flag(Feature::Retype);
        diagnostic.with_help(tr!(
            locale,
            "in this dialect the first store fixes the type; use another variable, that type, or {flag}",
            "neste dialeto o primeiro armazenamento fixa o tipo; use outra variável, aquele tipo, ou {flag}"
        ))
    }
}
