//! Chooses the dialect and features of a program that names no dialect.

use super::survey::Survey;
use crate::{
    diagnostic::Reporter,
    lang::{
        Goal, Reading, Variant,
        rpn::{
            analysed::Analysed,
            dialect::Dialect,
            features::{Feature, keyword_bits},
        },
    },
    runtime::value::Types,
    source::Source,
};

/// A program that has no error as it was `asked` for keeps that meaning, and takes one pass.
/// Any other gets what it shows.
pub(in crate::lang::rpn) fn analyze<'s>(
    asked: Variant,
    goal: Goal,
    report: &mut Reporter<'s>,
) -> Reading<'s> {
    if (asked.features & Feature::showable()).is_empty() {
        report.begin_pass();
        if let Some(mut program) = Analysed::if_flawless(strict(asked), goal, report) {
            program.attributor.dialect = Dialect::of(asked);
            return (asked, Box::new(program));
        }
        report.discard_pass();
    }
    let variant = shown_variant(asked, report.source);
    (variant, Box::new(Analysed::new(variant, goal, report)))
}

/// `unset-zero` would let any keyword pass for a variable.
fn strict(variant: Variant) -> Variant {
    Variant { features: variant.features - Feature::UnsetZero.into(), ..variant }
}

fn shown_variant(asked: Variant, source: &Source) -> Variant {
    let mut survey = Survey::of(source.text(), asked.features, 0);
    let mut keywords_as_names = 0;
    if let Some(needed) = survey.keyword_stores
        && !survey.starts_with_frame
    {
        keywords_as_names = keywords_holding_numbers(survey.variant(asked).with(needed), source);
        if keywords_as_names != 0 {
            survey = Survey::of(source.text(), asked.features, keywords_as_names);
        }
    }
    Variant { keywords_as_names, ..survey.variant(asked) }
}

/// The keywords that get a number stored in them, when all are read as names. Only the types can
/// tell the store in `(N NOT)` from the negation in `(OK NOT)`.
fn keywords_holding_numbers(variant: Variant, source: &Source) -> u32 {
    let variant = Variant { keywords_as_names: u32::MAX, ..strict(variant) };
    let mut silent = Reporter::new(source, Default::default(), Some(0));
    let program = Analysed::new(variant, Goal::Attributes, &mut silent);
    let mut keywords = 0;
    for variable in program.attributor.variables.values() {
        if variable.attributes.types().meets(Types::NUMBER)
            && let Some(name) = variable.stored_name(source)
        {
            keywords |= keyword_bits(source.slice(name).as_bytes());
        }
    }
    keywords
}
