//! The text being written, and the random choices behind it.

use std::{collections::VecDeque, fmt::Display};

use fastrand::Rng;

use crate::{
    lang::{
        Recipe,
        rpn::{dialect::Dialect, features::Feature},
    },
    runtime::value::Type,
};

pub(super) struct Generator {
    pub dialect: Dialect,
    /// See [`Recipe::plain`].
    pub plain: bool,
    /// A program with `(0 RES)` has no other `RES`, which would get a warning.
    pub has_only_zero_res: bool,
    pub random: Rng,
    pub out: String,
    /// The types of the latest results that are small enough for `RES` to use, latest first.
    pub recent: VecDeque<Option<Type>>,
}

impl Generator {
    pub(super) fn new(dialect: Dialect, recipe: &Recipe) -> Self {
        let zero_is_one = dialect.has(Feature::ResZero) && !dialect.has(Feature::ResFromZero);
        Self {
            dialect,
            plain: recipe.plain,
            has_only_zero_res: zero_is_one && recipe.seed % 2 == 1,
            random: Rng::with_seed(recipe.seed),
            out: String::new(),
            recent: VecDeque::new(),
        }
    }

    pub(super) fn choose<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(..choices.len())]
    }

    /// True now and then, if the dialect has the feature. If not, it spends no random choice.
    pub(super) fn uses(&mut self, feature: Feature) -> bool {
        self.dialect.has(feature) && self.random.u32(..3) == 0
    }

    /// A comment, with its line end.
    pub(super) fn comment(&self, text: &str) -> String {
        if self.dialect.has(Feature::StarComments) {
            format!("*{{ {text} }}*\n")
        } else {
            format!("# {text}\n")
        }
    }

    pub(super) fn word(&mut self, word: impl Display) {
        self.out += &format!("{word} ");
    }

    /// `(`, what `inside` writes, the word `last`, and `)`.
    pub(super) fn group(&mut self, last: &str, inside: impl FnOnce(&mut Self)) {
        self.out.push('(');
        inside(self);
        self.out += last;
        self.out.truncate(self.out.trim_end().len());
        self.out += ") ";
    }

    /// A branch or loop.
    pub(super) fn control(&mut self, keyword: &str, operands: impl FnOnce(&mut Self)) {
        // A compiler that reads the keyword first may read it nowhere else.
        if !self.dialect.has(Feature::PrefixControl) {
            return self.group(keyword, operands);
        }
        self.group("", |generator| {
            generator.word(keyword);
            operands(generator);
        });
    }

    /// `reusable` is the type of its result, if a later `RES` may use that.
    pub(super) fn end_statement(&mut self, reusable: Option<Type>) {
        self.out.pop();
        if !self.plain && self.random.u8(..) == 0 {
            self.out += &format!("  {}", self.comment("a comment"));
        } else {
            self.out.push('\n');
        }
        self.recent.push_front(reusable);
        self.recent.truncate(6);
    }
}
