#!/usr/bin/env bash
# The crate installs from its package and from git, and its binary works away from the checkout.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

cargo package --locked --no-verify --allow-dirty --quiet
tar -xzf target/package/lrfront-*.crate -C "$work"
cargo install --locked --debug --quiet --path "$work"/lrfront-* --root "$work" --target-dir target/installed
cargo install --locked --debug --quiet --force --git "file://$PWD" --root "$work" --target-dir target/installed
rm -r "$work"/lrfront-*
cd "$work"
test "$(echo '(6 7 *)' | bin/lrfront run -)" = 42
bin/lrfront lr html @rpn --out page.html
bin/lrfront generate --lang imp --suite | bin/lrfront test -
bin/lrfront explain type-mismatch >/dev/null
