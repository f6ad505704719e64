packages:
  - packages/*
  - bench

updateNotifier: false
onlyBuiltDependencies:
  - esbuild
ignoredBuiltDependencies:
  - dprint
