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
      - uses: actions/checkout@v7
      - uses: OWNER/infill@v1
        with:
          set: |
            package.json:
              version={{tag | trimprefix v}}
            Cargo.toml:
              package.version={{tag | trimprefix v}}
            Cargo.lock:
              package[name=shop].version={{tag | trimprefix v}}
            chart/Chart.yaml:
              version={{tag | trimprefix v}}
              appVersion={{tag | trimprefix v}}
          stamp: |
            src/version.rs:
              const VERSION: &str = "{{tag | trimprefix v}}"
          variables: tag=${{ toJSON(github.ref_name) }}
      - run: helm package chart
