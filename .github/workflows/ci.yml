name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
      - run: .ci/run

  action:
    runs-on: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: fill
        uses: ./
        with:
          working-directory: examples/dotnet
          files: '**/appsettings.json'
          delimiters: '{{ : }}'
          variable-files: production.json
          secrets: |
            CONNECTIONSTRINGS__ORDERS=Server=db;Password="p\w"
          output-directory: ${{ runner.temp }}/filled
          if-unresolved: error
      - name: Read the result back
        shell: node {0}
        env:
          CHANGED: ${{ steps.fill.outputs.changed }}
        run: |
          const assert = require('node:assert');
          const text = require('node:fs').readFileSync(`${process.env.RUNNER_TEMP}/filled/appsettings.json`, 'utf8');
          // .NET allows comments in this file, and JSON.parse does not.
          const settings = JSON.parse(text.replace(/^\s*\/\/.*/gm, ''));
          assert.strictEqual(process.env.CHANGED, 'true');
          assert.strictEqual(settings.ConnectionStrings.Orders, 'Server=db;Password="p\\w"');
      - uses: ./setup
      - name: Call the command from bash
        shell: bash
        run: |
          test "$(infill get package.json 'name | replaceall in /')" = /fill
          test "$(echo '{"a": "b c"}' | infill get - a)" = 'b c'
          infill get package.json none || status=$?
          test "$status" = 1
      - name: Call the command from PowerShell
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          if (('{"a": "b c"}' | infill get - 'a | replaceall b %OS%^') -cne '%OS%^ c') { exit 1 }
          infill get package.json none
          exit ($LASTEXITCODE - 1)
      - name: Call the command from cmd
        if: runner.os == 'Windows'
        shell: cmd
        run: |
          call infill get package.json "name | upper" > "%RUNNER_TEMP%\name" || exit 1
          findstr INFILL "%RUNNER_TEMP%\name"
