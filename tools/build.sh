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
sanitize) options+=(-DSNAPYARD_SANITIZE=ON) ;;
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
  "${configure[@]}" -S "$ROOT" -B "$folder" "${options[@]}" --log-level=WARNING >/dev/null
  echo "${options[*]}" >"$folder/.options"
fi
cmake --build "$folder" --parallel "$(getconf _NPROCESSORS_ONLN)" --target "$@"
