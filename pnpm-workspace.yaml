packages:
  - packages/*
  - apps/gallery
  - apps/conformance
verifyDepsBeforeRun: false
allowBuilds:
  esbuild: false
