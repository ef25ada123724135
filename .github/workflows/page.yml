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
      - uses: actions/upload-pages-artifact@fc324d3547104276b827a68afc52ff2a11cc49c9 # v5.0.0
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
        uses: actions/deploy-pages@cd2ce8fcbc39b97be8ca5fce6e763baed58fa128 # v5.0.0
