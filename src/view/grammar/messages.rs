//! The words of the grammar views.

use std::{collections::BTreeMap, fmt};

use super::{NoSuchState, TooLarge, error::LargeView};
use crate::{
    grammar::{Grammar, Notation, RuleId, Symbol, convert::Loss},
    locale::{Locale, Phrase, messages, tr},
    lr::{
        Action, Ambiguity, Automaton, Cause, ConflictCounts, Explanation, LookaheadReason, Remedy,
        Resolution, spell_actions,
    },
};

// The titles of columns.
messages! {
    rule: "Rule", "Regra";
    nonterminal: "Nonterminal", "Não terminal";
    nullable: "Nullable", "Anulável";
    method: "Method", "Método";
    fits: "Fits", "Serve";
    states: "States", "Estados";
    conflicts: "Conflicts", "Conflitos";
    state_column: "state", "estado";
    state: "State", "Estado";
    token: "Token", "Token";
    outcome: "Outcome", "Resultado";
    stack: "Stack", "Pilha";
    input: "Input", "Entrada";
    action_column: "Action", "Ação";
    written_number: "As written", "No texto";
}

// A grammar.
messages! {
    read_by_characters:
        "Each character was read as a symbol. `--symbols words` reads whole words.",
        "Cada caractere foi lido como um símbolo. `--symbols words` lê palavras inteiras.";
    start_symbol: "Start symbol", "Símbolo inicial";
    terminals: "Terminals", "Terminais";
    nonterminals: "Nonterminals", "Não terminais";
    unreachable: "Unreachable from the start symbol", "Inalcançáveis a partir do símbolo inicial";
    unproductive:
        "Unproductive (they derive no sentence)",
        "Improdutivos (não derivam nenhuma sentença)";
    cyclic: "Cyclic (they derive themselves)", "Cíclicos (derivam a si mesmos)";
    raise_max_states:
        "limit-exceeded: raise --max-states to find out",
        "limit-exceeded: aumente --max-states para saber";
    is_ll1: "The grammar is LL(1).", "A gramática é LL(1).";
    is_not_ll1(count):
        "The grammar is not LL(1). Cells with several rules: {count}.",
        "A gramática não é LL(1). Células com várias regras: {count}.";
}

// How a grammar was read, and what may surprise in its verdicts.
messages! {
    token_rules: "Token rules", "Regras de tokens";
    line(number): "line {number}", "linha {number}";
    from_start(method, start): "{method}, from {start}", "{method}, a partir de {start}";
    expanded_for_lr:
        "These rules are expanded for the LR methods: repetition recurs on the left, and options are multiplied out.",
        "Estas regras estão expandidas para os métodos LR: a repetição recorre à esquerda, e as opções são multiplicadas.";
    expanded_for_ll1:
        "These rules are expanded for LL(1): repetition recurs on the right, and each option is a rule.",
        "Estas regras estão expandidas para LL(1): a repetição recorre à direita, e cada opção é uma regra.";
    ll1_has_own_expansion:
        "The LL(1) verdict is for another expansion, which recurs on the right; `--method ll1` shows it.",
        "O veredito LL(1) é de outra expansão, que recorre à direita; `--method ll1` a mostra.";
    follow_from_unreachable(nonterminal, terminal, unreachable):
        "`{terminal}` is in FOLLOW({nonterminal}) only because of the unreachable `{unreachable}`. The textbook's algorithm reads every rule; without those, LL(1) and SLR may have fewer conflicts.",
        "`{terminal}` só está em FOLLOW({nonterminal}) por causa de `{unreachable}`, inalcançável. O algoritmo do livro lê todas as regras; sem essas, LL(1) e SLR podem ter menos conflitos.";
    cyclic_without_clash(names):
        "The grammar is not LL(1), though no cell has two rules: it is cyclic, and left-recursive in `{names}`.",
        "A gramática não é LL(1), embora nenhuma célula tenha duas regras: ela é cíclica, e recursiva à esquerda em `{names}`.";
    left_recursive_without_clash(names):
        "The grammar is not LL(1), though no cell has two rules: it is left-recursive in `{names}`.",
        "A gramática não é LL(1), embora nenhuma célula tenha duas regras: ela é recursiva à esquerda em `{names}`.";
    lalr_diverges(prefix, terminal):
        "Precedence on a merged state takes away LR(1)'s action after `{prefix}`, on `{terminal}`. So LALR(1) may refuse what LR(1) accepts; use `--method lr1`.",
        "A precedência em um estado fundido tira a ação de LR(1) após `{prefix}`, com `{terminal}`. Logo LALR(1) pode recusar o que LR(1) aceita; use `--method lr1`.";
    cut_off_states(method, count):
        "Precedence leaves {count} of the {method} states with no way in. They keep their numbers, but their conflicts are not counted. Bison drops them.",
        "A precedência deixa {count} dos estados {method} sem entrada. Eles mantêm os seus números, mas os seus conflitos não são contados. O Bison os remove.";
    bison_drops_useless:
        "Bison drops the useless rules first, so it may count fewer states and conflicts.",
        "O Bison remove antes as regras inúteis, logo pode contar menos estados e conflitos.";
    lalrpop_refuses_conflicts:
        "the rules have LALR(1) conflicts, which LALRPOP refuses; `lr conflicts` on the result explains them",
        "as regras têm conflitos LALR(1), que o LALRPOP recusa; `lr conflicts` sobre o resultado os explica";
}

pub(super) fn notation(locale: Locale, notation: Notation) -> String {
    let title = notation.title();
    let name = notation.name();
    tr!(locale, "Notation: {title} (`--notation {name}`)", "Notação: {title} (`--notation {name}`)")
}

/// What a conversion to `target` leaves out.
pub(super) fn loss(locale: Locale, loss: Loss, target: &str) -> String {
    match loss {
        Loss::Precedence => tr!(
            locale,
            "{target} cannot say some of the precedences, so they are left out",
            "{target} não exprime algumas das precedências, que são omitidas"
        ),
        Loss::UnaryPrecedence => tr!(
            locale,
            "to keep every sentence in {target}, the unary operators bind tighter than the binary ones",
            "para manter todas as sentenças em {target}, os operadores unários têm precedência sobre os binários"
        ),
        Loss::TokenRules => tr!(
            locale,
            "the token rules are not written in {target}, so each token is only a name",
            "as regras de tokens não são escritas em {target}, logo cada token é só um nome"
        ),
        Loss::EndMarker => tr!(
            locale,
            "{target} has no name for the end of the input, so `$` is written as a terminal",
            "{target} não tem nome para o fim da entrada, logo `$` é escrito como um terminal"
        ),
    }
}

pub(super) fn yes_or_no(locale: Locale, is_so: bool) -> String {
    if is_so { tr!(locale, "yes", "sim") } else { tr!(locale, "no", "não") }
}

// An automaton.
messages! {
    state_heading(number): "State {number}", "Estado {number}";
    /// As wide as "closure", so that the items of all states line up.
    kernel: "kernel ", "núcleo";
    closure: "closure", "fecho";
    transition(name, target): "on {name} go to {target}", "com {name} vai para {target}";
    more_items(hidden): "and {hidden} more items", "e mais {hidden} itens";
    state_with_conflict(number): "{number}  conflict", "{number}  conflito";
}

/// One sentence on whether the grammar fits the automaton's method.
pub(super) fn verdict(locale: Locale, automaton: &Automaton) -> String {
    let method = automaton.method.title();
    let states = match automaton.len() {
        1 => tr!(locale, "1 state", "1 estado"),
        count => tr!(locale, "{count} states", "{count} estados"),
    };
    let counts = automaton.conflict_counts();
    if counts.total() > 0 {
        let ConflictCounts { shift_reduce, reduce_reduce } = counts;
        let conflicts = match counts.total() {
            1 => tr!(locale, "1 conflict", "1 conflito"),
            count => tr!(locale, "{count} conflicts", "{count} conflitos"),
        };
        tr!(
            locale,
            "The grammar is not {method}: {states}, {conflicts} ({shift_reduce} shift/reduce, {reduce_reduce} reduce/reduce).",
            "A gramática não é {method}: {states}, {conflicts} ({shift_reduce} shift/reduce, {reduce_reduce} reduce/reduce)."
        )
    } else if automaton.has_contested_cells() {
        tr!(
            locale,
            "{method}: {states}, and no conflict that precedence does not settle.",
            "{method}: {states}, e nenhum conflito que a precedência não resolva."
        )
    } else {
        tr!(
            locale,
            "The grammar is {method}: {states}, no conflict.",
            "A gramática é {method}: {states}, nenhum conflito."
        )
    }
}

/// The kinds of conflict have the same names in every locale.
pub(super) fn conflicts_by_kind(counts: ConflictCounts) -> String {
    let ConflictCounts { shift_reduce, reduce_reduce } = counts;
    match counts.total() {
        0 => "0".into(),
        total => format!("{total} ({shift_reduce} shift/reduce, {reduce_reduce} reduce/reduce)"),
    }
}

/// `shift 5`, `reduce by 2: S → 0 S` or `accept`.
pub(super) fn action(locale: Locale, grammar: &Grammar, action: Action) -> String {
    match action {
        Action::Shift(state) => tr!(locale, "shift {state}", "empilha {state}"),
        Action::Reduce(rule) => {
            let text = grammar.spell_rule(rule);
            tr!(locale, "reduce by {rule}: {text}", "reduz por {rule}: {text}")
        }
        Action::Accept => tr!(locale, "accept", "aceita"),
    }
}

// A trace.
messages! {
    tree_too_deep:
        "The tree is too deep to draw; `--format json` has it.",
        "A árvore é profunda demais para desenhar; `--format json` a contém.";
}

/// What a parser does at a cell that has these actions.
pub(crate) fn step(locale: Locale, grammar: &Grammar, actions: &[Action]) -> String {
    let Some(&first) = actions.first() else { return tr!(locale, "error", "erro") };
    let taken = action(locale, grammar, first);
    if actions.len() == 1 {
        return taken;
    }
    let cell = spell_actions(actions);
    if first.is_reduce() {
        tr!(
            locale,
            "{taken} (conflict {cell}: took the earlier rule)",
            "{taken} (conflito {cell}: escolheu a primeira regra)"
        )
    } else {
        tr!(
            locale,
            "{taken} (conflict {cell}: took the shift)",
            "{taken} (conflito {cell}: escolheu empilhar)"
        )
    }
}

// Conflicts.
messages! {
    conflict_heading(state, token, kind, cell):
        "State {state} on `{token}`: {kind} conflict ({cell})",
        "Estado {state} com `{token}`: conflito {kind} ({cell})";
    ambiguous(sentence):
        "The grammar is ambiguous: `{sentence}` has two trees, which part at the dot.",
        "A gramática é ambígua: `{sentence}` tem duas árvores, que divergem no ponto.";
    no_input_reaches(action):
        "{action}: no input reaches this state.",
        "{action}: nenhuma entrada chega a este estado.";
    right_in_sentence(action, start, sentence):
        "{action} is right after `{start}`, in the sentence `{sentence}`.",
        "{action} é a ação certa após `{start}`, na sentença `{sentence}`.";
    offered_in_vain(action, start):
        "{action} is offered after `{start}`, but no sentence was found that needs it.",
        "{action} é oferecida após `{start}`, mas não se achou sentença que precise dela.";
    more_conflicts(more):
        "There are {more} more; `--format json` has them all.",
        "Há mais {more}; `--format json` tem todos.";
    settled_by_precedence: "Settled by precedence", "Resolvidos por precedência";
}

/// Why a state reduces by `rule` under `terminal`.
pub(super) fn lookahead_reason(
    locale: Locale,
    grammar: &Grammar,
    rule: RuleId,
    terminal: Symbol,
    reason: LookaheadReason,
) -> String {
    let lhs = grammar.name(grammar[rule].lhs);
    let name = grammar.name(terminal);
    let because = |claim: String, cause: Cause| match cause {
        Cause::Unknown => claim,
        Cause::EndOfInput => tr!(
            locale,
            "{claim}, because `{lhs}` can end the input",
            "{claim}, porque `{lhs}` pode terminar a entrada"
        ),
        Cause::Directly(item) => {
            let text = grammar.spell_item(item);
            tr!(locale, "{claim}, because of `{text}`", "{claim}, por causa de `{text}`")
        }
        Cause::Through { item, outer } => {
            let text = grammar.spell_item(item);
            let outer = grammar.name(outer);
            tr!(
                locale,
                "{claim}, because of `{text}`, where `{outer}` can end in `{lhs}`",
                "{claim}, por causa de `{text}`, onde `{outer}` pode terminar em `{lhs}`"
            )
        }
    };
    match reason {
        LookaheadReason::NoLookahead => tr!(
            locale,
            "LR(0) reduces under every token, without looking ahead",
            "LR(0) reduz com qualquer token, sem olhar adiante"
        ),
        LookaheadReason::InFollow(cause) => because(
            tr!(locale, "`{name}` is in FOLLOW({lhs})", "`{name}` está em FOLLOW({lhs})"),
            cause,
        ),
        LookaheadReason::FollowsInState(cause) => because(
            tr!(
                locale,
                "`{name}` can follow `{lhs}` in this state",
                "`{name}` pode seguir `{lhs}` neste estado"
            ),
            cause,
        ),
    }
}

/// What can be done about a conflict.
pub(super) fn conclusion(locale: Locale, explanation: &Explanation) -> String {
    let search = match explanation.ambiguity {
        Ambiguity::Proved => {
            return tr!(
                locale,
                "No LR method removes an ambiguity. Rewrite the rules, or declare a precedence with `%left` or `%right`.",
                "Nenhum método LR remove uma ambiguidade. Reescreva as regras, ou declare uma precedência com `%left` ou `%right`."
            );
        }
        Ambiguity::RuledOut => tr!(
            locale,
            "No sentence has two trees that part here: the parser would need to look further ahead.",
            "Nenhuma sentença tem duas árvores que divergem aqui: o analisador precisaria olhar mais adiante."
        ),
        Ambiguity::Unknown => tr!(
            locale,
            "The search found no sentence with two trees within its budget; there may still be one. `--state` gives one state the whole budget.",
            "A busca não achou sentença com duas árvores dentro do seu limite; ainda pode existir uma. `--state` dá o limite todo a um só estado."
        ),
    };
    match explanation.remedy {
        Remedy::Method(method) => {
            let title = method.title();
            let key = method.name();
            tr!(
                locale,
                "{title} removes this conflict: try `--method {key}`.",
                "{title} remove este conflito: tente `--method {key}`."
            )
        }
        Remedy::None => tr!(
            locale,
            "No stronger method removes this conflict, not even LR(1). {search}",
            "Nenhum método mais forte remove este conflito, nem LR(1). {search}"
        ),
        Remedy::Unknown => tr!(
            locale,
            "The LR(1) automaton passes `--max-states`, so it is not known whether LR(1) removes this conflict. {search}",
            "O autômato LR(1) passa de `--max-states`; não se sabe se LR(1) remove este conflito. {search}"
        ),
    }
}

/// What precedence decided, and why.
pub(crate) fn resolution(locale: Locale, resolution: Resolution) -> &'static str {
    let phrase = match resolution {
        Resolution::TokenBindsTighter => {
            Phrase::new("shift: the token binds tighter", "empilha: o token tem maior precedência")
        }
        Resolution::RuleBindsTighter => {
            Phrase::new("reduce: the rule binds tighter", "reduz: a regra tem maior precedência")
        }
        Resolution::Left => {
            Phrase::new("reduce: same precedence, %left", "reduz: mesma precedência, %left")
        }
        Resolution::Right => {
            Phrase::new("shift: same precedence, %right", "empilha: mesma precedência, %right")
        }
        Resolution::Neither => {
            Phrase::new("error: same precedence, %nonassoc", "erro: mesma precedência, %nonassoc")
        }
    };
    phrase.in_locale(locale)
}

// The page.
messages! {
    language_tag: "en", "pt-BR";
    too_large_for_page(title, max_states):
        "{title} has more than {max_states} states, too many for this page.",
        "{title} tem mais de {max_states} estados, demais para esta página.";
}

/// The words of the page's template and scripts. Their file has the two locales side by side.
pub(super) fn page_words(locale: Locale) -> BTreeMap<String, String> {
    let pairs: BTreeMap<String, [String; 2]> =
        serde_json::from_str(include_str!("../../../web/words.json")).expect("valid JSON");
    let in_locale = |[english, portuguese]: [String; 2]| tr!(locale, "{english}", "{portuguese}");
    pairs.into_iter().map(|(key, pair)| (key, in_locale(pair))).collect()
}

impl NoSuchState {
    /// The cause and the fix.
    pub fn message(&self, locale: Locale) -> String {
        let last = self.last_state;
        tr!(locale, "`--state` must be from 0 to {last}", "`--state` deve ir de 0 a {last}")
    }
}

impl fmt::Display for NoSuchState {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message(Locale::English))
    }
}

impl TooLarge {
    /// The cause and the fix.
    pub fn message(&self, locale: Locale) -> String {
        let advice = match self.view {
            LargeView::Items => "`--state N`",
            LargeView::Table => "`--state N`, `--format csv`",
            LargeView::Diagram => "`lr items --state N`",
        };
        tr!(
            locale,
            "this view is too large to read; narrow it with {advice}",
            "esta visão é grande demais para ler; restrinja-a com {advice}"
        )
    }
}

impl fmt::Display for TooLarge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message(Locale::English))
    }
}
