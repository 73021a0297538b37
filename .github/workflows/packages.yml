# The packed packages on each system, with each SDK. .ci/run has the other checks.
name: Packages

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: |
            8.0.x
            9.0.x
            10.0.x
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: dotnet build IconBlazor.sln -c Release
      - run: dotnet test tests/IconBlazor.Compiler.Tests -c Release --no-build --filter PlatformTests
      - run: dotnet test tests/IconBlazor.EndToEnd.Tests -c Release --no-build
