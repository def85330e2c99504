//! What a teacher is shown: the grade of a student's table.

mod grade;
mod messages;

pub use grade::GradeView;

// TRANSITIONAL
use crate::{
    classroom::Grade,
    locale::Locale,
    lr::Method,
    render::{Document, View},
};

// TRANSITIONAL
impl Grade<'_> {
    pub(crate) fn json(&self) -> serde_json::Value {
        serde_json::to_value(GradeView::new(self, self.locale)).expect("its keys are strings")
    }

    pub(crate) fn document(&self, _: Method, locale: Locale) -> Document {
        GradeView::new(self, locale).document(locale)
    }
}
