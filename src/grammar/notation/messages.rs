//! The words for what is wrong with the text of a grammar.

use super::problem::{LikelyProblem, Problem, Wanted};
use crate::{
    diagnostic::{Code, Describe, Diagnostic, Wording, did_you_mean},
    grammar::RuleId,
    locale::{Locale, tr},
    source::{Span, clipped},
};

impl Describe for Problem {
    fn describe(self, words: &Wording) -> Diagnostic {
        let locale = words.locale;
        let error =
            |span, message, help| words.at(Code::InvalidGrammar, span, message).with_help(help);
        match self {
            Self::NoRules => error(
                Span::at(0),
                tr!(locale, "the grammar has no rule", "a gramática não tem nenhuma regra"),
                tr!(
                    locale,
                    "write one rule a line, such as `S -> a S b | ε`",
                    "escreva uma regra por linha, como `S -> a S b | ε`"
                ),
            ),
            Self::StartWithoutRule { name } => {
                let text = words.source.quote(name);
                error(
                    name,
                    tr!(
                        locale,
                        "the start symbol `{text}` has no rule",
                        "o símbolo inicial `{text}` não tem regra"
                    ),
                    tr!(
                        locale,
                        "name a symbol that stands left of an arrow",
                        "indique um símbolo que esteja à esquerda de uma seta"
                    ),
                )
            }
            Self::TooLarge { start } => words
                .at(
                    Code::LimitExceeded,
                    start,
                    tr!(
                        locale,
                        "the grammar passes the limit of 2^31 for terminals × items",
                        "a gramática passa do limite de 2^31 para terminais × itens"
                    ),
                )
                .with_help(tr!(
                    locale,
                    "join terminals that play the same part",
                    "junte os terminais que têm o mesmo papel"
                )),
            Self::NonterminalWithPrecedence { name } => {
                let text = words.source.quote(name);
                error(
                    name,
                    tr!(
                        locale,
                        "`{text}` has rules, so it cannot have a precedence",
                        "`{text}` tem regras, logo não pode ter precedência"
                    ),
                    tr!(
                        locale,
                        "give precedence only to terminals",
                        "dê precedência apenas a terminais"
                    ),
                )
            }
            Self::AlternativeWithoutRule { line } => error(
                line,
                tr!(
                    locale,
                    "this alternative belongs to no rule",
                    "esta alternativa não pertence a nenhuma regra"
                ),
                tr!(
                    locale,
                    "start with a rule, such as `S -> a`",
                    "comece com uma regra, como `S -> a`"
                ),
            ),
            Self::NoLeftSide { line } => error(
                line,
                tr!(locale, "this rule has no left side", "esta regra não tem lado esquerdo"),
                tr!(
                    locale,
                    "write its nonterminal before the arrow, or `|` for another alternative",
                    "escreva o não terminal antes da seta, ou `|` para outra alternativa"
                ),
            ),
            Self::LeftSideIsNotOneName { line } => error(
                line,
                tr!(
                    locale,
                    "the left side of a rule must be one name",
                    "o lado esquerdo de uma regra deve ser um só nome"
                ),
                tr!(
                    locale,
                    "a context-free rule reads `A -> ...`; put a name with spaces in `<angle brackets>`",
                    "uma regra livre de contexto é `A -> ...`; ponha um nome com espaços entre `<` e `>`"
                ),
            ),
            Self::NoArrow { line } => error(
                line,
                tr!(locale, "this line has no arrow", "esta linha não tem seta"),
                tr!(
                    locale,
                    "write a rule as `A -> ...`, start the line with `|` to add an alternative, or with `#` for a comment",
                    "escreva a regra como `A -> ...`, comece a linha com `|` para outra alternativa, ou com `#` para um comentário"
                ),
            ),
            Self::SecondArrow { arrow } => {
                let text = words.source.quote(arrow);
                error(
                    arrow,
                    tr!(locale, "this rule has a second arrow", "esta regra tem uma segunda seta"),
                    tr!(
                        locale,
                        "start each rule on a line of its own, or quote the terminal: `'{text}'`",
                        "comece cada regra em uma linha própria, ou ponha o terminal entre aspas: `'{text}'`"
                    ),
                )
            }
            Self::UnclosedQuote { quote } => error(
                quote,
                tr!(locale, "this quote is never closed", "esta aspa nunca é fechada"),
                tr!(
                    locale,
                    "close it; a quote as a terminal is written `\"'\"` or `'\"'`",
                    "feche-a; uma aspa como terminal se escreve `\"'\"` ou `'\"'`"
                ),
            ),
            Self::PrecWithoutTerminal { directive } => error(
                directive,
                tr!(locale, "`%prec` needs a terminal", "`%prec` requer um terminal"),
                tr!(locale, "write it as `%prec UMINUS`", "escreva como `%prec UMINUS`"),
            ),
            Self::UnreadableDirective { directive } => {
                let text = words.source.quote(directive);
                error(
                    directive,
                    tr!(
                        locale,
                        "cannot read this `{text}` line",
                        "não foi possível ler esta linha `{text}`"
                    ),
                    tr!(
                        locale,
                        "write `%left`, `%right`, `%nonassoc` or `%token` and terminals, or `%start` and one name",
                        "escreva `%left`, `%right`, `%nonassoc` ou `%token` e terminais, ou `%start` e um nome"
                    ),
                )
            }
            Self::Unclosed { opener } => {
                let text = words.source.quote(opener);
                error(
                    opener,
                    tr!(locale, "this `{text}` is never closed", "este `{text}` nunca é fechado"),
                    tr!(locale, "close it where it should end", "feche-o onde ele deve terminar"),
                )
            }
            Self::MissingBrace { at } => error(
                at,
                tr!(locale, "a `{{` is missing here", "falta um `{{` aqui"),
                tr!(locale, "put the block in braces", "ponha o bloco entre chaves"),
            ),
            Self::ExpectedRule { found } => {
                let text = words.source.quote(found);
                error(
                    found,
                    tr!(
                        locale,
                        "expected a rule or a directive, found `{text}`",
                        "esperada uma regra ou diretiva, encontrado `{text}`"
                    ),
                    tr!(
                        locale,
                        "a rule reads `name: symbols | symbols ;`",
                        "uma regra se escreve `nome: símbolos | símbolos ;`"
                    ),
                )
            }
            Self::TokenWithRule { name } => {
                let text = words.source.quote(name);
                error(
                    name,
                    tr!(
                        locale,
                        "`{text}` is a token, so it cannot have a rule",
                        "`{text}` é um token, logo não pode ter regra"
                    ),
                    tr!(
                        locale,
                        "remove it from the token declarations, or rename one of the two",
                        "remova-o das declarações de tokens, ou renomeie um dos dois"
                    ),
                )
            }
            Self::UnreadableInRule { found } => {
                let text = words.source.quote(found);
                error(
                    found,
                    tr!(
                        locale,
                        "cannot read `{text}` in a rule",
                        "não foi possível ler `{text}` em uma regra"
                    ),
                    tr!(
                        locale,
                        "a rule has names, quoted terminals such as `'+'`, actions, and `%prec NAME`",
                        "uma regra tem nomes, terminais entre aspas como `'+'`, ações e `%prec NOME`"
                    ),
                )
            }
            Self::Expected { wanted, found } => {
                let wanted = wanted.name_in(locale);
                error(
                    found,
                    tr!(locale, "expected {wanted} here", "esperado {wanted} aqui"),
                    tr!(
                        locale,
                        "a rule reads `Name: Type = {{ symbols => action, ... }};`",
                        "uma regra se escreve `Nome: Tipo = {{ símbolos => ação, ... }};`"
                    ),
                )
            }
            Self::EndlessExpansion { rule } => error(
                rule,
                tr!(
                    locale,
                    "this expands without end, or to more than a million symbols",
                    "isto se expande sem fim, ou para mais de um milhão de símbolos"
                ),
                tr!(
                    locale,
                    "give the optional parts rules of their own, and inline no rule that uses itself",
                    "dê regras próprias às partes opcionais, e não use `#[inline]` em regra recursiva"
                ),
            ),
            Self::NoSuchMacro { name } => {
                let text = words.source.quote(name);
                error(
                    name,
                    tr!(
                        locale,
                        "no macro `{text}` takes these arguments",
                        "nenhuma macro `{text}` aceita estes argumentos"
                    ),
                    tr!(
                        locale,
                        "define it, with one parameter for each argument",
                        "defina-a, com um parâmetro para cada argumento"
                    ),
                )
            }
            Self::UndecidedCondition { parameter } => {
                let text = words.source.quote(parameter);
                error(
                    parameter,
                    tr!(
                        locale,
                        "cannot decide the condition on `{text}`",
                        "não foi possível decidir a condição sobre `{text}`"
                    ),
                    tr!(
                        locale,
                        "compare a parameter with a string, by `==` or `!=`",
                        "compare um parâmetro com uma cadeia, por `==` ou `!=`"
                    ),
                )
            }
        }
    }
}

impl Wanted {
    fn name_in(self, locale: Locale) -> String {
        match self {
            Self::Mark(mark) => format!("`{mark}`"),
            Self::Name => tr!(locale, "a name", "um nome"),
            Self::String => tr!(locale, "a string", "uma cadeia"),
            Self::LessNesting => {
                tr!(locale, "less than 64 levels of nesting", "menos de 64 níveis de aninhamento")
            }
        }
    }
}

impl Describe for LikelyProblem {
    fn describe(self, words: &Wording) -> Diagnostic {
        let locale = words.locale;
        let warning =
            |span, message, help| words.at(Code::SuspiciousGrammar, span, message).with_help(help);
        match self {
            Self::UndefinedNonterminal { name, closest } => {
                let text = words.source.quote(name);
                let help = match closest {
                    Some(closest) => did_you_mean(locale, closest),
                    None => tr!(
                        locale,
                        "add a rule for it; if it is a terminal, quote it or declare it with `%token`",
                        "acrescente uma regra para ele; se for um terminal, ponha-o entre aspas ou declare-o com `%token`"
                    ),
                };
                warning(
                    name,
                    tr!(
                        locale,
                        "`{text}` has no rule, so it is a terminal",
                        "`{text}` não tem regra, logo é um terminal"
                    ),
                    help,
                )
            }
            Self::RepeatedRule { rule, spelled, first: RuleId(first) } => {
                let text = clipped(&spelled, 80);
                warning(
                    rule,
                    tr!(locale, "`{text}` repeats rule {first}", "`{text}` repete a regra {first}"),
                    tr!(
                        locale,
                        "remove one: the two will conflict",
                        "remova uma: as duas entrarão em conflito"
                    ),
                )
            }
            Self::MissingTerminator { lhs } => {
                let text = words.source.quote(lhs);
                warning(
                    lhs,
                    tr!(
                        locale,
                        "only the rule for `{text}` has no final mark, so the others' marks are terminals",
                        "só a regra de `{text}` não tem marca final, logo as marcas das outras são terminais"
                    ),
                    tr!(
                        locale,
                        "end it as the others end, or quote their marks",
                        "termine-a como as outras, ou ponha as marcas delas entre aspas"
                    ),
                )
            }
            Self::GluedSymbols { word } => {
                let text = words.source.quote(word);
                warning(
                    word,
                    tr!(
                        locale,
                        "`{text}` is read as one terminal, though a nonterminal stands in it",
                        "`{text}` é lido como um só terminal, embora contenha um não terminal"
                    ),
                    tr!(
                        locale,
                        "put spaces between its symbols, or quote it",
                        "separe os seus símbolos com espaços, ou ponha-o entre aspas"
                    ),
                )
            }
            Self::NotTheEmptyString { word } => {
                let text = words.source.quote(word);
                warning(
                    word,
                    tr!(
                        locale,
                        "`{text}` is not read as the empty string",
                        "`{text}` não é lido como a cadeia vazia"
                    ),
                    tr!(
                        locale,
                        "write `ε` or `epsilon` for that; quote a terminal",
                        "escreva `ε` ou `epsilon` para isso; ponha um terminal entre aspas"
                    ),
                )
            }
            Self::UnusedPrecedence { name } => {
                let text = words.source.quote(name);
                warning(
                    name,
                    tr!(
                        locale,
                        "`{text}` has a precedence, but no rule uses it",
                        "`{text}` tem precedência, mas nenhuma regra o usa"
                    ),
                    tr!(
                        locale,
                        "separate the terminals with spaces, as in `%left + -`",
                        "separe os terminais com espaços, como em `%left + -`"
                    ),
                )
            }
        }
    }
}
