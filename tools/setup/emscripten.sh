#!/usr/bin/env bash
# Finds or installs Emscripten, and writes $DEPS/emscripten.env for the build to source.
# shellcheck source=tools/setup/common.sh
source "$(dirname "$0")/common.sh"

VERSION=4.0.9
BINARYEN_VERSION=121
ENV_FILE=$DEPS/emscripten.env
DRAFT=$ENV_FILE.draft
LOG=$DEPS/emscripten.log

from_path() {
  have emcc && [ "$(emcc -dumpversion | cut -d . -f 1)" -ge "${VERSION%%.*}" ] || return 1
  say "using the Emscripten on PATH"
  printf 'export PATH=%q:"$PATH"\n' "$(dirname "$(command -v emcc)")" >"$DRAFT"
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
  {
    printf 'export PATH=%q:"$PATH"\n' "$DEPS/emscripten/bin"
    printf 'export EM_CONFIG=%q\n' "$DEPS/emscripten.config"
  } >"$DRAFT"
  printf '%s = "%s"\n' LLVM_ROOT "$DEPS/emscripten/bin" BINARYEN_ROOT "$DEPS/binaryen" \
    NODE_JS "$DEPS/emscripten/bin/node" >"$DEPS/emscripten.config"
}

from_emsdk() {
  have git || return 1
  say "installing Emscripten $VERSION with emsdk"
  rm -rf "$DEPS/emsdk"
  {
    git clone -q --depth 1 --branch "$VERSION" https://github.com/emscripten-core/emsdk.git "$DEPS/emsdk" &&
      "$DEPS/emsdk/emsdk" install "$VERSION" && "$DEPS/emsdk/emsdk" activate "$VERSION"
  } >>"$LOG" 2>&1 || return 1
  printf 'export PATH=%q:"$PATH"\n' "$DEPS/emsdk/upstream/emscripten" >"$DRAFT"
}

# shellcheck disable=SC1090
works() (source "$1" && emcc --version) >/dev/null 2>&1

if [ -f "$ENV_FILE" ] && works "$ENV_FILE"; then exit 0; fi
from_path || from_conda_forge || from_emsdk ||
  fail "no Emscripten: put emcc ${VERSION%%.*} or later on PATH, or install micromamba, and try again. See $LOG"
{
  printf 'export EM_CACHE=%q\n' "$DEPS/emscripten-cache"
  printf 'export EMCC_LOCAL_PORTS=%q\n' "sdl2=$DEPS/src/sdl2"
} >>"$DRAFT"

say "compiling Emscripten's system libraries and SDL2 (once; about three minutes)"
(
  # shellcheck disable=SC1090
  source "$DRAFT"
  cd "$DEPS"
  printf '#include <SDL.h>\n#include <string>\nint main() { throw std::to_string(SDL_Init(0)); }\n' >warm-up.cpp
  em++ warm-up.cpp -O2 -fwasm-exceptions -sUSE_SDL=2 -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 \
    -Wno-version-check -o warm-up.js
  rm warm-up.*
) >>"$LOG" 2>&1 || fail "Emscripten could not build a test program; see $LOG"
# Khronos's headers alone, for compiling the renderer natively.
mkdir -p "$DEPS/gles"
cp -R "$DEPS"/emscripten-cache/sysroot/include/{GLES3,KHR} "$DEPS/gles"
mv "$DRAFT" "$ENV_FILE"
