name: Release

on: workflow_dispatch

concurrency: release

permissions:
  contents: read

jobs:
  addons:
    uses: ./.github/workflows/addons.yml

  release:
    needs: addons
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-24.04
    permissions:
      contents: write
      id-token: write
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: actions/download-artifact@v4
        with:
          pattern: addons-*
          merge-multiple: true
          path: ${{ runner.temp }}/addons
      - name: Version, build, test, publish and tag
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
        run: |
          git config user.name 'github-actions[bot]'
          git config user.email '41898282+github-actions[bot]@users.noreply.github.com'
          registry=$(npm config get registry)
          npm config set "${registry#*:}:_authToken" "$NPM_TOKEN"
          npm run release -- --prebuilds "$RUNNER_TEMP/addons" --provenance
      # After a failure too: the next run resumes from the version commit.
      - if: ${{ !cancelled() }}
        run: git push --follow-tags origin HEAD:main
