packages:
  - packages/*
  - bench
  - fuzz
  - editors/*

updateNotifier: false
onlyBuiltDependencies:
  - esbuild
ignoredBuiltDependencies:
  - dprint
