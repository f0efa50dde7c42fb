packages:
  - packages/*
  - apps/gallery
  - apps/conformance
  - apps/recipes
verifyDepsBeforeRun: false
allowBuilds:
  esbuild: false
