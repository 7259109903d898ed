# Releases the version in package.json. A published tag cannot be taken back, so nothing is tagged before it passes.
name: Release
on: workflow_dispatch

permissions:
  contents: read

concurrency: release

jobs:
  verify:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: node .ci/release.js check
      - run: bash .ci/run
      # Packed here, where the tool that packs it has no token that can write.
      - run: npm run vsix
      - uses: actions/upload-artifact@v6
        with:
          name: extension
          path: testlink.vsix
          if-no-files-found: error

  publish:
    needs: verify
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
      - uses: actions/download-artifact@v7
        with:
          name: extension
      - run: |
          tag=$(node .ci/release.js check)
          gh release create "$tag" testlink.vsix --target "$GITHUB_SHA" --generate-notes
        env:
          GH_TOKEN: ${{ secrets.RELEASE_TOKEN || github.token }}

  # A job of its own, so that it can be run again without publishing again.
  move-major-tag:
    needs: publish
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
        with:
          # GitHub may refuse the workflow's own token if the move changes a workflow file.
          token: ${{ secrets.RELEASE_TOKEN || github.token }}
      - run: node .ci/release.js move-major-tag
