name: Publish

on:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  publish:
    runs-on: windows-latest
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/infill@v1
        with:
          files: '**/appsettings.json'
          delimiters: '{{ : }}'
          variable-files: production.json
          secrets: |
            CONNECTIONSTRINGS__ORDERS=${{ toJSON(secrets.ORDERS_DB) }}
          strict: true
      - run: dotnet publish --configuration Release
