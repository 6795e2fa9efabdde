#!/usr/bin/env bash
# Any recent clang, with the runtimes of its sanitisers and libFuzzer.
# shellcheck source=tools/setup/common.sh
source "$(dirname "$0")/common.sh"

"$ROOT/tools/setup/system.sh" clang++:clang
if ! clang++ -fsanitize=address,fuzzer -x c++ -o /dev/null - 2>/dev/null <<<'extern "C" int LLVMFuzzerTestOneInput() { return 0; }'; then
  "$ROOT/tools/setup/system.sh" "libclang-rt-$(clang++ -dumpversion | cut -d . -f 1)-dev"
fi
