//! Plain statements, and results that are types.

use syn::visit::Visit;

use crate::sources::{all_files, assert_none};

/// Counts each `let (a, b) = (x, y)` and `(a, b) = (x, y)`.
#[derive(Default)]
struct Bundles(usize);

impl Visit<'_> for Bundles {
    fn visit_local(&mut self, local: &syn::Local) {
        let value = local.init.as_ref().filter(|init| init.diverge.is_none());
        let is_tuple = value.is_some_and(|init| matches!(*init.expr, syn::Expr::Tuple(_)));
        self.0 += usize::from(is_tuple && matches!(local.pat, syn::Pat::Tuple(_)));
        syn::visit::visit_local(self, local);
    }

    fn visit_expr_assign(&mut self, assignment: &syn::ExprAssign) {
        let sides = [&assignment.left, &assignment.right];
        self.0 += usize::from(sides.iter().all(|side| matches!(***side, syn::Expr::Tuple(_))));
        syn::visit::visit_expr_assign(self, assignment);
    }
}

#[test]
fn a_statement_does_one_thing() {
    assert_none(all_files().filter_map(|file| {
        let mut bundles = Bundles::default();
        file.items.iter().for_each(|item| bundles.visit_item(item));
        let count = bundles.0;
        (count > 0)
            .then(|| format!("{}: split its {count} `(a, b) = (x, y)` into lines", file.path))
    }));
}

#[test]
fn no_json_is_built_by_hand() {
    let by_hand = all_files().filter(|file| file.tokens().to_string().contains("json !"));
    assert_none(
        by_hand.map(|file| format!("{}: derive `Serialize` instead of `json!`", file.path)),
    );
}
