#!/usr/bin/env bash
# Every linter and the type checker; warnings are errors. With --fix-format, formats the code instead.
# shellcheck source=tools/setup/common.sh
source "$(dirname "$0")/../setup/common.sh"
cd "$ROOT"

files() { find core web shell tests tools -name "$1" | sort; }
mapfile -t sources < <(files '*.cpp')
mapfile -t headers < <(files '*.hpp')
mapfile -t scripts < <(files '*.js')
mapfile -t shell_scripts < <(files '*.sh')

# Other versions format and warn differently, so version 14 is taken where it is to be had.
tools/setup/system.sh clang-format-14 shellcheck
if [ "${1:-}" = --fix-format ]; then
  clang-format-14 -i "${sources[@]}" "${headers[@]}"
  npx prettier --log-level warn --write "${scripts[@]}" eslint.config.js
  exit 0
fi

echo "[lint] clang-format and Prettier"
clang-format-14 --dry-run --Werror "${sources[@]}" "${headers[@]}"
npx prettier --log-level warn --check "${scripts[@]}" eslint.config.js
echo "[lint] dependencies point one way"
node tools/lint/layers.js
echo "[lint] ESLint and tsc"
npx eslint --max-warnings 0 .
npx tsc --checkJs
echo "[lint] ShellCheck"
shellcheck --severity=warning "${shell_scripts[@]}" .ci/run
echo "[lint] clang-tidy on ${#sources[@]} files"
tools/lint/tidy.sh
