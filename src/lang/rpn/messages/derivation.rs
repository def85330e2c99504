//! The few words in derivations and in the table of rules. The rest is notation.

use crate::locale::messages;

messages! {
    promote: "promote", "promover_tipo";
    result: "result", "resultado";
    no_valid_result(back): "there is no valid result({back})", "não há resultado({back}) válido";
    exponent_below_one: "exponent < 1", "expoente < 1";
}
