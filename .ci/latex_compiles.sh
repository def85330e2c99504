#!/usr/bin/env bash
# Every view that can be written as LaTeX compiles, awkward symbols and all.
set -euo pipefail
lrfront=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

compiles() {
  local flag=--format
  [[ $2 != convert ]] || flag=--to
  "$lrfront" "$@" "$flag" latex --locale pt-BR >"$work/view.tex" 2>/dev/null || test $? = 1
  pdflatex -interaction=nonstopmode -halt-on-error -output-directory "$work" "$work/view.tex" >"$work/log" ||
    { echo "lrfront $*" && tail -n 20 "$work/log" && return 1; }
}

cat >"$work/awkward.grammar" <<'GRAMMAR'
S -> '|' '&' a_b '<' '"' '\\' ação '#' '%' '~' '^' '{' '*' '$' α 中 S S | '[' | ε
GRAMMAR
for command in summary sets items table conflicts convert; do
  compiles lr "$command" "$work/awkward.grammar"
done
compiles lr trace "$work/awkward.grammar" --input '['
compiles lr table @imp
for view in tokens tree types symbols derivation trace; do
  compiles show "$view" tests/messages/semantic.rpn
done
compiles show derivation --evaluation examples/squares.imp
