#!/usr/bin/env bash
# clang-tidy on every source, with the flags of the `unbatched` preset. With --deep, the static analyser follows calls
# to its full depth, which takes several times as long.
# shellcheck source=tools/setup/common.sh
source "$(dirname "$0")/../setup/common.sh"
cd "$ROOT"

tidy() {
  clang-tidy-14 -p build/unbatched --quiet --extra-arg={-Wno-unknown-warning-option,-fno-caret-diagnostics} \
    --extra-arg={-Xclang,-analyzer-config,-Xclang,"$ANALYSIS"} "$@"
}

# Most of the time goes on library headers, so the sources of a folder are checked as one text. If that fails, as it does
# when two share a private name, each half is tried, down to single files, whose findings are the ones that count.
check() {
  if [ $# -eq 1 ]; then
    tidy "$1"
    return
  fi
  # The text stands in for the first file, and so gets its flags and its checks.
  cat "$@" >"$scratch/joined.cpp"
  printf '{"version": 0, "use-external-names": false, "roots": [{"type": "file", "name": "%s", "external-contents": "%s"}]}' \
    "$PWD/$1" "$scratch/joined.cpp" >"$scratch/overlay.json"
  if tidy --vfsoverlay="$scratch/overlay.json" "$1" >"$scratch/log" 2>&1; then return; fi
  local half=$(($# / 2)) status=0
  check "${@:1:half}" || status=1
  check "${@:half+1}" || status=1
  return $status
}

case ${1:-} in
--deep | '')
  tools/setup/system.sh clang-tidy-14
  export ANALYSIS=mode=shallow,max-nodes=10000
  if [ -n "${1:-}" ]; then ANALYSIS=mode=deep; fi
  find core web shell tests -name '*.cpp' -printf '%h\n' | sort -u | while read -r folder; do
    echo "$folder"/*.cpp
  done | xargs -P "$(getconf _NPROCESSORS_ONLN)" -L 1 "$0"
  ;;
*)
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  check "$@"
  ;;
esac
