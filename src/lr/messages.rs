//! Words a [`TooManyStates`], and the end of a [`Trace`].

use std::fmt;

use super::{Automaton, Ending, TooManyStates, Trace};
use crate::{
    grammar::{Grammar, Symbol, Word},
    locale::{Locale, tr},
    source::clipped,
};

/// A message lists no more terminals than this.
const MOST_CHOICES: usize = 30;

impl TooManyStates {
    /// The cause and the fix.
    pub fn message(&self, locale: Locale) -> String {
        let title = self.method().title();
        let limit = self.limit();
        tr!(
            locale,
            "the {title} automaton passes the limit of {limit} states; raise `--max-states`, or choose another `--method`",
            "o autômato {title} passa do limite de {limit} estados; aumente `--max-states`, ou escolha outro `--method`"
        )
    }
}

impl fmt::Display for TooManyStates {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message(Locale::English))
    }
}

impl Trace {
    /// How it ended, and why. `automaton` is the one that made it.
    pub fn message(&self, automaton: &Automaton, locale: Locale) -> String {
        self.message_knowing(automaton, None, locale)
    }

    /// The same, where it may be known whether some other choice at a conflict accepts the input.
    pub(crate) fn message_knowing(
        &self,
        automaton: &Automaton,
        is_sentence: Option<bool>,
        locale: Locale,
    ) -> String {
        let mut text = match self.ending {
            Ending::Accepted => return tr!(locale, "Accepted.", "Aceita."),
            Ending::Refused => self.refusal(automaton, locale),
            Ending::Looped => tr!(
                locale,
                "Stopped: these reductions repeat for ever, or for over 100,000 steps, without reading the input.",
                "Interrompida: estas reduções se repetem para sempre, ou por mais de 100.000 passos, sem ler a entrada."
            ),
        };
        text += &match is_sentence {
            _ if !self.met_a_conflict() => String::new(),
            Some(true) => tr!(
                locale,
                " Yet it is a sentence of the grammar: another choice at a conflict accepts it, as `lrfront parse --glr` does.",
                " Mas ela é uma sentença da gramática: outra escolha em um conflito a aceita, como faz `lrfront parse --glr`."
            ),
            Some(false) => tr!(
                locale,
                " No other choice at a conflict accepts it.",
                " Nenhuma outra escolha em um conflito a aceita."
            ),
            None => tr!(
                locale,
                " Another choice at a conflict might have accepted it.",
                " Outra escolha em um conflito poderia tê-la aceitado."
            ),
        };
        text
    }

    fn refusal(&self, automaton: &Automaton, locale: Locale) -> String {
        let grammar = automaton.grammar;
        let state = self.last().state;
        let position = self.last().position;
        let expected = match automaton.expected(state) {
            terminals if terminals.is_empty() => tr!(locale, "nothing", "nada"),
            terminals => choices(grammar, terminals, locale),
        };
        match self.words.get(position) {
            Some(Word { symbol: None, text, .. })
                if let Some(spaced) = grammar.spaced_out(text) =>
            {
                let word = clipped(text, 40);
                let spaced = clipped(&spaced, 80);
                tr!(
                    locale,
                    "Refused: `{word}` is not a terminal of the grammar; put spaces between the terminals: `{spaced}`.",
                    "Recusada: `{word}` não é um terminal da gramática; ponha espaços entre os terminais: `{spaced}`."
                )
            }
            Some(Word { symbol: None, text, .. }) => {
                let word = clipped(text, 40);
                let terminals = choices(grammar, grammar.input_terminals(), locale);
                tr!(
                    locale,
                    "Refused: `{word}` is not a terminal of the grammar; write {terminals}.",
                    "Recusada: `{word}` não é um terminal da gramática; escreva {terminals}."
                )
            }
            Some(Word { text, .. }) => {
                let number = position + 1;
                tr!(
                    locale,
                    "Refused at token {number}, `{text}`: state {state} expected {expected}.",
                    "Recusada no token {number}, `{text}`: o estado {state} esperava {expected}."
                )
            }
            None => tr!(
                locale,
                "Refused at the end of the input: state {state} expected {expected}.",
                "Recusada no fim da entrada: o estado {state} esperava {expected}."
            ),
        }
    }
}

fn choices(
    grammar: &Grammar,
    terminals: impl IntoIterator<Item = Symbol>,
    locale: Locale,
) -> String {
    locale.one_of_quoted(grammar.names(terminals.into_iter().take(MOST_CHOICES)))
}
