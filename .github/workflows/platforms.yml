name: Platforms

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  command:
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm run build
      - run: npm run check:docs
      # The command's other tests need a POSIX shell, signals or file modes, and `ci.yml` runs them.
      - run: npx vitest run --exclude "packages/cli/**" packages
      - run: npx vitest run cli/test/platform cli/test/pipeline cli/test/encodings cli/test/cache cli/test/repairs
