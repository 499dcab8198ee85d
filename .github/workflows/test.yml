name: Test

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
  test:
    name: ${{ matrix.command }}
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        command: [npm test, npm run test:package]
    steps:
      - uses: actions/checkout@v4
      # The oldest Node that the project supports. Its scripts bring their own Node 24.
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: ${{ matrix.command }}
        env:
          BUILD_EVERY_ENVIRONMENT: 'true'
