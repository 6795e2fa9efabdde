name: Caches
description: Restores the downloads, Emscripten and the compiler cache of a job on Ubuntu.
inputs:
  name:
    description: Keeps the job's caches apart from the others'.
    required: true
runs:
  using: composite
  steps:
    - run: sudo apt-get update -qq && sudo apt-get install -y -qq ccache ninja-build
      shell: bash
    - uses: actions/setup-node@v7
      with:
        node-version: 22
    - uses: actions/cache@v5
      with:
        path: .deps
        key: deps-${{ inputs.name }}-${{ hashFiles('cmake/pins.cmake', 'tools/setup/*') }}
    - uses: actions/cache@v5
      with:
        path: ~/.cache/ccache
        key: ccache-${{ inputs.name }}-${{ github.sha }}
        restore-keys: ccache-${{ inputs.name }}-
