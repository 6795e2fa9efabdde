#!/usr/bin/env bash
# Runs a GoogleTest program with a share of its tests on each core.
set -euo pipefail
cores=$(getconf _NPROCESSORS_ONLN)
seq 0 $((cores - 1)) | xargs -P "$cores" -I {} env GTEST_TOTAL_SHARDS="$cores" GTEST_SHARD_INDEX={} "$1" --gtest_brief=1
