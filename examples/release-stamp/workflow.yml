name: Stamp the manifests

on:
  push:
    tags: ['*']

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
            chart/Chart.yaml
          set: |
            version=${{ toJSON(github.ref_name) }}
            appVersion=${{ toJSON(github.ref_name) }}
            package.version=${{ toJSON(github.ref_name) }}
          strict: true
      - run: helm package chart
