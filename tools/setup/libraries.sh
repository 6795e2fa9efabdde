#!/usr/bin/env bash
# Unpacks the sources in libraries.tsv into $DEPS/src, without root and without touching the system.
# shellcheck source=tools/setup/common.sh
source "$(dirname "$0")/common.sh"

TABLE=$ROOT/tools/setup/libraries.tsv
APT=$DEPS/apt
KEYRING=/usr/share/keyrings/debian-archive-keyring.gpg

rows() { grep -v '^#' "$TABLE"; }

private_apt() {
  apt-get -qq -o Dir::Etc::SourceList="$APT/sources.list" -o Dir::Etc::SourceParts="$APT/none" \
    -o Dir::State::Lists="$APT/lists" -o Dir::Cache="$APT/cache" -o APT::Sandbox::User="$(id -un)" "$@"
}

# Reads the source indexes of the machine's own Debian mirror. Fails where there is none.
read_debian_indexes() {
  have apt-get && [ -f "$KEYRING" ] || return 1
  local mirror suite
  # shellcheck disable=SC2016 # apt expands the format itself
  mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI)' | grep -E '/debian/?$' | head -n 1)
  [ -n "$mirror" ] || return 1
  mkdir -p "$APT/lists/partial" "$APT/cache/archives/partial" "$APT/none"
  for suite in $(rows | cut -f 3 | sort -u); do
    echo "deb-src [signed-by=$KEYRING] $mirror $suite main"
  done >"$APT/sources.list"
  say "reading the Debian source indexes"
  private_apt update >>"$DEPS/libraries.log" 2>&1 || [ -n "$(find "$APT/lists" -name '*Sources*')" ]
}

from_debian() {
  [ "$debian" = yes ] && private_apt source --tar-only --download-only "$1" >>"$DEPS/libraries.log" 2>&1 &&
    mv ./*.orig.tar.?z archive
}

from_upstream() {
  curl --fail --silent --show-error --location --output archive "https://github.com/$1/archive/$2.tar.gz"
}

debian=unknown
while IFS=$'\t' read -r name _ _ package repository tag; do
  target=$DEPS/src/$name
  if [ "$(cat "$target/.version" 2>/dev/null)" = "$tag" ]; then continue; fi
  if [ "$debian" = unknown ]; then
    if read_debian_indexes; then debian=yes; else debian=no; fi
  fi
  say "fetching $name $tag"
  download=$DEPS/download
  rm -rf "$download" "$target"
  mkdir -p "$download" "$target"
  (cd "$download" && { from_debian "$package" || from_upstream "$repository" "$tag"; }) </dev/null ||
    fail "could not fetch $name $tag. Unpack it in $target and write $tag in $target/.version"
  tar -xf "$download/archive" -C "$target" --strip-components 1 --no-same-owner
  # Debian's stripped archives leave dangling links, on which Emscripten's port builder stops.
  find "$target" -type l ! -exec test -e {} \; -delete
  rm -rf "$download"
  echo "$tag" >"$target/.version"
done < <(rows)
