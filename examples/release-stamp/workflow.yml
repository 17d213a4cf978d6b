name: Stamp the manifests

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  package:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: OWNER/infill@v1
        with:
          files: |
            package.json
            Cargo.toml
            Cargo.lock
            chart/Chart.yaml
            src/version.rs
          set: |
            version={{tag | trimprefix v}}
            appVersion={{tag | trimprefix v}}
            package.version={{tag | trimprefix v}}
            package[name=shop].version={{tag | trimprefix v}}
          stamp: |
            const VERSION: &str = "{{tag | trimprefix v}}"
          variables: tag=${{ toJSON(github.ref_name) }}
          strict: true
      - run: helm package chart
