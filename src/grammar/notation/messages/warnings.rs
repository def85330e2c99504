//! The words for a reading that may not be what its author meant.

use crate::{
    diagnostic::{Code, Describe, Diagnostic, Wording, did_you_mean},
    grammar::notation::problem::{LikelyProblem, Located},
    locale::{Locale, tr},
    source::clipped,
};

/// How many of a document's other grammars are listed.
const MOST_LISTED: usize = 12;

impl Describe for Located<LikelyProblem> {
    fn describe(self, words: &Wording) -> Diagnostic {
        let text = words.source.quote(self.span);
        let [message, fix] = self.problem.message_and_fix(words.locale, &text);
        words.at(Code::SuspiciousGrammar, self.span, message).with_help(fix)
    }
}

impl LikelyProblem {
    /// `text` is what it blames.
    fn message_and_fix(self, locale: Locale, text: &str) -> [String; 2] {
        match self {
            Self::UndefinedNonterminal { closest } => [
                tr!(
                    locale,
                    "`{text}` has no rule, so it is a terminal",
                    "`{text}` não tem regra, logo é um terminal"
                ),
                match closest {
                    Some(closest) => did_you_mean(locale, closest),
                    None => tr!(
                        locale,
                        "add a rule for it; if it is a terminal, quote it or declare it as a token",
                        "acrescente uma regra para ele; se for um terminal, ponha-o entre aspas ou declare-o como token"
                    ),
                },
            ],
            Self::RepeatedRule { spelled, first } => {
                let text = clipped(&spelled, 80);
                [
                    tr!(locale, "`{text}` repeats rule {first}", "`{text}` repete a regra {first}"),
                    tr!(
                        locale,
                        "remove one: the two will conflict",
                        "remova uma: as duas entrarão em conflito"
                    ),
                ]
            }
            Self::SecondPrecedence => [
                tr!(
                    locale,
                    "`{text}` already has a precedence; this later one counts",
                    "`{text}` já tem precedência; vale esta, a última"
                ),
                tr!(locale, "remove one: Bison refuses two", "remova uma: o Bison recusa duas"),
            ],
            Self::PrecOfNonterminal => [
                tr!(
                    locale,
                    "`{text}` has rules, so `%prec` takes no precedence from it",
                    "`{text}` tem regras, logo `%prec` não toma dele nenhuma precedência"
                ),
                tr!(
                    locale,
                    "name a terminal: Bison refuses a nonterminal here",
                    "indique um terminal: o Bison recusa um não terminal aqui"
                ),
            ],
            Self::StartIsNotFirst { first } => {
                let first = clipped(&first, 40);
                [
                    tr!(
                        locale,
                        "`{text}` is taken as the start symbol, since the first rule does not lead to the others",
                        "`{text}` é tomado como símbolo inicial, pois a primeira regra não leva às outras"
                    ),
                    tr!(
                        locale,
                        "`--start {first}` takes the first rule",
                        "`--start {first}` toma a primeira regra"
                    ),
                ]
            }
            Self::SeveralStarts { first } => {
                let first = clipped(&first, 40);
                [
                    tr!(
                        locale,
                        "`{text}` is a start symbol too, but the tables are for `{first}`",
                        "`{text}` também é símbolo inicial, mas as tabelas são de `{first}`"
                    ),
                    tr!(
                        locale,
                        "`--start {text}` gives its tables; `lr summary` and `--deny-conflicts` check every start",
                        "`--start {text}` dá as suas tabelas; `lr summary` e `--deny-conflicts` verificam todos"
                    ),
                ]
            }
            Self::SeveralGrammars { read, lines } => {
                let count = lines.len();
                let others =
                    (1..).zip(lines).filter(|&(number, _)| number != read).take(MOST_LISTED);
                let others = locale.one_of(others.map(|(number, line)| {
                    tr!(
                        locale,
                        "`--block {number}` (line {line})",
                        "`--block {number}` (linha {line})"
                    )
                }));
                [
                    tr!(
                        locale,
                        "the text has {count} grammars, and this is number {read}",
                        "o texto tem {count} gramáticas, e esta é a número {read}"
                    ),
                    tr!(locale, "choose another with {others}", "escolha outra com {others}"),
                ]
            }
            Self::PassedOver => [
                tr!(
                    locale,
                    "this looks like a rule, but was passed over",
                    "isto parece uma regra, mas foi ignorado"
                ),
                tr!(
                    locale,
                    "if it is one, put it among the others as `A -> ...`, or join it to the line above with `|`",
                    "se for uma, ponha-a entre as outras como `A -> ...`, ou junte-a à linha de cima com `|`"
                ),
            ],
            Self::Unreachable { start } => {
                let start = clipped(&start, 40);
                [
                    tr!(
                        locale,
                        "the start symbol `{start}` never leads to `{text}`",
                        "o símbolo inicial `{start}` nunca leva a `{text}`"
                    ),
                    tr!(
                        locale,
                        "check how the rules were read with `lr summary`, or choose another start with `--start`",
                        "confira com `lr summary` como as regras foram lidas, ou escolha outro símbolo inicial com `--start`"
                    ),
                ]
            }
            Self::Unproductive => [
                tr!(
                    locale,
                    "`{text}` derives no sentence: each of its rules leads to a recursion with no way out",
                    "`{text}` não deriva nenhuma sentença: cada regra sua leva a uma recursão sem saída"
                ),
                tr!(
                    locale,
                    "check how the rules were read with `lr summary`; alternatives are parted by `|`",
                    "confira com `lr summary` como as regras foram lidas; as alternativas são separadas por `|`"
                ),
            ],
            Self::BareAmongQuoted => [
                tr!(
                    locale,
                    "this `{text}` is read as a terminal, though the other signs have quotes",
                    "este `{text}` é lido como terminal, embora os outros sinais tenham aspas"
                ),
                tr!(
                    locale,
                    "quote it too, or remove it; alternatives are parted by `|`",
                    "ponha-o entre aspas também, ou remova-o; as alternativas são separadas por `|`"
                ),
            ],
            Self::UnusedPrecedence => [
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
            ],
            Self::MissingTerminator { others_are_terminals } => [
                if others_are_terminals {
                    tr!(
                        locale,
                        "only the rule for `{text}` has no final mark, so the others' marks are terminals",
                        "só a regra de `{text}` não tem marca final, logo as marcas das outras são terminais"
                    )
                } else {
                    tr!(
                        locale,
                        "the rule for `{text}` has no final mark; the others' marks are read as their ends",
                        "a regra de `{text}` não tem marca final; as marcas das outras são lidas como os seus fins"
                    )
                },
                tr!(
                    locale,
                    "end it as the others end, or quote their marks",
                    "termine-a como as outras, ou ponha as marcas delas entre aspas"
                ),
            ],
            Self::GluedSymbols => [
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
            ],
            Self::NotTheEmptyString => [
                tr!(
                    locale,
                    "`{text}` is not read as the empty string",
                    "`{text}` não é lido como a cadeia vazia"
                ),
                tr!(
                    locale,
                    "write `ε` for that, or give `--empty \"{text}\"`; quote a terminal",
                    "escreva `ε` para isso, ou use `--empty \"{text}\"`; ponha um terminal entre aspas"
                ),
            ],
            Self::BlankAlternative => [
                tr!(
                    locale,
                    "no symbol follows this `{text}`, so that alternative is the empty string",
                    "nenhum símbolo segue este `{text}`, logo essa alternativa é a cadeia vazia"
                ),
                tr!(
                    locale,
                    "write `ε` to confirm that, or remove it; a bar as a terminal is written `'|'`",
                    "escreva `ε` para confirmar, ou remova-a; a barra como terminal se escreve `'|'`"
                ),
            ],
            Self::DefinedAgain => [
                tr!(
                    locale,
                    "`{text}` has rules further up too, and all are read as one grammar",
                    "`{text}` também tem regras mais acima, e todas são lidas como uma só gramática"
                ),
                tr!(
                    locale,
                    "if another grammar starts here, put a title such as `Grammar 2` before it",
                    "se aqui começa outra gramática, ponha antes dela um título como `Gramática 2`"
                ),
            ],
            Self::HeaderWithoutRule => [
                tr!(
                    locale,
                    "this start symbol has no rule, so it is passed over",
                    "este símbolo inicial não tem regra, logo é ignorado"
                ),
                tr!(
                    locale,
                    "name one that has, here or with `--start`",
                    "indique um que tenha, aqui ou com `--start`"
                ),
            ],
            Self::LeftSideWithContext => [
                tr!(
                    locale,
                    "`{text}` is read as one nonterminal",
                    "`{text}` é lido como um só não terminal"
                ),
                tr!(
                    locale,
                    "a context-free rule has one symbol on its left; if this is one, write it `<{text}>`",
                    "uma regra livre de contexto tem um só símbolo à esquerda; se este for um, escreva `<{text}>`"
                ),
            ],
            Self::TakenAsBar => [
                tr!(
                    locale,
                    "`{text}` is read as the bar between alternatives",
                    "`{text}` é lido como a barra entre alternativas"
                ),
                tr!(
                    locale,
                    "write `|` to confirm that, or quote it; the ordered choice of a PEG is not followed",
                    "escreva `|` para confirmar, ou ponha-o entre aspas; a escolha ordenada de uma PEG não é seguida"
                ),
            ],
            Self::MayBeMarks => [
                tr!(
                    locale,
                    "`{text}` is read as a terminal, but could be a mark of EBNF",
                    "`{text}` é lido como terminal, mas pode ser uma marca de EBNF"
                ),
                tr!(
                    locale,
                    "`--notation ebnf` reads `{{ }}`, `[ ]`, `*`, `+` and `?` as repetition and option; `--notation paper` confirms terminals",
                    "`--notation ebnf` lê `{{ }}`, `[ ]`, `*`, `+` e `?` como repetição e opção; `--notation paper` confirma os terminais"
                ),
            ],
            Self::MayBeTerminals => [
                tr!(
                    locale,
                    "`{text}` is read as a mark of EBNF, but could be a terminal",
                    "`{text}` é lido como marca de EBNF, mas pode ser um terminal"
                ),
                tr!(
                    locale,
                    "quote those that are terminals; `--notation ebnf` confirms marks, and `--notation paper` reads terminals",
                    "ponha entre aspas os que são terminais; `--notation ebnf` confirma as marcas, e `--notation paper` lê terminais"
                ),
            ],
            Self::MayBeChoice => [
                tr!(
                    locale,
                    "what is in these square brackets is read as optional",
                    "o que está nestes colchetes é lido como opcional"
                ),
                tr!(
                    locale,
                    "write `( a | b )` for exactly one; `--notation ebnf` confirms the option",
                    "escreva `( a | b )` para exatamente um; `--notation ebnf` confirma a opção"
                ),
            ],
            Self::TerminalAmongMarks => [
                tr!(
                    locale,
                    "this `{text}` is read as a terminal, though the grammar has marks of EBNF",
                    "este `{text}` é lido como terminal, embora a gramática tenha marcas de EBNF"
                ),
                tr!(
                    locale,
                    "quote it to confirm that; `--notation ebnf` reads it as a mark",
                    "ponha-o entre aspas para confirmar; `--notation ebnf` o lê como marca"
                ),
            ],
            Self::LineWithoutBar { is_alternative: true } => [
                tr!(
                    locale,
                    "this line has no bar, but is read as another alternative",
                    "esta linha não tem barra, mas é lida como outra alternativa"
                ),
                tr!(
                    locale,
                    "start it with `|` to confirm that, or join it to the line above",
                    "comece-a com `|` para confirmar, ou junte-a à linha de cima"
                ),
            ],
            Self::LineWithoutBar { is_alternative: false } => [
                tr!(
                    locale,
                    "this line is read as more of the line above",
                    "esta linha é lida como continuação da linha de cima"
                ),
                tr!(
                    locale,
                    "start it with `|` if it is another alternative, or with `#` if it is a remark",
                    "comece-a com `|` se for outra alternativa, ou com `#` se for um comentário"
                ),
            ],
            Self::DescribedInWords => [
                tr!(
                    locale,
                    "`{text}` is described in words, so it is read as a terminal",
                    "`{text}` é descrito em palavras, logo é lido como terminal"
                ),
                tr!(
                    locale,
                    "if those words are terminals, quote them",
                    "se essas palavras forem terminais, ponha-as entre aspas"
                ),
            ],
            Self::ProseInRule => [
                tr!(
                    locale,
                    "each word of `{text}` is read as a terminal",
                    "cada palavra de `{text}` é lida como um terminal"
                ),
                tr!(
                    locale,
                    "start a remark with `#`; quote terminals",
                    "comece um comentário com `#`; ponha os terminais entre aspas"
                ),
            ],
            Self::TakenAsRemark => [
                tr!(
                    locale,
                    "`{text}` is passed over as a remark",
                    "`{text}` é ignorado, como um comentário"
                ),
                tr!(
                    locale,
                    "if its words are terminals, quote them",
                    "se as suas palavras são terminais, ponha-as entre aspas"
                ),
            ],
            Self::LoneQuote => [
                tr!(
                    locale,
                    "this quote is never closed, so it is read as a terminal",
                    "esta aspa nunca é fechada, logo é lida como terminal"
                ),
                tr!(
                    locale,
                    "close it; a quote as a terminal is written `\"'\"` or `'\"'`",
                    "feche-a; uma aspa como terminal se escreve `\"'\"` ou `'\"'`"
                ),
            ],
            Self::TakenAsEmpty => [
                tr!(
                    locale,
                    "`{text}` is read as the empty string",
                    "`{text}` é lido como a cadeia vazia"
                ),
                tr!(
                    locale,
                    "write `ε`, or give `--empty \"{text}\"`, to confirm that; quote a terminal",
                    "escreva `ε`, ou use `--empty \"{text}\"`, para confirmar; ponha um terminal entre aspas"
                ),
            ],
            Self::NoArrows => [
                tr!(
                    locale,
                    "no line has an arrow, so the first word of each is read as its left side",
                    "nenhuma linha tem seta, logo a primeira palavra de cada uma é lida como o seu lado esquerdo"
                ),
                tr!(
                    locale,
                    "write `{text} -> ...` to confirm that",
                    "escreva `{text} -> ...` para confirmar"
                ),
            ],
            Self::ArrowAsTerminal => [
                tr!(
                    locale,
                    "this second `{text}` is read as a terminal",
                    "este segundo `{text}` é lido como terminal"
                ),
                tr!(
                    locale,
                    "quote it to confirm that, or start each rule on a line of its own",
                    "ponha-o entre aspas para confirmar, ou comece cada regra em uma linha própria"
                ),
            ],
            Self::OddTerminal => [
                tr!(
                    locale,
                    "`{text}` is read as one terminal",
                    "`{text}` é lido como um só terminal"
                ),
                tr!(
                    locale,
                    "put spaces between its symbols, or quote it",
                    "separe os seus símbolos com espaços, ou ponha-o entre aspas"
                ),
            ],
            Self::OpenEnded => [
                tr!(
                    locale,
                    "`{text}` is read as a terminal, since it is not known what it leaves out",
                    "`{text}` é lido como terminal, pois não se sabe o que ele omite"
                ),
                tr!(
                    locale,
                    "list them all, or give both ends of a range, as in `a | ... | z`",
                    "liste todos, ou dê os dois extremos de um intervalo, como em `a | ... | z`"
                ),
            ],
            Self::ExceptionIgnored => [
                tr!(
                    locale,
                    "the exception after `{text}` is not applied: a context-free rule cannot say it",
                    "a exceção após `{text}` não é aplicada: uma regra livre de contexto não a exprime"
                ),
                tr!(
                    locale,
                    "list what is allowed instead, or quote the sign if it is a terminal",
                    "liste o que é permitido, ou ponha o sinal entre aspas se for um terminal"
                ),
            ],
            Self::UnknownDirective { closest } => [
                tr!(
                    locale,
                    "`{text}` is no known directive, and was passed over",
                    "`{text}` não é uma diretiva conhecida, e foi ignorada"
                ),
                match closest {
                    Some(closest) => did_you_mean(locale, format!("%{closest}")),
                    None => tr!(
                        locale,
                        "check that it does not change the parser",
                        "confira se ela não muda o analisador"
                    ),
                },
            ],
            Self::DirectiveNotFollowed => [
                tr!(
                    locale,
                    "`{text}` changes the automaton, but is not followed",
                    "`{text}` muda o autômato, mas não é seguido"
                ),
                tr!(
                    locale,
                    "`--method` chooses the automaton; `lr1` has the conflicts of IELR and of canonical LR",
                    "`--method` escolhe o autômato; `lr1` tem os conflitos de IELR e de LR canônico"
                ),
            ],
            Self::StrayComma => [
                tr!(
                    locale,
                    "a stray comma is read as a space",
                    "uma vírgula solta é lida como um espaço"
                ),
                tr!(
                    locale,
                    "remove it; the terminal is written `','`",
                    "remova-a; o terminal se escreve `','`"
                ),
            ],
            Self::PredicateIgnored => [
                tr!(
                    locale,
                    "this predicate is code, so it is taken to hold",
                    "este predicado é código, logo é tomado como verdadeiro"
                ),
                tr!(
                    locale,
                    "expect more conflicts and sentences than the real parser has",
                    "espere mais conflitos e sentenças do que o analisador real tem"
                ),
            ],
            Self::RuleNotImported { name } => {
                let name = clipped(&name, 40);
                [
                    tr!(
                        locale,
                        "only tokens are imported, so the rule `{name}` is read as a terminal",
                        "só tokens são importados, logo a regra `{name}` é lida como terminal"
                    ),
                    tr!(
                        locale,
                        "copy its rules into this file",
                        "copie as suas regras para este arquivo"
                    ),
                ]
            }
            Self::BarIsTerminal => [
                tr!(
                    locale,
                    "the bar in `{text}` is a terminal, as it is in JFLAP",
                    "a barra em `{text}` é um terminal, como no JFLAP"
                ),
                tr!(
                    locale,
                    "write each alternative as a production of its own",
                    "escreva cada alternativa como uma produção própria"
                ),
            ],
            Self::MissingImport => [
                tr!(
                    locale,
                    "`{text}.g4` could not be read, so what it defines is not known",
                    "não foi possível ler `{text}.g4`, logo não se sabe o que ele define"
                ),
                tr!(
                    locale,
                    "put it beside this file, or copy its rules here",
                    "ponha-o ao lado deste arquivo, ou copie as suas regras para cá"
                ),
            ],
        }
    }
}
