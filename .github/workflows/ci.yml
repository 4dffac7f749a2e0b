name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  addons:
    uses: ./.github/workflows/addons.yml

  checks:
    runs-on: ubuntu-24.04
    # The fixtures come from Debian 12's Reference LAPACK. The sanitizers turn address randomization off.
    container:
      image: node:20-bookworm
      options: --security-opt seccomp=unconfined
    steps:
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
      - run: git config --global --add safe.directory "$PWD"
      - run: bash .ci/run
