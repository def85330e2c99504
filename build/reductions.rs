//! Reads the rules back from the code that LALRPOP generated, where each has a reduction like this:
//!
//! ```text
//! // Sum = Sum, "+", Product => ActionFn(31);
//! let __sym2 = __pop_Variant1(__symbols);
//! let __sym1 = __pop_Variant0(__symbols);
//! let __sym0 = __pop_Variant1(__symbols);
//! let __nt = super::__action31::<>(a, statements, __sym0, __sym1, __sym2);
//! __symbols.push((__start, __Symbol::Variant1(__nt), __end));
//! (3, 17)
//! ```

/// An error is a text that LALRPOP's code was expected to have.
pub type Found<T> = Result<T, &'static str>;

/// What a symbol carries.
#[derive(Clone, Copy, PartialEq)]
pub enum Attribute<'c> {
    /// It is the terminal of this number, in the order of the grammar's `extern` block.
    Token(usize),
    Unit,
    /// `variant` is the number that LALRPOP gave to its type.
    Value {
        variant: &'c str,
        ty: &'c str,
    },
}

pub struct Rule<'c> {
    pub nonterminal: &'c str,
    pub result: Attribute<'c>,
    /// From right to left, as they are popped.
    pub operands: Vec<Attribute<'c>>,
    /// The number of its `__action`.
    pub action: &'c str,
    pub can_fail: bool,
    /// The table reduces by it, and that does more than pass a value up, as `Sum → Product` does.
    pub has_effect: bool,
}

/// In order, and without the last, which accepts.
pub fn rules(code: &str) -> Found<Vec<Rule<'_>>> {
    let terminals = between(code, "const __TERMINAL", "\n    ];")?.split("r###\"").skip(1);
    let terminals = terminals.map(|it| between(it, "", "\"###")).collect::<Found<Vec<_>>>()?;
    let cells: Vec<&str> =
        between(code, "const __ACTION", "fn __goto")?.split([',', ' ']).collect();
    let dispatch = between(code, "= match __action {", "_ => panic!")?;
    let arms = dispatch.split("=> {\n").skip(1).filter(|arm| !arm.contains("return Some(Ok("));

    let mut rules = Vec::new();
    for (number, arm) in arms.enumerate() {
        // A reduction that can fail stands in its arm. Any other is a function.
        let text = code.split_once(&format!("fn __reduce{number}<")).map_or(arm, |(_, rest)| rest);
        let right_side = between(after(text, "// ")?, " = ", " => ActionFn(")?;
        let action = leading_number(after(text, " => ActionFn(")?);
        let pops = between(text, "", "__symbols.push(")?;
        let push = after(text, "__symbols.push(")?;

        let operand = |(symbol, pop)| match terminals.iter().position(|&it| it == symbol) {
            Some(terminal) => Ok(Attribute::Token(terminal)),
            None => attribute(code, pop),
        };
        let operands = right_side.rsplit(", ").zip(pops.split("__pop_Variant").skip(1));
        let operands = operands.map(operand).collect::<Found<Vec<_>>>()?;
        let result = attribute(code, after(push, "Variant")?)?;

        let is_carried = |attribute: &&Attribute| **attribute != Attribute::Unit;
        let keeps_stacks =
            operands.iter().filter(is_carried).eq([&result].into_iter().filter(is_carried));
        // LALRPOP keeps the reductions of an `#[inline]` rule, and never uses them.
        let is_in_table = cells.contains(&&*format!("-{}", number + 1));
        rules.push(Rule {
            nonterminal: leading_number(after(after(push, "\n")?, ", ")?),
            result,
            operands,
            action,
            can_fail: pops.contains("Err(e)"),
            has_effect: is_in_table && !(keeps_stacks && only_passes_on(code, action)?),
        });
    }
    Ok(rules)
}

/// That of a nonterminal. `text` starts with the number of its variant of `__Symbol`.
fn attribute<'c>(code: &'c str, text: &'c str) -> Found<Attribute<'c>> {
    let variant = leading_number(text);
    let mut variants = between(code, "enum __Symbol<", "}")?.split("Variant");
    let declaration = variants.find(|it| leading_number(it) == variant).ok_or("Variant")?;
    Ok(match between(declaration, "(", "),")? {
        "()" => Attribute::Unit,
        ty => Attribute::Value { variant, ty },
    })
}

/// Whether an action gives nothing, or its one operand. One with an `#[inline]` rule in it only calls
/// others.
fn only_passes_on(code: &str, action: &str) -> Found<bool> {
    let function = code.split_once(&format!("\nfn __action{action}<")).ok_or("fn __action")?.1;
    let body = between(function, "\n{", "\n}")?.trim();
    if !body.contains("__action") {
        return Ok(matches!(body, "" | "__0"));
    }
    let mut callees = body.split("__action").skip(1).map(leading_number);
    callees.try_fold(true, |all, callee| Ok(all && only_passes_on(code, callee)?))
}

pub fn after<'c>(text: &'c str, mark: &'static str) -> Found<&'c str> {
    Ok(text.split_once(mark).ok_or(mark)?.1)
}

pub fn between<'c>(text: &'c str, start: &'static str, end: &'static str) -> Found<&'c str> {
    Ok(after(text, start)?.split_once(end).ok_or(end)?.0)
}

fn leading_number(text: &str) -> &str {
    &text[..text.bytes().take_while(u8::is_ascii_digit).count()]
}
