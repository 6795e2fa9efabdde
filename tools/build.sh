#!/usr/bin/env bash
# Configures build/KIND if need be, and builds targets in it. Usage: build.sh native|sanitize|wasm TARGET...
# shellcheck source=tools/setup/common.sh
source "$(dirname "$0")/setup/common.sh"

kind=$1
shift
folder=$ROOT/build/$kind
configure=(cmake)
options=("-DSNAPYARD_DEPS=$DEPS")
case $kind in
sanitize)
  # Clang, for libFuzzer, and so that a second compiler checks the frozen maps.
  "$ROOT/tools/setup/system.sh" clang++-14:clang-14
  runtime=$(clang++-14 -print-runtime-dir)
  compgen -G "$runtime/libclang_rt.fuzzer*" >/dev/null || "$ROOT/tools/setup/system.sh" libclang-rt-14-dev
  options+=(-DSNAPYARD_SANITIZE=ON -DCMAKE_C_COMPILER=clang-14 -DCMAKE_CXX_COMPILER=clang++-14)
  ;;
wasm)
  # shellcheck disable=SC1091
  source "$DEPS/emscripten.env"
  configure=(emcmake cmake)
  ;;
esac
# The command line alone needs neither Emscripten nor the fonts, so the rest joins the build once they are there.
if [ -d "$DEPS/gles" ] && [ -f "$ROOT/build/fonts/icons.hpp" ]; then options+=(-DSNAPYARD_DEVELOP=ON); fi
if have ccache; then options+=(-DCMAKE_{C,CXX}_COMPILER_LAUNCHER=ccache); fi
if have ninja && [ ! -f "$folder/Makefile" ]; then options+=(-G Ninja); fi

echo "[build] $kind: $*" >&2
if [ "$(cat "$folder/.options" 2>/dev/null)" != "${options[*]}" ]; then
  rm -f "$folder/CMakeCache.txt"
  "${configure[@]}" -S "$ROOT" -B "$folder" "${options[@]}" --log-level=WARNING >/dev/null
  echo "${options[*]}" >"$folder/.options"
fi
cmake --build "$folder" --parallel "$(getconf _NPROCESSORS_ONLN)" --target "$@"
