//! Derivations, traces, reports and the table grader.

mod common;

use std::fs;

use common::{lrfront, lrfront_in};
use fastrand::Rng;
use serde_json::{Value, json};

#[test]
fn derivations_and_traces() {
    for (name, arguments, program) in [
        ("rpn", "derivation", "(3 X)\n(X 0.5 +)\n(10.0 3 /)\n(1 +)"),
        ("latex", "derivation --format latex --locale pt-BR", "(1 2 <)"),
        ("imp", "derivation --line 3", "int x;\nwhile x < 1 {\n  x := true;\n}"),
        ("expr", "derivation", "for i = 1 to 2 do x = i / 2; end"),
        (
            "evaluation",
            "derivation --evaluation",
            "for (int i; i < 1; i := i + 1) { print 1 / (1 - i); }\nprint 1 / (1 - 1);",
        ),
        ("trace", "trace", "int x := 1 + 2;"),
    ] {
        insta::assert_snapshot!(
            name,
            lrfront(&format!("show {arguments} -"), program).transcript()
        );
    }
}

#[test]
fn the_big_step_rules_compute_what_the_machine_prints() {
    for seed in 0..5 {
        let program = lrfront(&format!("generate --lang imp --size 3KB --seed {seed}"), "").stdout;
        let derivations = lrfront("show derivation --evaluation --format json -", &program).json();
        let steps: Vec<&Value> = derivations
            .as_array()
            .unwrap()
            .iter()
            .flat_map(|one| one["steps"].as_array().unwrap())
            .collect();
        let printed = steps.windows(2).filter(|pair| pair[1]["rule"] == "E-Print");
        let printed: String = printed
            .map(|pair| {
                format!("{}\n", pair[0]["claim"].as_str().unwrap().rsplit(' ').next().unwrap())
            })
            .collect();
        assert_eq!(printed, lrfront("run -", &program).stdout);
    }
}

#[test]
fn a_wrong_program_gets_the_courses_reports() {
    let folder = tempfile::tempdir().unwrap();
    let read = |name: &str| fs::read_to_string(folder.path().join(name)).unwrap();
    assert_eq!(
        lrfront_in(folder.path(), "report - --out pt --locale pt-BR", "(1 2 <)\n(1 +)\n(10.0 3 /)")
            .status,
        1
    );
    let trees: Value = serde_json::from_str(&read("pt/arvore_atribuida.json")).unwrap();
    let roots: Vec<_> = trees
        .as_array()
        .unwrap()
        .iter()
        .map(|root| ["tipo_vertice", "tipo_inferido", "valor", "linha"].map(|key| &root[key]))
        .collect();
    assert_eq!(
        json!(roots),
        json!([
            ["comparacao", "booleano", "true", 1],
            ["erro", null, null, 2],
            ["operacao", null, null, 3]
        ])
    );
    assert_eq!(trees[2]["filhos"][0]["tipo_inferido"], "real");
    assert!(
        read("pt/erros_semanticos.md")
            .contains("ERRO SEMÂNTICO [Linha 3]: Operador '/' requer operandos inteiros")
    );
    assert!(
        read("pt/julgamento_tipos.md").contains("real ≠ int")
            && read("pt/arvore_atribuida.md").contains("número 10.0")
    );
    assert!(read("pt/gramatica_atributos.md").contains("| \\| | real | real |"));

    assert_eq!(lrfront_in(folder.path(), "report - --out en --dialect promoting", "(1)").status, 0);
    assert!(
        read("en/attribute_grammar.md").contains("| \\| | int | real |")
            && !read("en/attribute_grammar.md").contains("T-For")
    );
    assert_eq!(lrfront_in(folder.path(), "report en/type_judgments.md --out en", "").status, 2);
}

const GRAMMAR: &str = "examples/expression.grammar --method slr";

/// The right table, with its states renumbered and its rows shuffled.
fn renumbered(random: &mut Rng) -> Vec<Vec<String>> {
    let csv = lrfront(&format!("lr table {GRAMMAR} --format csv"), "").stdout;
    let mut rows: Vec<Vec<String>> =
        csv.lines().map(|line| line.split(',').map(String::from).collect()).collect();
    let mut numbers: Vec<usize> = (0..rows.len() - 1).collect();
    random.shuffle(&mut numbers);
    for cell in rows[1..].iter_mut().flatten() {
        if let Ok(state) = cell.trim_start_matches('s').parse::<usize>() {
            *cell = format!("{}{}", if cell.starts_with('s') { "s" } else { "" }, numbers[state]);
        }
    }
    random.shuffle(&mut rows[1..]);
    rows
}

fn grade(answer: impl AsRef<[u8]>) -> common::Ran {
    lrfront(&format!("lr grade {GRAMMAR} --answer - --format json"), answer)
}

fn joined(rows: &[Vec<String>], separator: &str) -> String {
    rows.iter().map(|row| row.join(separator) + "\n").collect()
}

#[test]
fn any_numbering_is_right_and_one_slip_is_one_mistake() {
    let mut random = Rng::with_seed(3);
    for _ in 0..150 {
        let mut rows = renumbered(&mut random);
        assert_eq!(grade(joined(&rows, ",")).status, 0, "{rows:?}");
        let (row, column) = std::iter::repeat_with(|| (random.usize(1..13), random.usize(1..10)))
            .find(|&(row, column)| !rows[row][column].is_empty())
            .unwrap();
        let slip = match &*rows[row][column] {
            _ if random.u32(..4) == 0 => String::new(),
            _ => format!("{}{}", if column < 7 { "s" } else { "" }, random.usize(..12)),
        };
        if std::mem::replace(&mut rows[row][column], slip.clone()) != slip {
            let mistakes = &grade(joined(&rows, ",")).json()["mistakes"];
            let places: Vec<_> = mistakes
                .as_array()
                .unwrap()
                .iter()
                .map(|mistake| [&mistake["state"], &mistake["symbol"]])
                .collect();
            assert_eq!(
                json!(places),
                json!([[rows[row][0], rows[0][column]]]),
                "{}",
                joined(&rows, ",")
            );
        }
    }
}

#[test]
fn a_table_as_a_spreadsheet_or_markdown_has_it() {
    let rows = renumbered(&mut Rng::with_seed(1));
    let excel = format!(
        "\u{feff}Minha tabela;;\r\n;AÇÃO;;;;;;DESVIO\r\n{}",
        joined(&rows, ";").replace(";s", ";E").replace("acc", "Aceita").replace('+', "'+")
    );
    let markdown = lrfront(&format!("lr table {GRAMMAR} --format markdown"), "").stdout;
    for answer in [
        excel.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        joined(&rows, "\t").into_bytes(),
        markdown.into_bytes(),
    ] {
        assert_eq!(grade(answer).json()["mistakes"], json!([]));
    }
    assert!(grade("no table here").stderr.contains("error[invalid-table]"));
    insta::assert_snapshot!(
        lrfront(
            "lr grade examples/exam.grammar --method slr --answer examples/exam-answer.csv",
            ""
        )
        .transcript()
    );
}
