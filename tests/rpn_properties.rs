//! Random RPN programs with stores under branches and loops, against a naive type checker and
//! against what running them prints.

use std::{collections::BTreeMap, fmt};

use fastrand::Rng;
use lrfront::{Code, Options, RunError, Source, Type};

enum Expr {
    Number(&'static str),
    Load(char),
    Store(Box<Expr>, char),
    /// An operator or keyword and its operands; `""` is a block.
    Form(&'static str, Vec<Expr>),
}

fn variable(random: &mut Rng) -> char {
    random.char('A'..='D')
}

fn number(random: &mut Rng, depth: u32) -> Expr {
    let below = depth.saturating_sub(1);
    match random.u32(..if depth == 0 { 4 } else { 16 }) {
        0 => Expr::Number(["1", "2", "3", "0.5"][random.usize(..4)]),
        1..4 => Expr::Load(variable(random)),
        4..9 => Expr::Store(number(random, below).into(), variable(random)),
        9..11 => Expr::Form(
            ["+", "-", "+", "-", "*"][random.usize(..5)],
            vec![number(random, below), number(random, below)],
        ),
        11 => Expr::Form("%", vec![number(random, below), Expr::Number("3")]),
        12 => Expr::Form(
            "if",
            vec![condition(random, below), number(random, below), number(random, below)],
        ),
        13 => Expr::Form("while", vec![condition(random, below), number(random, below)]),
        _ => Expr::Form("", vec![statement(random, below), number(random, below)]),
    }
}

fn condition(random: &mut Rng, depth: u32) -> Expr {
    Expr::Form(
        ["<", ">", "=="][random.usize(..3)],
        vec![number(random, depth / 2), number(random, 0)],
    )
}

fn statement(random: &mut Rng, depth: u32) -> Expr {
    match random.u32(..6) {
        0 => Expr::Form("if", vec![condition(random, depth), number(random, depth)]),
        1 => Expr::Form("for", vec![number(random, 0), number(random, depth)]),
        _ => number(random, depth),
    }
}

impl fmt::Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(text) => write!(f, "({text})"),
            Self::Load(name) => write!(f, "({name})"),
            Self::Store(value, name) => write!(f, "({value} {name})"),
            Self::Form(word, operands) => {
                write!(f, "({} {word})", operands.iter().map(Self::to_string).collect::<String>())
            }
        }
    }
}

/// Each variable that is stored on some path, and whether it is real.
type Environment = BTreeMap<char, bool>;

fn merge(into: &mut Environment, other: &Environment) {
    other.iter().for_each(|(&name, &is_real)| *into.entry(name).or_default() |= is_real);
}

/// The reference's rules, by recursion and copying. `None` at the first error.
fn type_of(expr: &Expr, env: &mut Environment) -> Option<Type> {
    let numeric = |is_real| if is_real { Type::Real } else { Type::Int };
    let (word, operands) = match expr {
        Expr::Number(text) => return Some(numeric(text.contains('.'))),
        Expr::Load(name) => return env.get(name).copied().map(numeric),
        Expr::Store(value, name) => {
            return type_of(value, env).inspect(|&ty| _ = env.insert(*name, ty == Type::Real));
        }
        Expr::Form(word, operands) => (*word, operands),
    };
    let top = env.clone();
    let first = type_of(&operands[0], env)?;
    let mut after_first = env.clone();
    let mut second = type_of(&operands[1], env)?;
    match word {
        "" => Some(second),
        "%" => (first == Type::Int).then_some(Type::Int),
        "+" | "-" | "*" => Some(numeric(first == Type::Real || second == Type::Real)),
        "if" => {
            let other = operands.get(2).map(|other| type_of(other, &mut after_first));
            merge(env, &after_first);
            other.map_or(Some(Type::Unit), |other| other.filter(|&other| other == second))
        }
        "while" | "for" => {
            let mut top = if word == "for" { after_first } else { top };
            loop {
                let before = top.clone();
                merge(&mut top, env);
                *env = top.clone();
                if word == "while" {
                    type_of(&operands[0], env)?;
                }
                let exit = env.clone();
                second = type_of(&operands[1], env)?;
                if top == before {
                    let mut again = top.clone();
                    merge(&mut again, env);
                    if again == top {
                        *env = exit;
                        return Some(if word == "for" { Type::Unit } else { second });
                    }
                }
            }
        }
        _ => Some(Type::Bool),
    }
}

fn printed_type(text: &str) -> Type {
    match text {
        "()" => Type::Unit,
        "true" | "false" => Type::Bool,
        _ if text.contains(['.', 'e', 'n']) => Type::Real,
        _ => Type::Int,
    }
}

#[test]
fn checking_agrees_with_the_naive_rules_and_with_running() {
    let mut well_typed = 0;
    let mut values_compared = 0;
    for seed in 0..6000 {
        let mut random = Rng::with_seed(seed);
        let mut program: Vec<_> =
            ('A'..='C').map(|name| Expr::Store(Expr::Number("1").into(), name)).collect();
        program
            .extend((0..3).map(|_| statement(&mut random, 4)).chain(('A'..='C').map(Expr::Load)));
        let text: String = program.iter().map(|statement| format!("{statement}\n")).collect();
        let source = Source::new("random.rpn", text.as_str()).unwrap();
        let analysis = lrfront::analyze(&source, &Options::default().max_steps(2000));
        let statements = analysis.statements();

        let mut env = Environment::new();
        let expected: Vec<_> =
            program.iter().map_while(|statement| type_of(statement, &mut env)).map(Some).collect();
        let found: Vec<_> =
            statements.iter().map(|statement| statement.ty()).take(expected.len()).collect();
        assert_eq!(found, expected, "seed {seed}:\n{text}");
        if analysis.has_errors() {
            continue;
        }

        well_typed += 1;
        let mut output = Vec::new();
        if let Err(RunError::Failed(error)) = analysis.run(&mut std::io::empty(), &mut output) {
            let was_warned = analysis.diagnostics().iter().any(|warning| {
                warning.code() == Code::MaybeUninitialized
                    && (warning.line(), warning.column()) == (error.line(), error.column())
            });
            assert!(
                was_warned || error.code() == Code::LimitExceeded,
                "seed {seed}: {error}\n{text}"
            );
        }
        for (statement, printed) in
            statements.iter().zip(String::from_utf8(output).unwrap().lines())
        {
            assert_eq!(statement.ty(), Some(printed_type(printed)), "seed {seed}:\n{text}");
            if let Some(known) = statement.value() {
                assert_eq!(known, printed, "seed {seed}:\n{text}");
                values_compared += 1;
            }
        }
    }
    assert!(
        well_typed > 1000 && values_compared > 5000,
        "{well_typed} programs, {values_compared} values"
    );
}
