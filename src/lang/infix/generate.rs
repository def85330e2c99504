//! What the random programs of Imp and Expr share: expressions, indentation and nesting.

use fastrand::Rng;

use crate::lang::Recipe;

/// How a language writes its expressions.
#[derive(Debug)]
pub(crate) struct Spelling {
    /// The names that the preamble gives a number.
    pub variables: &'static [&'static str],
    pub operators: &'static [&'static str],
    pub comparisons: &'static [&'static str],
    pub logical: &'static [&'static str],
    pub has_minus_sign: bool,
}

pub(crate) struct Generator {
    pub random: Rng,
    out: String,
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

    fn choose<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(..choices.len())]
    }

    pub fn line(&mut self, text: &str) {
        self.out += &format!("{}{text}\n", "  ".repeat(self.depth));
    }

    /// A header line, and a few statements under it.
    pub fn block(&mut self, header: &str, statement: impl Fn(&mut Self)) {
        self.line(header);
        self.depth += 1;
        for _ in 0..self.random.u32(1..4) {
            statement(self);
        }
        self.depth -= 1;
    }

    pub fn variable(&mut self) -> &'static str {
        self.choose(self.spelling.variables)
    }

    /// A numeric expression, nested at most `depth` deep. It divides only by literals that are not zero.
    pub fn number(&mut self, depth: u32) -> String {
        // The first six choices have no operands.
        let choices = if depth == 0 { 6 } else { 20 };
        match self.random.u32(..choices) {
            0..3 => self.variable().to_owned(),
            3..6 => {
                let limit = self.choose(&[10, 100, 1000]);
                self.random.u32(..limit).to_string()
            }
            6 if self.spelling.has_minus_sign => format!("-{}", self.number(0)),
            6..9 => format!("({})", self.number(depth - 1)),
            9..11 => format!("{} / {}", self.number(depth - 1), self.random.u32(1..100)),
            _ => format!(
                "{} {} {}",
                self.number(depth - 1),
                self.choose(self.spelling.operators),
                self.number(depth - 1)
            ),
        }
    }

    /// A value for a variable. It divides what it takes from others, so none grows for ever.
    pub fn bounded(&mut self) -> String {
        let first = self.variable();
        let second = self.variable();
        let literal = self.random.u32(..1000);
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
            self.choose(self.spelling.comparisons),
            self.number(1)
        );
        match self.random.u32(..8) {
            0 => format!("not ({comparison})"),
            1 => format!(
                "{comparison} {} {}",
                self.choose(self.spelling.logical),
                self.choose(&["true", "false"])
            ),
            _ => comparison,
        }
    }
}
