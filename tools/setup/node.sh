#!/usr/bin/env bash
# Sees that there is a recent Node.js, and installs the npm packages.
# shellcheck source=tools/setup/common.sh
source "$(dirname "$0")/common.sh"

recent() { have node && have npm && [ "$(node -p 'parseInt(process.versions.node)')" -ge 20 ]; }

if ! recent; then
  # Emscripten comes with one. The Makefile has this folder first on PATH.
  for candidate in "$DEPS/emscripten/bin" "$DEPS"/emsdk/node/*/bin; do
    if [ -x "$candidate/node" ]; then
      mkdir -p "$DEPS/bin"
      ln -sf "$candidate/node" "$candidate/npm" "$candidate/npx" "$DEPS/bin"
    fi
  done
  PATH=$DEPS/bin:$PATH
  recent || "$ROOT/tools/setup/system.sh" node:nodejs npm
  recent || fail "Node.js 20 or later is needed. Install it, then try again"
fi

cd "$ROOT"
if cmp -s package-lock.json node_modules/.installed-from; then exit 0; fi
say "installing the npm packages"
npm ci --ignore-scripts --no-audit --no-fund --loglevel=error >&2
cp package-lock.json node_modules/.installed-from
