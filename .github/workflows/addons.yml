name: Addons

# Builds and tests the addons on each platform, and keeps them for a release.
on: workflow_call

permissions:
  contents: read

jobs:
  native:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: ubuntu-24.04, target: linux-x64 }
          - { runner: ubuntu-24.04-arm, target: linux-arm64 }
          - { runner: macos-15-intel, target: darwin-x64 }
          - { runner: macos-15, target: darwin-arm64 }
          - { runner: windows-2022, target: win32-x64 }
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm test
      - name: Test on musl, and load these addons on musl and on glibc 2.28
        if: runner.os == 'Linux'
        run: |
          for image in node:20-alpine node:20-buster; do
            docker run --rm -v "$PWD:/repo:ro" -w /repo -e LAPACK_BACKEND=native "$image" \
              sh -ec 'for folder in packages/*/prebuilds; do node -p "require(\"./$folder/..\").backend()"; done'
          done
          docker run --rm -v "$PWD:/repo:ro" node:20-alpine sh -ec \
            'apk add build-base git; git config --global safe.directory "*"; git clone /repo /copy; cd /copy; npm test'
      - uses: actions/upload-artifact@v4
        with:
          name: addons-${{ matrix.target }}
          path: packages/*/prebuilds/${{ matrix.target }}/*.node
          if-no-files-found: error
