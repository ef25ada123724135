name: Release

on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+*"]

permissions: {}

concurrency:
  group: release-${{ github.ref }}

jobs:
  archive:
    name: The archive for ${{ matrix.system }}
    strategy:
      matrix:
        # x86-64, Apple silicon and x86-64.
        system: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.system }}
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          persist-credentials: false
      - run: rustup target add wasm32-unknown-unknown
      - shell: bash
        run: |
          archive=$(.ci/dist)
          .ci/try-archive "$archive"
      - uses: actions/upload-artifact@b7c566a772e6b6bfb58ed0dc250532a479d7789f # v6
        with:
          name: ${{ matrix.system }}
          path: target/dist/
          if-no-files-found: error

  draft:
    name: A draft release with the archives
    needs: archive
    runs-on: ubuntu-latest
    permissions:
      contents: write # To create the release.
    steps:
      - uses: actions/download-artifact@37930b1c2abaa49bbe596cd826c3c89aef350131 # v7.0.0
        with:
          merge-multiple: true
      # No file matches, and so this fails, if the tag is not the version in Cargo.toml.
      - run: gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes valli-"${GITHUB_REF_NAME#v}"-*
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
