//! The words of a run of suites.

use crate::{
    locale::{Locale, messages, tr},
    suite::{Exit, PartKind, Status, Verdict},
};

messages! {
    failed: "FAIL", "FALHOU";
    updated: "UPDATED", "ATUALIZADO";
    verdict: "verdict", "veredito";
    diff_heading(section): "{section} (- expected, + actual)", "{section} (- esperado, + obtido)";
    note(text): "note: {text}", "nota: {text}";
    accepted: "accepted", "aceito";
    refused: "refused", "recusado";
    a_verdict: "accepted or refused", "aceito ou recusado";
    gave_up: "stopped at a limit", "interrompido em um limite";

    grammar_coverage(name, reached_rules, rules, reached_states, states):
        "{name}: {reached_rules}/{rules} productions, {reached_states}/{states} states",
        "{name}: {reached_rules}/{rules} produções, {reached_states}/{states} estados";
    missed_production: "Missed production", "Produção não alcançada";
    shortest_input: "A shortest input", "Uma entrada mínima";
    line: "Line", "Linha";
    not_reached: "Not reached", "Não alcançado";
    no_sentence: "(no sentence uses it)", "(nenhuma sentença a usa)";
    code_coverage(reached, all):
        "{reached}/{all} diagnostic codes", "{reached}/{all} códigos de diagnóstico";
    missed_codes(names): "; missed: {names}", "; faltam: {names}";
}

pub(super) fn expected_exit(locale: Locale, verdict: Verdict) -> String {
    match verdict {
        Verdict::Accepted => tr!(locale, "accepted: exit status 0", "aceito: código de saída 0"),
        Verdict::Refused => tr!(
            locale,
            "refused: an exit status other than 0",
            "recusado: um código de saída diferente de 0"
        ),
    }
}

pub(super) fn exit(locale: Locale, exit: &Exit) -> String {
    match exit {
        Exit::Status(code) => tr!(locale, "exit status {code}", "código de saída {code}"),
        Exit::Crashed(how) => tr!(locale, "crashed: {how}", "abortou: {how}"),
        Exit::TimedOut(limit) => tr!(
            locale,
            "timed out: stopped at the time limit of {limit:?}",
            "tempo esgotado: interrompido no limite de {limit:?}"
        ),
        Exit::PrintedTooMuch(bytes) => {
            let size = bytes >> 20;
            tr!(
                locale,
                "stopped after printing {size} MiB",
                "interrompido depois de imprimir {size} MiB"
            )
        }
    }
}

/// `2 skipped`
pub(super) fn cases(locale: Locale, count: usize, status: Status) -> String {
    match (status, count) {
        (Status::Passed, 1) => tr!(locale, "1 passed", "1 passou"),
        (Status::Passed, _) => tr!(locale, "{count} passed", "{count} passaram"),
        (Status::Failed, 1) => tr!(locale, "1 failed", "1 falhou"),
        (Status::Failed, _) => tr!(locale, "{count} failed", "{count} falharam"),
        (Status::Skipped, 1) => tr!(locale, "1 skipped", "1 ignorado"),
        (Status::Skipped, _) => tr!(locale, "{count} skipped", "{count} ignorados"),
        (Status::Updated, 1) => tr!(locale, "1 updated", "1 atualizado"),
        (Status::Updated, _) => tr!(locale, "{count} updated", "{count} atualizados"),
    }
}

pub(super) fn malformed_suites(locale: Locale, count: usize) -> String {
    match count {
        1 => tr!(locale, "1 malformed", "1 suíte malformada"),
        _ => tr!(locale, "{count} malformed", "{count} suítes malformadas"),
    }
}

pub(super) fn part(locale: Locale, kind: PartKind) -> String {
    match kind {
        PartKind::Rule => tr!(locale, "rule", "regra"),
        PartKind::Alternative => tr!(locale, "alternative", "alternativa"),
        PartKind::Token => tr!(locale, "token", "token"),
    }
}
