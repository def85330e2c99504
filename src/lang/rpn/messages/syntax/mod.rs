//! The words of each [`SyntaxProblem`].

mod forms;
mod frame;
mod parentheses;
mod tokens;
mod too_few;
mod too_many;

use crate::{
    diagnostic::{Describe, Diagnostic, Wording},
    lang::rpn::malformed::SyntaxProblem,
};

impl Describe for SyntaxProblem {
    fn describe(self, words: &Wording) -> Diagnostic {
        match self {
            Self::UnclosedComment { mark } => tokens::unclosed_comment(words, mark),
            Self::CommentNotInDialect { mark, missing } => {
                tokens::comment_not_in_dialect(words, mark, missing)
            }
            Self::Habit { habit, advice } => tokens::habit(words, habit, advice),
            Self::InvalidNumber { word, advice } => tokens::invalid_number(words, word, advice),
            Self::InvalidName { word, advice } => tokens::invalid_name(words, word, advice),
            Self::InvalidCharacter { character, advice } => {
                tokens::invalid_character(words, character, advice)
            }

            Self::Unclosed { open, end, comment_hides_close } => {
                parentheses::unclosed(words, open, end, comment_hides_close)
            }
            Self::Unopened { text } => parentheses::unopened(words, text),
            Self::MissingOpen { text } => parentheses::missing_open(words, text),
            Self::OutsideParentheses { text, at, advice } => {
                parentheses::outside(words, text, at, advice)
            }
            Self::Mismatched { open, close, expected } => {
                parentheses::mismatched(words, open, close, expected)
            }
            Self::EmptyGroup { group } => parentheses::empty(words, group),

            Self::MissingOperand { operator, needed, found, advice } => {
                too_few::missing_operand(words, operator, needed, &found, advice)
            }
            Self::OperatorNotLast { operator, operands, is_prefix } => {
                too_few::operator_not_last(words, operator, &operands, is_prefix)
            }
            Self::CounterNeedsPrefix { keyword } => too_few::counter_needs_prefix(words, keyword),
            Self::WrongPrefix { keyword, found } => too_few::wrong_prefix(words, keyword, found),

            Self::MissingOperator { close, count, unused, advice } => {
                too_many::missing_operator(words, close, count, unused, advice)
            }
            Self::SwappedStore { name, value } => too_many::swapped_store(words, name, value),
            Self::UnknownKeyword { word, hint } => too_many::unknown_keyword(words, word, hint),

            Self::KeywordNotInDialect { keyword, dialect, others } => {
                forms::keyword_not_in_dialect(words, keyword, dialect, &others)
            }
            Self::BlockNotInDialect { block, dialect, others } => {
                forms::block_not_in_dialect(words, block, dialect, &others)
            }
            Self::Malformed { statement } => forms::malformed(words, statement),

            Self::StartNotFirst { mark, is_repeated } => {
                frame::start_not_first(words, mark, is_repeated)
            }
            Self::MissingStart { first } => frame::missing_start(words, first),
            Self::MissingEnd { last } => frame::missing_end(words, last),
            Self::TextAfterEnd { extra, end } => frame::text_after_end(words, extra, end),
            Self::MisplacedMark { mark } => frame::misplaced_mark(words, mark),
        }
    }
}
