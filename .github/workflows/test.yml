name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

concurrency:
  group: test-${{ github.workflow }}-${{ github.ref }}-${{ github.event.inputs.environment }}
  cancel-in-progress: true

jobs:
  test:
    name: ${{ matrix.command }}
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        command:
          - npm test
          - npm run test:browsers
          - npm run test:package
          - npm run test:umbraco
          - npm run test:backoffice
    steps:
      - uses: actions/checkout@v4
      # The oldest Node that the project supports. Its scripts bring their own Node 24.
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - uses: actions/setup-dotnet@v4
        if: contains(matrix.command, 'umbraco') || contains(matrix.command, 'backoffice')
        with:
          dotnet-version: 10.0.x
      # The runner has Firefox already.
      - run: sudo apt-get update -qq && sudo apt-get install -y -qq xvfb webkit2gtk-driver
        if: contains(matrix.command, 'browsers')
      - run: ${{ matrix.command }}
        env:
          BUILD_EVERY_ENVIRONMENT: 'true'

  workflows:
    name: actionlint
    runs-on: ubuntu-latest
    timeout-minutes: 5
    steps:
      - uses: actions/checkout@v4
      - uses: docker://rhysd/actionlint:1.7.12
