#!/usr/bin/env bash
# All that the site's build needs beyond CMake.
set -euo pipefail
"$(dirname "$0")/emscripten.sh"
"$(dirname "$0")/node.sh"
