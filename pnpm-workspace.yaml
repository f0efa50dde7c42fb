packages:
  - packages/*
  - apps/gallery
  - apps/conformance
  - apps/conformance/previous
  - apps/recipes
verifyDepsBeforeRun: false
allowBuilds:
  esbuild: false
