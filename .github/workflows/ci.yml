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
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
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
      - uses: actions/checkout@v5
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
