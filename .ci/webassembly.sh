#!/usr/bin/env bash
# Without its default features, the library has no terminal or process code, and builds for a browser.
set -euo pipefail
target=wasm32-unknown-unknown

dependencies=$(cargo tree --locked --no-default-features --edges normal --prefix none)
if grep -E '^(anstream|anyhow|clap|indicatif|rayon|rustix|tempfile|termcolor|wait-timeout|walkdir) ' <<<"$dependencies"; then
  echo "only the feature cli may need these crates" >&2
  exit 1
fi
if grep -rnE --include='*.rs' --exclude-dir=bin '\bprocess::|\be?print(ln)?!|io::std(in|out|err)\b' src | grep -v ':[0-9]*: *//'; then
  echo "only src/bin may print, exit or start a process" >&2
  exit 1
fi
cargo clippy --locked --no-default-features -- -D warnings

# The usual toolchain if it has the target or can add it, and else conda-forge's.
if [[ ! -d $(rustc --print target-libdir --target $target) ]] && ! timeout 60 rustup target add $target 2>/dev/null; then
  toolchain=$PWD/target/wasm-toolchain
  [[ -x $toolchain/bin/cargo ]] || micromamba create -qy -p "$toolchain" -c conda-forge rust=1.96 rust-std-$target=1.96
  PATH=$toolchain/bin:$PATH
fi
cargo build --locked --no-default-features --target $target --target-dir target/wasm
