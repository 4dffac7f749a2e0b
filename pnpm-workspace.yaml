packages:
  - packages/*
  - tools/*
  - examples

catalog:
  '@stdlib/bench': ^0.5.0
  esbuild: ^0.28.0
  fast-check: ~4.3.0
  prettier: ^3.6.0
  tape: ^5.9.0

# Their binaries come as ordinary packages, so no install script has to run.
allowBuilds:
  esbuild: false
  koffi: false

# tools/run.mjs installs the part that a command needs.
verifyDepsBeforeRun: false
