//! Writes what `src/parse/fast/` needs of a parser that LALRPOP generated: its table as data, and the
//! code that runs the action of each reduction on a tape. For `Sum → Sum + Product` that is:
//!
//! ```text
//! let __sym0 = __stack1.pop();
//! let __sym1 = __shifted.pop();
//! let __sym2 = __stack1.pop();
//! __stack1.push(super::__action31(a, statements, ((), __sym2, ()), ((), __sym1, ()), ((), __sym0, ())));
//! ```

use std::collections::BTreeMap;

use crate::reductions::{Attribute, Found, Rule, after, between, rules};

/// The items to add to the module that holds the tables in `code`.
pub fn parser(code: &str) -> Found<String> {
    let rules = rules(code)?;
    // The rule of each arm.
    let mut arms: Vec<usize> = (0..rules.len()).filter(|&rule| rules[rule].has_effect).collect();
    arms.sort_by_key(|&rule| rarity(&rules[rule]));
    let table = table(code, &rules, &arms)?;

    // Those of the grammar, such as `a: &mut Attributor<'s>,`.
    let parameters = after(between(code, "pub fn parse<", "__tokens0")?, "&self,")?.trim();
    let names = parameters.lines().filter_map(|line| Some(line.split_once(':')?.0.trim()));
    let arguments = names.collect::<Vec<_>>().join(", ");
    let mut dispatch = String::new();
    for (arm, &rule) in arms.iter().enumerate() {
        let reduction = reduction(&rules[rule], &arguments);
        dispatch += &format!("if __arm.is::<{arm}>() {{\n{reduction}\n}} else ");
    }

    let mut stacks = BTreeMap::new();
    for rule in &rules {
        if let Attribute::Value { variant, ty } = rule.result {
            stacks.insert(format!("__stack{variant}"), ty);
        }
    }
    let for_each_stack = |template: &str| -> String {
        stacks.iter().map(|(name, ty)| template.replace("NAME", name).replace("TYPE", ty)).collect()
    };
    let new_stacks = for_each_stack("let mut NAME = Stack::default();");
    let stack_arguments = for_each_stack("&mut NAME,");
    let stack_parameters = for_each_stack("NAME: &mut Stack<TYPE>,");
    let open_stacks = for_each_stack("let mut NAME = NAME.open(__batch.reductions());");

    Ok(format!(
        "use crate::parse::{{Lexicon, Tokens, driver::Outcome}};
        use crate::parse::fast::{{Batch, CompiledRule, CompiledTable, Shifted, Stack}};

        static __TABLE: CompiledTable = {table};

        pub(crate) fn parse<'s>(
            {parameters}
            mut __tokens: Tokens<'_, 's, impl Lexicon<Kind = TokenKind>>,
        ) -> Outcome<TokenKind> {{
            let mut __shifted = Shifted::default();
            {new_stacks}
            let __outcome = __tokens.parse_fast(&__TABLE, |__kind| __kind as usize, |__batch| {{
                __replay({arguments}, {stack_arguments} &mut __shifted, __batch)
            }});
            __outcome.unwrap_or_else(|| ProgramParser::new().parse({arguments}, __tokens))
        }}

        #[inline(never)]
        fn __replay<'s>(
            {parameters}
            {stack_parameters}
            __shifted: &mut Shifted<TokenKind>,
            __batch: &Batch<TokenKind>,
        ) -> Outcome<TokenKind> {{
            {open_stacks}
            __batch.replay(__shifted, #[inline(always)] |__arm, __shifted| {{
                {dispatch} {{ unreachable!(\"each reduction on a tape has an arm\") }}
                Ok(())
            }})
        }}
        "
    ))
}

/// A guess, which decides only the order of the arms: a rule is rarer the longer it is, and the later
/// the grammar lists its terminals. One with none, such as that of a list, is fairly common.
fn rarity(rule: &Rule) -> usize {
    let terminal = |operand: &Attribute| match *operand {
        Attribute::Token(terminal) => Some(terminal),
        _ => None,
    };
    let last_terminal = rule.operands.iter().filter_map(terminal).max();
    last_terminal.map_or(5, |terminal| terminal + 2 * rule.operands.len())
}

fn table(code: &str, rules: &[Rule], arms: &[usize]) -> Found<String> {
    let patterns = between(code, "fn __token_to_integer<", "_ => None")?.split("kind: ").skip(1);
    let kinds = patterns.map(|pattern| Ok(format!("{} as usize,", between(pattern, "", ",")?)));
    let kinds = kinds.collect::<Found<String>>()?;
    let mut rows = String::new();
    for (number, Rule { nonterminal, operands, .. }) in rules.iter().enumerate() {
        let length = operands.len();
        let arm = arms.iter().position(|&rule| rule == number);
        rows += &format!(
            "CompiledRule {{ nonterminal: {nonterminal}, length: {length}, arm: {arm:?} }},\n"
        );
    }
    Ok(format!(
        "CompiledTable {{
            kinds: &[{kinds}],
            action: __action,
            eof_action: __EOF_ACTION,
            goto: __goto,
            rules: &[{rows}],
        }}"
    ))
}

fn reduction(rule: &Rule, arguments: &str) -> String {
    let mut pops = String::new();
    // An action also takes the places around each operand, or around an empty rule. Here they are `()`.
    let mut operands = if rule.operands.is_empty() { "&(), &()" } else { "" }.to_owned();
    for (index, operand) in rule.operands.iter().enumerate() {
        let value = match operand {
            Attribute::Token(_) => "__shifted.pop()".to_owned(),
            Attribute::Unit => "()".to_owned(),
            Attribute::Value { variant, .. } => format!("__stack{variant}.pop()"),
        };
        pops += &format!("let __sym{index} = {value};\n");
        operands = format!("((), __sym{index}, ()), {operands}");
    }
    let mark = if rule.can_fail { "?" } else { "" };
    let call = format!("super::__action{}({arguments}, {operands}){mark}", rule.action);
    match rule.result {
        Attribute::Value { variant, .. } => format!("{pops}__stack{variant}.push({call});"),
        _ => format!("{pops}{call};"),
    }
}
