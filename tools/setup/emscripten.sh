#!/usr/bin/env bash
# Finds or installs Emscripten, and writes its folder in $DEPS/emscripten.path.
# shellcheck source=tools/setup/common.sh
source "$(dirname "$0")/common.sh"

VERSION=4.0.9
BINARYEN_VERSION=121
PATH_FILE=$DEPS/emscripten.path
LOG=$DEPS/emscripten.log

from_path() {
  have emcc && [ "$(emcc -dumpversion | cut -d . -f 1)" -ge "${VERSION%%.*}" ] || return 1
  say "using the Emscripten on PATH"
  folder=$(em-config EMSCRIPTEN_ROOT)
}

from_conda_forge() {
  local client
  for client in micromamba mamba conda ''; do
    if [ -z "$client" ]; then return 1; fi
    if have "$client"; then break; fi
  done
  say "installing Emscripten $VERSION from conda-forge with $client (about a minute)"
  rm -rf "$DEPS/emscripten" "$DEPS/binaryen"
  # The binaryen that the emscripten package pulls in is too old for it, so a newer one gets its own prefix.
  CONDA_PKGS_DIRS=$DEPS/packages "$client" create -y -q -p "$DEPS/emscripten" --override-channels -c conda-forge \
    "emscripten=$VERSION" >>"$LOG" 2>&1 || return 1
  CONDA_PKGS_DIRS=$DEPS/packages "$client" create -y -q -p "$DEPS/binaryen" --override-channels -c conda-forge \
    "binaryen=$BINARYEN_VERSION" >>"$LOG" 2>&1 || return 1
  rm -rf "$DEPS/packages"
  folder=$DEPS/emscripten/lib/emscripten-$VERSION
  printf '%s = "%s"\n' LLVM_ROOT "$DEPS/emscripten/bin" BINARYEN_ROOT "$DEPS/binaryen" \
    NODE_JS "$DEPS/emscripten/bin/node" CACHE "$DEPS/emscripten-cache" >"$folder/.emscripten"
}

from_emsdk() {
  have git || return 1
  say "installing Emscripten $VERSION with emsdk"
  rm -rf "$DEPS/emsdk"
  {
    git clone -q --depth 1 --branch "$VERSION" https://github.com/emscripten-core/emsdk.git "$DEPS/emsdk" &&
      "$DEPS/emsdk/emsdk" install "$VERSION" && "$DEPS/emsdk/emsdk" activate "$VERSION"
  } >>"$LOG" 2>&1 || return 1
  folder=$DEPS/emsdk/upstream/emscripten
}

if [ -f "$PATH_FILE" ] && [ -x "$(cat "$PATH_FILE")/emcc" ]; then exit 0; fi
"$ROOT/tools/setup/system.sh" python3
from_path || from_conda_forge || from_emsdk ||
  fail "no Emscripten: put emcc ${VERSION%%.*} or later on PATH, or install micromamba, and try again. See $LOG"
# Khronos's headers alone, so that the linter can read the renderer.
mkdir -p "$DEPS/gles"
cp -R "$folder"/system/include/{GLES3,KHR} "$DEPS/gles"
echo "$folder" >"$PATH_FILE"
say "the first link also compiles Emscripten's system libraries, for a minute or two"
