# shellcheck shell=bash
# Shared by the set-up scripts. Everything they fetch goes under $DEPS.
set -euo pipefail
ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
DEPS=$ROOT/.deps
mkdir -p "$DEPS"

say() { printf '[set-up] %s\n' "$*" >&2; }
fail() {
  say "error: $*"
  exit 1
}
have() { command -v "$1" >/dev/null 2>&1; }
