name: Build the app

on:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/infill@v1
        with:
          files: .env
          template: '{{*}}'
          variables: API_URL=${{ toJSON(vars.API_URL) }}
          secrets: |
            DB_PASSWORD: ${{ toJSON(secrets.DB_PASSWORD) }}
            TLS_KEY: ${{ toJSON(secrets.TLS_KEY) }}
          file-mode: '600'
          strict: true
      - run: gradle assemble
