packages:
  - packages/*
  - bench
  - fuzz
  - editors/*
  - packaging

updateNotifier: false
onlyBuiltDependencies:
  - esbuild
ignoredBuiltDependencies:
  - dprint
