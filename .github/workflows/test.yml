name: Test and publish

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

env:
  CHROMIUM: /usr/bin/google-chrome
  CCACHE_MAXSIZE: 1G

jobs:
  # Together these are .ci/run.
  test:
    strategy:
      fail-fast: false
      matrix:
        target: [unit, test-sanitize, test-site, lint]
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      - uses: ./.github/actions/caches
        with:
          name: ${{ matrix.target }}
      - run: make ${{ matrix.target }}
        env:
          SITE_URL: https://${{ github.repository_owner }}.github.io/${{ github.event.repository.name }}/
      - if: matrix.target == 'test-site'
        uses: actions/upload-pages-artifact@v5
        with:
          path: build/site
      - if: matrix.target == 'test-site'
        uses: actions/upload-artifact@v7
        with:
          name: package
          path: |
            build/package/*.tar.gz
            build/package/*.tgz

  command-line:
    strategy:
      fail-fast: false
      matrix:
        system: [macos-15, windows-2025]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      - run: cmake --preset native -DSNAPYARD_TESTS=OFF -DSNAPYARD_WERROR=OFF
      - run: cmake --build --preset native --parallel 3
      - name: The released links give their maps
        shell: bash
        run: |
          cat tests/frozen/links*.tsv | tr -d '\r' | while IFS=$'\t' read -r hash link; do
            # A map that falls short is written too, with exit status 1.
            map=$(build/native/snapyard generate "$link" --no-navigation || true)
            [[ $map == *"\"hash\": \"$hash\""* ]] || { echo "another map for $link"; exit 1; }
          done

  release:
    if: github.ref_type == 'tag'
    needs: test
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: package
      - run: gh release create "$GITHUB_REF_NAME" ./*.tar.gz ./*.tgz --repo "$GITHUB_REPOSITORY" --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}

  publish:
    if: github.event_name == 'push' && github.ref_type == 'branch'
    needs: test
    runs-on: ubuntu-24.04
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
