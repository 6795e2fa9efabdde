#!/usr/bin/env bash
# Godot 4 and Blender, which the long tests run headless. Debian 12 has no Godot 4, so unless one is on PATH, that of
# Debian 14 is unpacked into $DEPS with the libraries it needs. The system's own packages stay as they are.
# shellcheck source=tools/setup/common.sh
source "$(dirname "$0")/common.sh"

needs=(blender)
if have dpkg && ! dpkg -s python3-numpy >/dev/null 2>&1; then needs+=(python3-numpy); fi
"$ROOT/tools/setup/system.sh" "${needs[@]}"

if [ -x "$DEPS/bin/godot" ] || { have godot && godot --version | grep -q '^4\.'; }; then exit 0; fi
have apt-get || fail "please put Godot 4 on PATH as godot, then try again"
# shellcheck disable=SC2016
mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI)' | grep -E '/debian/?$' | sed -n 1p) ||
  fail "apt knows no Debian mirror. Please put Godot 4 on PATH as godot, then try again"

say "unpacking Godot (150 MB)"
godot=$DEPS/godot
rm -rf "$godot"
mkdir -p "$godot"/apt/{lists,archives}/partial "$DEPS/bin"
echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror forky main" >"$godot/apt/sources.list"
touch "$godot/apt/status"
apt=(apt-get -qq -o "Dir::Etc::SourceList=$godot/apt/sources.list" -o Dir::Etc::SourceParts=-
  -o "Dir::State::Lists=$godot/apt/lists" -o "Dir::State::status=$godot/apt/status" -o "Dir::Cache=$godot/apt"
  -o "APT::Sandbox::User=$(id -un)" -o Debug::NoLocking=1)
"${apt[@]}" update
"${apt[@]}" install -y --download-only --no-install-recommends godot
for package in "$godot"/apt/archives/*.deb; do dpkg -x "$package" "$godot"; done
rm -r "$godot/apt"

libraries=$(echo "$godot"/usr/lib/*-linux-gnu)
printf '#!/bin/sh\nexec "%s" --library-path "%s" "%s" "$@"\n' "$(echo "$libraries"/ld-linux*.so.?)" \
  "$libraries:$libraries/pulseaudio" "$godot/usr/bin/godot" >"$DEPS/bin/godot"
chmod +x "$DEPS/bin/godot"
