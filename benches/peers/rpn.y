/* The yardstick: the types and constants of RPN in bison and flex. It builds no tree and follows no
   flow, so it does less than `lrfront check`. It reads what `lrfront generate --plain` writes. */
%code requires { enum { BAD, INT, REAL, BOOL }; typedef struct { int type, known; double value; } Attr; }
%define api.value.type {Attr}
%code {
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
int yylex(void);
extern FILE *yyin;
static void yyerror(const char *message) { puts(message); exit(1); }
static Attr memory[4096], history[1 << 22];
static long statements;
static unsigned checksum;
static Attr binary(int op, Attr a, Attr b) {
  Attr r = {a.type == REAL || b.type == REAL ? REAL : INT, a.known && b.known, 0};
  if (!a.type || !b.type || a.type == BOOL || b.type == BOOL) return (Attr){.type = BAD};
  switch (op) {
    case '+': r.value = a.value + b.value; break;
    case '-': r.value = a.value - b.value; break;
    case '*': r.value = a.value * b.value; break;
    case '|': r.type = REAL; r.value = a.value / b.value; break;
    case '/': if (r.type != INT) return (Attr){.type = BAD}; r.value = floor(a.value / b.value); break;
    case '%': if (r.type != INT) return (Attr){.type = BAD}; r.value = a.value - floor(a.value / b.value) * b.value; break;
    case '^': if (b.type != INT) return (Attr){.type = BAD}; if (r.known) r.value = pow(a.value, b.value); break;
    default: r.type = BOOL; r.value = op == '<' ? a.value < b.value : a.value > b.value;
  }
  return r;
}
}
%token NUMBER NAME OP IF WHILE RES
%%
program: %empty | program group { history[statements++ % (1 << 22)] = $2; checksum = checksum * 31 + $2.type; };
expr: NUMBER | NAME { $$ = memory[$1.type]; } | group;
group: '(' expr ')' { $$ = $2; }
  | '(' expr expr OP ')' { $$ = binary($4.type, $2, $3); }
  | '(' expr NAME ')' { $$ = memory[$3.type] = $2; }
  | '(' expr RES ')' { $$ = history[(statements - (long)$2.value) % (1 << 22)]; }
  | '(' expr expr expr IF ')' { $$ = $2.type == BOOL && $3.type == $4.type ? ($2.value ? $3 : $4) : (Attr){.type = BAD}; }
  | '(' expr expr WHILE ')' { $$ = (Attr){.type = $2.type == BOOL ? $3.type : BAD}; };
%%
int main(int argc, char **argv) {
  if (argc != 2 || !(yyin = fopen(argv[1], "r"))) return 2;
  yyparse();
  printf("%ld %u\n", statements, checksum);
  return 0;
}
