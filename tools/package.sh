#!/usr/bin/env bash
# Packs the built program, library and site into one archive in build/package, and prints its path.
# shellcheck source=tools/setup/common.sh
source "$(dirname "$0")/setup/common.sh"
cd "$ROOT"

program=build/native/snapyard
name=$($program --version | tr ' ' -)-$(uname -s | tr '[:upper:]' '[:lower:]')-$(uname -m)
folder=build/package/$name
share=$folder/share/snapyard
rm -rf build/package
cmake --install build/native --prefix "$folder" --strip >/dev/null
mkdir -p "$share/schemas"
for format in recipe kit set map; do $program schema $format >"$share/schemas/$format.schema.json"; done
cp -R build/site "$share/site"
cp -R README.md LICENSE NOTICES.md docs "$folder"
cat build/site/notices.txt <(printf '\nCLI11\n\n') build/native/_deps/snapyard_cli11-src/LICENSE >"$folder/notices.txt"
tar -czf "$folder.tar.gz" -C build/package "$name"
rm -rf "$folder"
echo "$folder.tar.gz"
