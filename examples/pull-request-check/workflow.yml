name: Check the templates

on:
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/infill@v1
        with:
          files: deploy
          variable-files: config/production.yml
          # This check is given no secrets, so their names are passed over.
          ignore-names: secret.*
          dry-run: true
          # The log and the job summary show each line as it would be written.
          diff: true
          strict: true
