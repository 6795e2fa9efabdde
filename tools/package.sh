#!/usr/bin/env bash
# Packs what is built into build/package: an archive of the program, the libraries and the site, and the npm package.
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
cp -R README.md LICENSE NOTICES.md docs examples "$folder"
cat build/site/notices.txt <(printf '\nCLI11\n\n') build/native/_deps/snapyard_cli11-src/LICENSE >"$folder/notices.txt"
tar -czf "$folder.tar.gz" -C build/package "$name"

npm=build/npm
rm -rf $npm
mkdir $npm
cp shell/npm/{package.json,README.md,types.d.ts} build/wasm/runtime-{first,later}.wasm build/wasm/cli.wasm LICENSE "$folder/notices.txt" $npm
NODE_PATH=build/wasm npx esbuild shell/npm/index.js --bundle --format=esm --log-level=warning --outfile=$npm/index.js
cat <(echo '#!/usr/bin/env node') build/wasm/cli.cjs >$npm/cli.cjs
(cd $npm && npm pkg set version="$("../../$program" --version | cut -d ' ' -f 2)" && npm pack --silent --pack-destination ../package >/dev/null)
rm -rf "$folder"
ls -d build/package/*
