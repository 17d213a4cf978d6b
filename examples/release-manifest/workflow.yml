name: Stamp the release

on:
  release:
    types: [published]

permissions:
  contents: read

jobs:
  stamp:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/infill@v1
        with:
          files: release.json.tmpl
          strip-suffix: .tmpl
          env-variables: GITHUB_*
          variables: notes=${{ toJSON(github.event.release.body) }}
          strict: true
      - uses: actions/upload-artifact@v7
        with:
          name: manifest
          path: release.json
