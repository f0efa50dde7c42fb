packages:
  - packages/*
  - apps/gallery
  - apps/conformance
  - apps/conformance/previous
  - apps/recipes
  - apps/sites
verifyDepsBeforeRun: false
allowBuilds:
  esbuild: false
