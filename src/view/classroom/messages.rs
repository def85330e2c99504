//! The words of a grade.

use crate::locale::messages;

messages! {
    all_right(title, right, cells): "The {title} table is right: {right} of {cells} entries.",
        "A tabela {title} está correta: {right} de {cells} entradas.";
    some_right(mistakes, title, right, cells):
        "{mistakes}; {right} of the {cells} entries of the {title} table are right.",
        "{mistakes}; {right} das {cells} entradas da tabela {title} estão corretas.";
    one_mistake: "1 mistake", "1 erro";
    mistakes(count): "{count} mistakes", "{count} erros";

    // Where a mistake is, and what it is.
    state(state): "State {state}", "Estado {state}";
    missing_row: "missing", "falta";
    extra_row: "extra", "sobra";
    wrong_cell(found, expected): "wrong, `{found}` should be `{expected}`",
        "errado, `{found}` deveria ser `{expected}`";
    missing_cell(expected): "missing `{expected}`", "falta `{expected}`";
    extra_cell(found): "extra `{found}`", "sobra `{found}`";

    // Why a row or a column is wrong.
    no_row_for(kernel, prefix): "no row is the state of {kernel}, reached after `{prefix}`",
        "nenhuma linha é o estado de {kernel}, alcançado após `{prefix}`";
    no_state_for_row: "this row matches no state of the automaton",
        "esta linha não corresponde a nenhum estado do autômato";
    unknown_column(column): "`{column}` is not a symbol of the grammar",
        "`{column}` não é um símbolo da gramática";

    // Why a cell should have an action.
    calls_for_shift(item, name, kernel):
        "`{item}` has the dot before `{name}`, which leads to the state of {kernel}",
        "`{item}` tem o ponto antes de `{name}`, o que leva ao estado de {kernel}";
    calls_for_accept(item): "`{item}` accepts under `$`", "`{item}` aceita com `$`";
    calls_for_reduction(item, reason): "`{item}` is complete, and {reason}",
        "`{item}` está completo, e {reason}";

    // Why a cell should not have an entry.
    precedence_says(outcome): "precedence says {outcome}", "a precedência diz {outcome}";
    unreadable: "write ACTION as `s5`, `r2` or `acc`, and GOTO as `5`",
        "escreva ACTION como `s5`, `r2` ou `acc`, e GOTO como `5`";
    no_transition(name): "no item of this state has the dot before `{name}`",
        "nenhum item deste estado tem o ponto antes de `{name}`";
    cannot_accept: "only the state after the start symbol accepts, and only under `$`",
        "só aceita o estado após o símbolo inicial, e só com `$`";
    not_in_follow(name, lhs): "`{name}` is not in FOLLOW({lhs})",
        "`{name}` não está em FOLLOW({lhs})";
    not_a_lookahead(name, lhs): "`{name}` cannot follow `{lhs}` in this state",
        "`{name}` não pode seguir `{lhs}` neste estado";
    not_complete(rule): "no item of this state completes rule {rule}",
        "nenhum item deste estado completa a regra {rule}";
}
