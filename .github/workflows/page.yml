name: Publish the live page

on: workflow_dispatch

permissions: {}

concurrency:
  group: page

jobs:
  build:
    name: Build the page
    runs-on: ubuntu-latest
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          persist-credentials: false
      - run: |
          rustup target add wasm32-unknown-unknown
          cargo page
          install -D -m 644 target/valli.html site/index.html
      - uses: actions/upload-pages-artifact@7b1f4a764d45c48632c6b24a0339c27f5614fb0b # v4
        with:
          path: site

  publish:
    name: Publish it on GitHub Pages
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write # To publish.
      id-token: write # To prove to GitHub Pages which workflow is publishing.
    environment:
      name: github-pages
      url: ${{ steps.publish.outputs.page_url }}
    steps:
      - id: publish
        uses: actions/deploy-pages@d6db90164ac5ed86f2b6aed7e0febac5b3c0c03e # v4.0.5
