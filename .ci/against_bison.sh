#!/usr/bin/env bash
# A generated suite must pass against Bison's parser for the same grammar, and fail without a rule.
# And Bison must accept a converted grammar.
set -euo pipefail
lrfront=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Builds $work/$1, in which a factor is $2.
parser() {
  cat >"$work/$1.y" <<GRAMMAR
%{
#include <stdio.h>
#include <string.h>
int yylex(void);
static void yyerror(const char *message) { puts(message); }
%}
%token id
%%
E: E '+' T | T;
T: T '*' F | F;
F: $2;
%%
int yylex(void) {
  char word[16];
  return scanf("%15s", word) != 1 ? 0 : strcmp(word, "id") ? word[0] : id;
}
int main(int count, char **arguments) {
  return count != 2 || !freopen(arguments[1], "r", stdin) || yyparse();
}
GRAMMAR
  bison -o "$work/$1.c" "$work/$1.y"
  cc -o "$work/$1" "$work/$1.c"
}

parser whole "'(' E ')' | id"
parser partial id
"$lrfront" generate --grammar "$work/whole.y" --suite --out "$work/generated.suite"
"$lrfront" test "$work/generated.suite" --against "$work/whole {}"
status=0
"$lrfront" test "$work/generated.suite" --against "$work/partial {}" >/dev/null || status=$?
test "$status" = 1

cat >"$work/awkward.txt" <<'GRAMMAR'
%left '<='
<a list> -> { E' | error } '<=' '\\' '"' "'" ação '%' [ end-if ] | ε
E' -> int | E' '<=' E'
GRAMMAR
for grammar in "$work/awkward.txt" examples/sums.ebnf examples/exam.grammar @imp; do
  "$lrfront" lr convert "$grammar" --to yacc >"$work/converted.y" 2>/dev/null
  bison -Wnone -o "$work/converted.c" "$work/converted.y"
done
