name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  actions: read
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: pnpm
      # Sets the commits that `nx affected` compares.
      - uses: nrwl/nx-set-shas@v4
      - run: sudo apt-get update -qq && sudo apt-get install -y -qq espeak-ng
      - run: pnpm install --frozen-lockfile
      - run: pnpm check
      - run: tools/check-python.sh
      - run: pnpm nx affected:test
      - run: pnpm test:install
      - run: pnpm start
