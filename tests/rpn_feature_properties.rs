//! Random programs with the features' loops and logic, each in a random spelling, against a naive
//! interpreter.

use std::collections::BTreeMap;

use fastrand::Rng;
use lrfront::{Language, Options, Source};

enum Expr {
    Int(i64),
    Bool(bool),
    Load(char),
    Store(Box<Expr>, char),
    /// `(FOR first last NAME body)`
    Count(Vec<Expr>, char),
    /// An operator or keyword and its operands. `range` and `steps` are the two long `for`s.
    Form(&'static str, Vec<Expr>),
}

fn int(random: &mut Rng, depth: u32) -> Expr {
    let below = depth.saturating_sub(1);
    match random.u32(..if depth == 0 { 4 } else { 12 }) {
        0 | 1 => Expr::Int(random.i64(-3..6)),
        2 | 3 => Expr::Load(random.char('A'..='C')),
        4..7 => Expr::Store(int(random, below).into(), random.char('A'..='C')),
        7 | 8 => {
            Expr::Form(["+", "-"][random.usize(..2)], vec![int(random, below), int(random, below)])
        }
        9 => {
            Expr::Form("IF", vec![condition(random, below), int(random, below), int(random, below)])
        }
        _ => Expr::Form("block", vec![statement(random, below), int(random, below)]),
    }
}

fn condition(random: &mut Rng, depth: u32) -> Expr {
    let below = depth.saturating_sub(1);
    match random.u32(..if depth == 0 { 5 } else { 9 }) {
        0 => Expr::Bool(random.bool()),
        1 => Expr::Load('F'),
        2..5 => Expr::Form("<", vec![int(random, below), int(random, 0)]),
        5 => Expr::Form("NOT", vec![condition(random, below)]),
        6 => Expr::Store(condition(random, below).into(), 'F'),
        _ => Expr::Form(
            ["AND", "OR"][random.usize(..2)],
            vec![condition(random, below), condition(random, below)],
        ),
    }
}

fn statement(random: &mut Rng, depth: u32) -> Expr {
    let mut part = || int(random, depth);
    let [first, second, body] = [part(), part(), part()];
    match random.u32(..8) {
        0 => Expr::Form("range", vec![first, second, int(random, 0), body]),
        1 => Expr::Form("steps", vec![first, condition(random, depth), second, body]),
        2 => Expr::Count(vec![first, second, body], random.char('A'..='C')),
        3 => Expr::Form("WHILE", vec![condition(random, depth), first, body]),
        _ => body,
    }
}

fn spell(expr: &Expr, random: &mut Rng) -> String {
    let mut all = |operands: &[Expr]| {
        operands.iter().map(|operand| spell(operand, random)).collect::<Vec<_>>()
    };
    let spellings = match expr {
        Expr::Int(value) => vec![format!("({value})")],
        Expr::Bool(value) => vec![format!("({value})"), format!("({value})").to_uppercase()],
        Expr::Load(name) => vec![format!("({name})"), format!("({name} MEM)")],
        Expr::Store(value, name) => {
            let value = spell(value, random);
            vec![
                format!("({value} {name})"),
                format!("({value} {name} MEM)"),
                format!("({value} MEM {name})"),
            ]
        }
        Expr::Count(operands, name) => {
            let operands = all(operands);
            vec![format!("(FOR {} {name} {})", operands[..2].concat(), operands[2])]
        }
        Expr::Form(word, operands) => {
            let operands = all(operands).concat();
            let either_end =
                |word| vec![format!("({operands} {word})"), format!("({word} {operands})")];
            match *word {
                "block" => vec![
                    format!("({operands})"),
                    format!("({{{operands}}})"),
                    format!("({operands} SEQ)"),
                ],
                "range" | "steps" => either_end("FOR"),
                "IF" => [either_end("IF"), either_end("IFELSE")].concat(),
                "WHILE" => either_end("WHILE"),
                _ => vec![format!("({operands} {word})")],
            }
        }
    };
    random.choice(spellings).unwrap()
}

#[derive(Default)]
struct Machine {
    /// A bool is 0 or 1, and a variable with no value is 0.
    variables: BTreeMap<char, i64>,
    steps: u32,
}

impl Machine {
    /// `None` if the program runs too long, or its numbers grow too large.
    fn run(&mut self, expr: &Expr) -> Option<i64> {
        self.steps = Some(self.steps + 1).filter(|&steps| steps < 2000)?;
        let (word, operands) = match expr {
            Expr::Int(value) => return Some(*value),
            Expr::Bool(value) => return Some(i64::from(*value)),
            Expr::Load(name) => return Some(self.variables.get(name).copied().unwrap_or(0)),
            Expr::Store(value, name) => {
                return self.run(value).inspect(|&value| _ = self.variables.insert(*name, value));
            }
            Expr::Count(operands, name) => {
                let first = self.run(&operands[0])?;
                let last = self.run(&operands[1])?;
                self.variables.insert(*name, first);
                for value in first..=last {
                    self.variables.insert(*name, value);
                    self.run(&operands[2])?;
                }
                return Some(0);
            }
            Expr::Form(word, operands) => (*word, operands),
        };
        let mut operand = |place: usize| self.run(&operands[place]);
        let first = operand(0)?;
        Some(match word {
            "+" => first.checked_add(operand(1)?)?,
            "-" => first.checked_sub(operand(1)?)?,
            "<" => i64::from(first < operand(1)?),
            "NOT" => 1 - first,
            "AND" => first & operand(1)?,
            "OR" => first | operand(1)?,
            "IF" => operand(if first == 1 { 1 } else { 2 })?,
            "block" => operand(1)?,
            "WHILE" => {
                let mut holds = first;
                let mut last = 0;
                while holds == 1 {
                    operand(1)?;
                    last = operand(2)?;
                    holds = operand(0)?;
                }
                last
            }
            "steps" => {
                while operand(1)? == 1 {
                    operand(3)?;
                    operand(2)?;
                }
                0
            }
            _ => {
                let mut next = first;
                let last = operand(1)?;
                let step = operand(2)?;
                while step == 0 || step > 0 && next <= last || step < 0 && next >= last {
                    operand(3)?;
                    next = next.checked_add(step)?;
                }
                0
            }
        })
    }
}

#[test]
fn every_spelling_runs_as_a_naive_interpreter_does_and_known_values_are_right() {
    let rpn = Language::from_name("rpn").unwrap();
    let asked = ["prefix-control", "unset-zero", "mem-word"].map(|name| rpn.feature(name).unwrap());
    let options = asked.into_iter().fold(Options::default(), Options::with).max_steps(100_000);
    let mut programs = 0;
    let mut known_values = 0;
    for seed in 0..3000 {
        let mut random = Rng::with_seed(seed);
        let mut program = vec![Expr::Store(Expr::Bool(true).into(), 'F')];
        program.extend(
            (0..3).map(|_| statement(&mut random, 3)).chain("ABCF".chars().map(Expr::Load)),
        );
        let mut machine = Machine::default();
        let expected: Option<Vec<_>> =
            program.iter().map(|statement| machine.run(statement)).collect();
        let Some(expected) = expected else { continue };

        let text: String =
            program.iter().map(|statement| spell(statement, &mut random) + "\n").collect();
        let source = Source::new("random.rpn", text.as_str()).unwrap();
        let analysis = lrfront::analyze(&source, &options);
        let mut output = Vec::new();
        let ended = analysis.run(&mut std::io::empty(), &mut output);
        assert!(ended.is_ok(), "seed {seed}: {:?}\n{text}", analysis.diagnostics());
        let output = String::from_utf8(output).unwrap();
        let as_int = |line: &str| line.parse().unwrap_or(i64::from(line == "true"));
        assert_eq!(
            output.lines().map(as_int).collect::<Vec<_>>(),
            expected,
            "seed {seed}:\n{text}"
        );
        for (known, printed) in
            analysis.statements().iter().map(|node| node.value()).zip(output.lines())
        {
            assert!(known.as_ref().is_none_or(|known| known == printed), "seed {seed}:\n{text}");
            known_values += usize::from(known.is_some());
        }
        programs += 1;
    }
    assert!(programs > 800 && known_values > 2500, "{programs} programs, {known_values} values");
}
