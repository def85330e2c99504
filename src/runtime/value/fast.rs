//! Speed: a look-up in place of a branch on the operator, which the processor often mispredicts.

use std::cmp::Ordering;

use strum::VariantArray;

use super::Operator;

const ORDERS: [Option<Ordering>; 4] =
    [Some(Ordering::Less), Some(Ordering::Equal), Some(Ordering::Greater), None];

/// For each operator, a bit for each of `ORDERS`: what [`Operator::holds`] gives.
const HOLDS: [u8; Operator::VARIANTS.len()] = {
    let mut table = [0; Operator::VARIANTS.len()];
    let mut cell = 0;
    while cell < ORDERS.len() * table.len() {
        let row = cell / ORDERS.len();
        let bit = cell % ORDERS.len();
        table[row] |= (Operator::VARIANTS[row].holds(ORDERS[bit]) as u8) << bit;
        cell += 1;
    }
    table
};

/// The same as [`Operator::holds`].
#[inline(always)]
pub(crate) fn holds(operator: Operator, order: Option<Ordering>) -> bool {
    // An `Ordering` is -1, 0 or 1.
    let bit = order.map_or(3, |order| order as i8 + 1);
    (HOLDS[operator as usize] >> bit) & 1 == 1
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
