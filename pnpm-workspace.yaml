packages:
  - packages/*
  - reference
ignoredBuiltDependencies:
  - esbuild
