//! What the random programs of Imp and Expr share: expressions, indentation and nesting.

use fastrand::Rng;

use crate::lang::Recipe;

/// How a language writes its expressions.
#[derive(Debug)]
pub(crate) struct Spelling {
    pub ints: &'static [&'static str],
    pub operators: &'static [&'static str],
    pub comparisons: &'static [&'static str],
    pub logical: &'static [&'static str],
    pub has_minus_sign: bool,
}

pub(crate) struct Generator {
    pub random: Rng,
    pub out: String,
    /// How many blocks are open.
    pub depth: usize,
    spelling: &'static Spelling,
}

impl Generator {
    /// Writes `preamble`, and then statements until the size is reached.
    pub fn program(
        recipe: &Recipe,
        spelling: &'static Spelling,
        preamble: String,
        statement: impl Fn(&mut Self),
    ) -> String {
        let mut generator =
            Self { random: Rng::with_seed(recipe.seed), out: preamble, depth: 0, spelling };
        while generator.out.len() < recipe.bytes {
            statement(&mut generator);
        }
        generator.out
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(..choices.len())]
    }

    pub fn line(&mut self, text: &str) {
        self.out += &format!("{}{text}\n", "  ".repeat(self.depth));
    }

    /// A header line, and a few statements under it.
    pub fn block(&mut self, header: &str, statement: impl Fn(&mut Self)) {
        self.line(header);
        self.depth += 1;
        (0..self.random.u32(1..4)).for_each(|_| statement(self));
        self.depth -= 1;
    }

    pub fn variable(&mut self) -> &'static str {
        self.pick(self.spelling.ints)
    }

    /// A numeric expression. It divides only by literals that are not zero.
    pub fn number(&mut self, depth: u32) -> String {
        match self.random.u32(..if depth == 0 { 6 } else { 20 }) {
            0..3 => self.variable().to_owned(),
            3..6 => {
                let limit = self.pick(&[10, 100, 1000]);
                self.random.u32(..limit).to_string()
            }
            6 if self.spelling.has_minus_sign => format!("-{}", self.number(0)),
            6..9 => format!("({})", self.number(depth - 1)),
            9..11 => format!("{} / {}", self.number(depth - 1), self.random.u32(1..100)),
            _ => format!(
                "{} {} {}",
                self.number(depth - 1),
                self.pick(self.spelling.operators),
                self.number(depth - 1)
            ),
        }
    }

    /// A value for a variable: the mean of some others and a literal, so that none grows for ever.
    pub fn bounded(&mut self) -> String {
        let (first, second, literal) = (self.variable(), self.variable(), self.random.u32(..1000));
        match self.random.u32(..3) {
            0 => literal.to_string(),
            1 => format!("({first} + {second} + {literal}) / 3"),
            _ => format!("{first} / 2 - {second} / 4 + {literal}"),
        }
    }

    pub fn condition(&mut self) -> String {
        let comparison = format!(
            "{} {} {}",
            self.number(1),
            self.pick(self.spelling.comparisons),
            self.number(1)
        );
        match self.random.u32(..8) {
            0 => format!("not ({comparison})"),
            1 => format!(
                "{comparison} {} {}",
                self.pick(self.spelling.logical),
                self.pick(&["true", "false"])
            ),
            _ => comparison,
        }
    }
}
