#!/usr/bin/env bash
# Runs build.js with the folders that it reads licences from.
# shellcheck source=tools/setup/common.sh
source "$(dirname "$0")/../setup/common.sh"

# shellcheck disable=SC1091
emscripten=$(source "$DEPS/emscripten.env" && em-config EMSCRIPTEN_ROOT)
echo "[build] the site, in build/site" >&2
node "$ROOT/tools/site/build.js" "$DEPS" "$emscripten"
