packages:
  - packages/*
  - tools/*
  - examples

catalog:
  '@stdlib/bench': ^0.5.0
  esbuild: ^0.28.0
  fast-check: ~4.3.0
  tape: ^5.9.0

# Their binaries come as ordinary packages, so no install script has to run.
allowBuilds:
  esbuild: false
  koffi: false

# Tools are declared in tools/, because an install by git URL fetches all of the root's dev dependencies.
publicHoistPattern:
  - turbo
  - eslint
  - prettier
  - '@changesets/cli'

# tools/run.mjs installs the part that a command needs.
verifyDepsBeforeRun: false
