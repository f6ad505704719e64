packages:
  - packages/*
  - bench
  - fuzz
  - playground
  - editors/*
  - packaging

updateNotifier: false
onlyBuiltDependencies:
  - esbuild
ignoredBuiltDependencies:
  - dprint
