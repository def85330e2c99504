//! Speed: a look-up in place of a branch on the operator, which the processor often mispredicts.

use std::cmp::Ordering;

use strum::VariantArray;

use super::Operator;

const ORDERS: [Option<Ordering>; 4] =
    [Some(Ordering::Less), Some(Ordering::Equal), Some(Ordering::Greater), None];

/// What [`Operator::holds`] gives, for each operator and each of `ORDERS`.
const HOLDS: [[bool; 4]; Operator::VARIANTS.len()] = {
    let mut table = [[false; 4]; Operator::VARIANTS.len()];
    let mut cell = 0;
    while cell < 4 * table.len() {
        table[cell / 4][cell % 4] = Operator::VARIANTS[cell / 4].holds(ORDERS[cell % 4]);
        cell += 1;
    }
    table
};

/// The same as [`Operator::holds`].
#[inline(always)]
pub(crate) fn holds(operator: Operator, order: Option<Ordering>) -> bool {
    // An `Ordering` is -1, 0 or 1.
    let column = order.map_or(3, |order| order as i8 + 1);
    HOLDS[operator as usize][column as usize]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_look_up_agrees_with_the_operator() {
        for &operator in Operator::VARIANTS {
            for order in ORDERS {
                assert_eq!(holds(operator, order), operator.holds(order), "{operator:?} {order:?}");
            }
        }
    }
}
