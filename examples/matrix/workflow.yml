name: Build the configs

on:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  config:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        environment: [staging, production]
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/infill@v1
        with:
          working-directory: templates
          files: '**'
          variable-files: |
            ../config/base.yml
            ../config/${{ matrix.environment }}.yml
          strip-suffix: .tmpl
          output-directory: ../out/${{ matrix.environment }}
          strict: true
      - uses: actions/upload-artifact@v7
        with:
          name: config-${{ matrix.environment }}
          path: out
