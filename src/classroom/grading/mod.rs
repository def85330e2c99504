//! Marks a student's ACTION and GOTO table, whatever numbers it gives the states.
//!
//! | File | Job |
//! |---|---|
//! | `sheet` | Cuts CSV or Markdown into lines of cells |
//! | `columns`, `entry` | Read a column's title, and a cell |
//! | `numbering` | Knows which rule a number means |
//! | `answer` | Finds the table among those lines |
//! | `matching` | Decides which row is which state |
//! | `marking`, `mistake` | Compare each cell with the right one, and say why they differ |

mod answer;
mod columns;
mod entry;
mod marking;
mod matching;
mod mistake;
mod numbering;
mod sheet;

use answer::Answer;
use matching::Matching;
pub(crate) use mistake::{Mistake, MistakeKind, Reason, WrongCell};
pub(crate) use numbering::Numbering;

use crate::{
    diagnostic::{Describe, Diagnostic, Wording},
    locale::Locale,
    lr::Automaton,
    source::Source,
};

/// How a student's table compares with the right one. An *entry* is a cell that is not blank.
#[derive(Debug)]
pub struct Grade<'a> {
    automaton: &'a Automaton<'a>,
    marks: marking::Marks,
    numbering: Numbering,
}

/// Marks `answer`, an ACTION and GOTO table in CSV or Markdown, against the table of `automaton`.
/// The answer may number the states in any way, and the rules as the grammar's text does.
///
/// ```
/// use lrfront::{
///     Locale, Source, classroom,
///     grammar::{Grammar, ReadOptions},
///     lr::{Automaton, Method},
/// };
///
/// let grammar = Grammar::read(&Source::new("a.txt", "S -> a")?, &ReadOptions::default())?;
/// let automaton = Automaton::build(&grammar, Method::Slr, 100)?;
/// // State 7 should reduce under `$`.
/// let answer = Source::new("answer.csv", "state,a,$,S\n0,s7,,1\n1,,acc,\n7,,,\n")?;
/// let grade = classroom::grade(&automaton, &answer, Locale::English)?;
/// assert!(!grade.is_right());
/// assert_eq!((grade.right_entries(), grade.entries(), grade.mistake_count()), (3, 4, 1));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// `answer` has no table for the grammar. The diagnostic is in the language of `locale`.
pub fn grade<'a>(
    automaton: &'a Automaton<'a>,
    answer: &Source,
    locale: Locale,
) -> Result<Grade<'a>, Box<Diagnostic>> {
    let words = Wording { source: answer, locale };
    let graded_by = |numbering: Numbering| -> Result<Grade, Box<Diagnostic>> {
        let answer = Answer::read(automaton.grammar, answer.text(), &numbering)
            .map_err(|problem| problem.describe(&words))?;
        let marks = marking::mark(automaton, &answer, &Matching::best(automaton, &answer));
        Ok(Grade { automaton, marks, numbering })
    };
    let ours = graded_by(Numbering::default())?;
    let Some(written) = Numbering::as_written(automaton.grammar) else { return Ok(ours) };
    // A table that `lr table` printed has our numbers, and is right too.
    let theirs = graded_by(written)?;
    Ok(if ours.mistake_count() < theirs.mistake_count() { ours } else { theirs })
}

impl<'a> Grade<'a> {
    /// Whether the answer has no mistake.
    pub fn is_right(&self) -> bool {
        self.marks.mistakes.is_empty()
    }

    /// How many entries the right table has.
    pub fn entries(&self) -> usize {
        self.marks.entries
    }

    /// How many of those the answer has right.
    pub fn right_entries(&self) -> usize {
        self.marks.right_entries
    }

    /// How many cells are wrong, missing or extra. A whole missing or extra row counts once.
    pub fn mistake_count(&self) -> usize {
        self.marks.mistakes.len()
    }

    pub(crate) fn automaton(&self) -> &'a Automaton<'a> {
        self.automaton
    }

    pub(crate) fn mistakes(&self) -> &[Mistake] {
        &self.marks.mistakes
    }

    pub(crate) fn numbering(&self) -> &Numbering {
        &self.numbering
    }

    /// The student's number for each state that has a row.
    pub(crate) fn labels(&self) -> &[Option<u32>] {
        &self.marks.labels
    }
}
