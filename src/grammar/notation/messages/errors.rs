//! The words for why a text is no grammar.

use crate::{
    diagnostic::{Code, Describe, Diagnostic, Wording},
    grammar::notation::{
        Notation,
        problem::{Located, Problem, Refusal, Wanted},
    },
    locale::{Locale, tr},
    source::clipped,
};

impl Describe for Refusal {
    fn describe(self, words: &Wording) -> Diagnostic {
        let locale = words.locale;
        let Located { problem, span } = self.error;
        let is_limit = matches!(problem, Problem::TooLarge);
        let code = if is_limit { Code::LimitExceeded } else { Code::InvalidGrammar };
        let may_be_elsewhere =
            matches!(problem, Problem::NoRules) && self.assumed == Notation::Latex;
        let [message, mut fix] = problem.message_and_fix(locale, &words.source.quote(span));
        if may_be_elsewhere {
            fix = tr!(
                locale,
                "if the rules or their macros are in another file, copy them here: `\\input` and packages are not followed",
                "se as regras ou as suas macros estão em outro arquivo, copie-as para cá: `\\input` e pacotes não são seguidos"
            );
        }
        let assumed = self.assumed.name();
        let help = tr!(
            locale,
            "{fix}. The notation was taken to be `{assumed}`; `--notation` changes that",
            "{fix}. A notação suposta foi `{assumed}`; `--notation` muda isso"
        );
        words.at(code, span, message).with_help(help)
    }
}

impl Problem {
    /// `text` is what it blames.
    fn message_and_fix(self, locale: Locale, text: &str) -> [String; 2] {
        match self {
            Self::NoRules => [
                tr!(locale, "the grammar has no rule", "a gramática não tem nenhuma regra"),
                tr!(
                    locale,
                    "write one rule a line, such as `S -> a S b | ε`",
                    "escreva uma regra por linha, como `S -> a S b | ε`"
                ),
            ],
            Self::StartWithoutRule => [
                tr!(
                    locale,
                    "the start symbol `{text}` has no rule",
                    "o símbolo inicial `{text}` não tem regra"
                ),
                tr!(
                    locale,
                    "name a symbol that stands left of an arrow, here or with `--start`",
                    "indique um símbolo que esteja à esquerda de uma seta, aqui ou com `--start`"
                ),
            ],
            Self::NoSuchStart { wanted, defined } => {
                let wanted = clipped(&wanted, 40);
                let defined = clipped(&defined.join(" "), 200);
                [
                    tr!(
                        locale,
                        "the start symbol `{wanted}` has no rule",
                        "o símbolo inicial `{wanted}` não tem regra"
                    ),
                    tr!(
                        locale,
                        "give `--start` one of `{defined}`",
                        "dê a `--start` um de `{defined}`"
                    ),
                ]
            }
            Self::NoSuchBlock { wanted, count } => [
                tr!(
                    locale,
                    "the text has no grammar number {wanted}",
                    "o texto não tem a gramática número {wanted}"
                ),
                tr!(
                    locale,
                    "`--block` must be from 1 to {count}",
                    "`--block` deve ir de 1 a {count}"
                ),
            ],
            Self::TooLarge => [
                tr!(
                    locale,
                    "the grammar passes the limit of 2^31 for terminals × items",
                    "a gramática passa do limite de 2^31 para terminais × itens"
                ),
                tr!(
                    locale,
                    "join terminals that play the same part",
                    "junte os terminais que têm o mesmo papel"
                ),
            ],
            Self::NonterminalWithPrecedence => [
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
            ],
            Self::NotationNotRead { name } => [
                tr!(
                    locale,
                    "this is a {name} grammar, and that notation is not read",
                    "esta é uma gramática {name}, e essa notação não é lida"
                ),
                tr!(
                    locale,
                    "write its rules as `S -> a S b | ε`",
                    "escreva as suas regras como `S -> a S b | ε`"
                ),
            ],
            Self::Unclosed => [
                tr!(locale, "this `{text}` is never closed", "este `{text}` nunca é fechado"),
                tr!(
                    locale,
                    "close it where it should end, or quote it if it is a terminal",
                    "feche-o onde ele deve terminar, ou ponha-o entre aspas se for um terminal"
                ),
            ],
            Self::Unopened => [
                tr!(
                    locale,
                    "this `{text}` has nothing before it to close or repeat",
                    "este `{text}` não tem antes dele o que fechar ou repetir"
                ),
                tr!(
                    locale,
                    "quote it if it is a terminal",
                    "ponha-o entre aspas se for um terminal"
                ),
            ],
            Self::TooDeep => [
                tr!(
                    locale,
                    "this is more than 64 levels deep",
                    "isto tem mais de 64 níveis de aninhamento"
                ),
                tr!(
                    locale,
                    "give the inner parts rules of their own",
                    "dê regras próprias às partes internas"
                ),
            ],
            Self::EndlessExpansion => [
                tr!(
                    locale,
                    "this expands without end, or to millions of symbols",
                    "isto se expande sem fim, ou para milhões de símbolos"
                ),
                tr!(
                    locale,
                    "inline no rule that uses itself, and let no macro call itself with longer arguments",
                    "não marque como inline uma regra recursiva, nem deixe uma macro chamar a si mesma com argumentos maiores"
                ),
            ],
            Self::NoSuchMacro => [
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
            ],
            Self::AlternativeWithoutRule => [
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
            ],
            Self::NoLeftSide => [
                tr!(locale, "this rule has no left side", "esta regra não tem lado esquerdo"),
                tr!(
                    locale,
                    "write its nonterminal before the arrow, or `|` for another alternative",
                    "escreva o não terminal antes da seta, ou `|` para outra alternativa"
                ),
            ],
            Self::LeftSideIsNotOneName => [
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
            ],
            Self::NoArrow => [
                tr!(locale, "this line has no arrow", "esta linha não tem seta"),
                tr!(
                    locale,
                    "write a rule as `A -> ...`, start the line with `|` to add an alternative, or with `#` for a comment",
                    "escreva a regra como `A -> ...`, comece a linha com `|` para outra alternativa, ou com `#` para um comentário"
                ),
            ],
            Self::SecondArrow => [
                tr!(locale, "this rule has a second arrow", "esta regra tem uma segunda seta"),
                tr!(
                    locale,
                    "start each rule on a line of its own, or quote the terminal: `'{text}'`",
                    "comece cada regra em uma linha própria, ou ponha o terminal entre aspas: `'{text}'`"
                ),
            ],
            Self::UnclosedQuote => [
                tr!(locale, "this quote is never closed", "esta aspa nunca é fechada"),
                tr!(
                    locale,
                    "close it; a quote as a terminal is written `\"'\"` or `'\"'`",
                    "feche-a; uma aspa como terminal se escreve `\"'\"` ou `'\"'`"
                ),
            ],
            Self::PrecWithoutTerminal => [
                tr!(locale, "`%prec` needs a terminal", "`%prec` requer um terminal"),
                tr!(locale, "write it as `%prec UMINUS`", "escreva como `%prec UMINUS`"),
            ],
            Self::UnreadableDirective => [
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
            ],
            Self::ExpectedRule { example } => [
                tr!(
                    locale,
                    "expected a rule or a directive, found `{text}`",
                    "esperada uma regra ou diretiva, encontrado `{text}`"
                ),
                a_rule_reads(locale, example),
            ],
            Self::UnreadableInRule { example } => [
                tr!(
                    locale,
                    "cannot read `{text}` in a rule",
                    "não foi possível ler `{text}` em uma regra"
                ),
                a_rule_reads(locale, example),
            ],
            Self::Expected { wanted, example } => {
                let wanted = wanted.name_in(locale);
                [
                    tr!(locale, "expected {wanted} here", "esperado {wanted} aqui"),
                    a_rule_reads(locale, example),
                ]
            }
            Self::TokenWithRule => [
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
            ],
            Self::UndecidedCondition => [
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
            ],
            Self::OnlyTokenRules => [
                tr!(
                    locale,
                    "this file defines tokens, but has no rule for a parser",
                    "este arquivo define tokens, mas não tem regra sintática"
                ),
                tr!(
                    locale,
                    "give the file that has the parser's rules",
                    "indique o arquivo que tem as regras sintáticas"
                ),
            ],
            Self::UnreadableImport { line: None } => [
                tr!(
                    locale,
                    "rules are missing, and no `{text}.g4` could be read beside this file",
                    "faltam regras, e não foi possível ler `{text}.g4` ao lado deste arquivo"
                ),
                tr!(
                    locale,
                    "put the two files in one folder",
                    "ponha os dois arquivos na mesma pasta"
                ),
            ],
            Self::UnreadableImport { line: Some(line) } => [
                tr!(
                    locale,
                    "`{text}.g4` has an error at line {line}",
                    "`{text}.g4` tem um erro na linha {line}"
                ),
                tr!(
                    locale,
                    "run the command on that file to see it",
                    "execute o comando sobre esse arquivo para vê-lo"
                ),
            ],
            Self::NotJflapGrammar { kind } => {
                let kind = jflap_kind(locale, &kind);
                [
                    tr!(
                        locale,
                        "this JFLAP file holds {kind}, and no grammar",
                        "este arquivo do JFLAP contém {kind}, e não uma gramática"
                    ),
                    tr!(
                        locale,
                        "save a grammar from JFLAP; its `Convert` menu makes one from an automaton",
                        "salve uma gramática no JFLAP; o seu menu `Convert` cria uma a partir de um autômato"
                    ),
                ]
            }
            Self::MalformedXml => [
                tr!(locale, "this is not well-formed XML", "isto não é XML bem formado"),
                tr!(locale, "save the file again from JFLAP", "salve o arquivo de novo no JFLAP"),
            ],
        }
    }
}

fn a_rule_reads(locale: Locale, example: &str) -> String {
    tr!(locale, "a rule reads `{example}`", "uma regra se escreve `{example}`")
}

fn jflap_kind(locale: Locale, kind: &str) -> String {
    match kind {
        "fa" => tr!(locale, "a finite automaton", "um autômato finito"),
        "pda" => tr!(locale, "a pushdown automaton", "um autômato de pilha"),
        "turing" | "turingbb" => tr!(locale, "a Turing machine", "uma máquina de Turing"),
        "mealy" => tr!(locale, "a Mealy machine", "uma máquina de Mealy"),
        "moore" => tr!(locale, "a Moore machine", "uma máquina de Moore"),
        "re" => tr!(locale, "a regular expression", "uma expressão regular"),
        "lsystem" => tr!(locale, "an L-system", "um sistema L"),
        _ => format!("`{}`", clipped(kind, 40)),
    }
}

impl Wanted {
    fn name_in(self, locale: Locale) -> String {
        match self {
            Self::Mark(mark) => format!("`{mark}`"),
            Self::Name => tr!(locale, "a name", "um nome"),
            Self::String => tr!(locale, "a string", "uma cadeia"),
        }
    }
}
