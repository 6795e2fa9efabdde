#!/usr/bin/env bash
# Installs the programs that are missing. This is the only step that may need root.
# Usage: system.sh COMMAND[|ALTERNATIVE...][:DEBIAN_PACKAGE]...
# shellcheck source=tools/setup/common.sh
source "$(dirname "$0")/common.sh"

missing=()
for need in "$@"; do
  IFS='|' read -r -a commands <<<"${need%%:*}"
  for command in "${commands[@]}"; do
    if have "$command"; then continue 2; fi
  done
  missing+=("${need##*:}")
done
if [ ${#missing[@]} -eq 0 ]; then exit 0; fi

have apt-get || fail "please install these programs, then try again: ${missing[*]}"
as_root=(env)
if [ "$(id -u)" -ne 0 ]; then
  have sudo || fail "please run as root: apt-get install ${missing[*]}"
  as_root=(sudo env)
fi
say "installing system packages: ${missing[*]}"
# One unreachable source in the machine's list must not stop the install.
"${as_root[@]}" apt-get update -qq || true
"${as_root[@]}" DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${missing[@]}" >"$DEPS/system.log" ||
  fail "could not install ${missing[*]}; see $DEPS/system.log"
