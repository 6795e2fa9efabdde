#!/usr/bin/env bash
# clang-tidy on some sources of one folder. Usage: tidy.sh FILE...
# Most of its time goes on library headers, so the sources are checked as one text. If that fails, as it does when two
# share a private name, each half is tried, down to single files, whose findings are the ones that count.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

tidy() {
  clang-tidy-14 -p build/native --quiet --extra-arg=-Wno-unknown-warning-option --extra-arg=-fno-caret-diagnostics "$@"
}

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

check "$@"
