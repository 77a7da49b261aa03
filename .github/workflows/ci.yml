name: CI
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # The tests hold Debian 12's terminals to what was measured of them.
    container:
      image: rust:bookworm
      # scripts/terminals binds folders into the root of a newer xterm.
      options: --privileged --init
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: git config --global --add safe.directory '*'
      - run: .ci/run

  action:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ./
        with:
          target: lib:vt100
          features: lib-vt100
          baseline: reports/baselines/lib-vt100.yaml
