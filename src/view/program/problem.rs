//! Why a view is refused.

use crate::source::Span;

#[derive(Clone, Copy, Debug)]
pub(super) enum Problem {
    /// The view came to more than `limit` rows on reaching `span`.
    TooManyRows { span: Span, limit: usize },
    /// The node at `span` is more than `limit` levels down.
    TooDeep { span: Span, limit: usize },
}
