packages:
  - packages/*
  - bench
  - fuzz

updateNotifier: false
onlyBuiltDependencies:
  - esbuild
ignoredBuiltDependencies:
  - dprint
