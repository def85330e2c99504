//! Speed: the attributes of a binary operator on ordinary numbers, with no branch on the operator,
//! on the types, or on whether the operands are constants. The processor guesses each of those badly.
//!
//! It does every operation, on reals, and a table says which result to keep. That is exact for small
//! ints too. The table is filled in from the language's typing rule. Whatever is rare, such as a power,
//! a zero divisor or a large int, is left to that rule.

use std::{array::from_fn, cmp::Ordering};

use strum::VariantArray;

use super::Attributes;
use crate::runtime::value::{Operator, Types};

/// An int is small if it is less than this, and no less than its negative. A product then has 51 bits.
const SMALL: u64 = 1 << 25;
/// The reals near this one are the whole numbers. So to add it rounds a real, and leaves that as an int
/// in the low bits.
const SHIFTER: f64 = (3u64 << 51) as f64;
/// A quotient of small ints that is not whole is at least `1 / SMALL` from being so. Less this, it
/// rounds to its floor.
const NEARLY_HALF: f64 = 0.5 - 0.5 / SMALL as f64;

/// By the index `(left <= right) + 2 * (left >= right)`.
const ORDERS: [Option<Ordering>; 4] =
    [None, Some(Ordering::Less), Some(Ordering::Greater), Some(Ordering::Equal)];

/// The results that are always computed, in order.
#[derive(Clone, Copy, Debug)]
enum Lane {
    Sum,
    Difference,
    Product,
    Quotient,
    Floor,
    Remainder,
    Truth,
}

/// Turns the bits of a constant into a real and back, by the same steps whatever its type.
#[derive(Clone, Copy, Debug)]
struct Coding {
    /// `SHIFTER`, or 0 for a real.
    shifter: f64,
    /// The bits that a small int, plus `SMALL`, does not have.
    too_large: u64,
}

impl Coding {
    fn of(types: Types) -> Self {
        match types {
            Types::REAL => Self { shifter: 0.0, too_large: 0 },
            _ => Self { shifter: SHIFTER, too_large: !(2 * SMALL - 1) },
        }
    }

    #[inline(always)]
    fn decode(self, bits: u64) -> Option<f64> {
        let real = f64::from_bits(bits.wrapping_add(self.shifter.to_bits())) - self.shifter;
        (bits.wrapping_add(SMALL) & self.too_large == 0).then_some(real)
    }

    #[inline(always)]
    fn encode(self, real: f64) -> u64 {
        // `real + 0.0` would lose the sign of a zero.
        (real - (0.0 - self.shifter)).to_bits().wrapping_sub(self.shifter.to_bits())
    }
}

/// What an operator does to one pair of types.
#[derive(Clone, Copy, Debug)]
#[repr(align(64))]
struct Plan {
    left: Coding,
    right: Coding,
    result: Coding,
    types: Types,
    lane: Lane,
    /// 0 for a division.
    takes_zero: u8,
    /// For a comparison, whether it holds in each of `ORDERS`.
    truths: [u8; ORDERS.len()],
}

impl Plan {
    fn new(operation: Operator, [left, right, types]: [Types; 3]) -> Option<Self> {
        let are_ints = left | right == Types::INT;
        let lane = match operation {
            _ if !(left.is_valid() && right.is_valid() && types.is_valid()) => return None,
            Operator::Add => Lane::Sum,
            Operator::Subtract => Lane::Difference,
            Operator::Multiply => Lane::Product,
            Operator::Divide => Lane::Quotient,
            Operator::FloorDivide if are_ints => Lane::Floor,
            Operator::Remainder if are_ints => Lane::Remainder,
            _ if operation.is_comparison() => Lane::Truth,
            _ => return None,
        };
        Some(Self {
            left: Coding::of(left),
            right: Coding::of(right),
            result: Coding::of(types),
            types,
            lane,
            takes_zero: u8::from(!operation.is_division()),
            truths: ORDERS.map(|order| operation.holds(order).into()),
        })
    }
}

/// How many sets of types are within `NUMBER`.
const SETS: usize = Types::NUMBER.0 as usize + 1;

/// One language's rule for binary operators, as a table.
#[derive(Debug)]
pub(crate) struct Shortcuts {
    /// By the operator, and the types of the left and the right operand.
    plans: Box<[[[Option<Plan>; SETS]; SETS]; Operator::VARIANTS.len()]>,
}

impl Shortcuts {
    /// For an operator and the types of its operands, `rule` gives what to compute, and its type.
    pub fn new(rule: impl Fn(Operator, Types, Types) -> (Operator, Types)) -> Self {
        let plan = |operator: usize, left: usize, right: usize| {
            let [left, right] = [left, right].map(|types| Types(types as u8));
            let (operation, types) = rule(Operator::VARIANTS[operator], left, right);
            Plan::new(operation, [left, right, types])
        };
        let plans =
            from_fn(|operator| from_fn(|left| from_fn(|right| plan(operator, left, right))));
        Self { plans: Box::new(plans) }
    }

    /// What the rule gives, or `None` if it must be asked.
    #[inline(always)]
    pub fn binary(
        &self,
        operator: Operator,
        left: Attributes,
        right: Attributes,
    ) -> Option<Attributes> {
        if !left.is_plain_number() || !right.is_plain_number() {
            return None;
        }
        let set = |operand: Attributes| usize::from(operand.types().0) % SETS;
        let plan = self.plans[operator as usize][set(left)][set(right)].as_ref()?;
        // One test for: a division, by a constant, that is 0 or -0.
        if u64::from(plan.takes_zero) | !right.scalar_mask() | right.bits() << 1 == 0 {
            return None;
        }
        // What is no constant counts as zero, and the result is then dropped.
        let a = plan.left.decode(left.bits())?;
        let b = plan.right.decode(right.bits())?;
        let floor = a / b - NEARLY_HALF + SHIFTER - SHIFTER;
        let truth = plan.truths[usize::from(a <= b) + 2 * usize::from(a >= b)];
        let lanes = [a + b, a - b, a * b, a / b, floor, a - floor * b, truth.into()];
        let bits = plan.result.encode(lanes[plan.lane as usize]);
        Some(Attributes::masked(plan.types, bits, left.scalar_mask() & right.scalar_mask()))
    }
}

#[cfg(test)]
impl Shortcuts {
    /// Holds the table to `rule`, which gives `None` for an invalid node.
    pub fn assert_agrees(
        &self,
        rule: impl Fn(Operator, Attributes, Attributes) -> Option<Attributes>,
    ) {
        use crate::{runtime::value::Scalar, source::Span};

        let edge = SMALL as i64;
        let ints =
            [0, 1, 2, 7, 9973, edge - 2, edge - 1, edge, edge + 1, 2 * edge, 1 << 53, i64::MAX];
        let reals = [0.0, 0.1, 2.0, 7.5, 1e300, 5e-324, f64::INFINITY, f64::NAN];
        let ints = ints.into_iter().flat_map(|int| [int, -int].map(Scalar::Int));
        let reals = reals.into_iter().flat_map(|real| [real, -real].map(Scalar::Real));
        let known = ints.chain(reals).chain([true, false].map(Scalar::Bool)).map(Attributes::known);
        let big = [true, false].map(|sign| Attributes::big_literal(Span::new(0, 20), sign));
        let samples: Vec<_> =
            known.chain((0..64).map(Types).map(Attributes::of)).chain(big).collect();

        // Which NaN comes of two is up to the compiler.
        let shown = |it: Attributes| format!("{:?} {:?}", it.types(), it.scalar().ok_or(it));
        let mut answers = 0;
        for &operator in Operator::VARIANTS {
            for (&left, &right) in samples.iter().flat_map(|a| samples.iter().map(move |b| (a, b)))
            {
                let Some(fast) = self.binary(operator, left, right) else { continue };
                let plain = rule(operator, left, right);
                assert_eq!(Some(shown(fast)), plain.map(shown), "{left:?} {operator:?} {right:?}");
                answers += 1;
            }
        }
        assert!(answers > 5_000, "the table gave only {answers} answers");
    }
}
