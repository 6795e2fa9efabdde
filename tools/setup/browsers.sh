#!/usr/bin/env bash
# The browsers that the tests drive. Firefox has WebGL2 only with a display, so it gets a virtual one.
# The fonts are for the characters that the page leaves to the browser.
# shellcheck source=tools/setup/common.sh
source "$(dirname "$0")/common.sh"

needs=('chromium|chromium-browser|google-chrome:chromium' 'firefox-esr|firefox:firefox-esr' Xvfb:xvfb git)
if have dpkg; then
  for library in libgl1-mesa-dri libegl1 libpci3 fonts-noto-cjk fonts-noto-color-emoji; do
    dpkg -s "$library" >/dev/null 2>&1 || needs+=("$library")
  done
fi
"$ROOT/tools/setup/system.sh" "${needs[@]}"
