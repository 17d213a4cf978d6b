name: Deploy

on:
  push:
    tags: ['*']

permissions:
  contents: read

jobs:
  deploy:
    runs-on: ubuntu-latest
    environment: production
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/infill@v1
        with:
          files: deploy/**/*.yml
          variable-files: |
            config/base.yml
            config/production.yml
          variables: version=${{ github.ref_name }}
          secrets: |
            DB_PASSWORD: ${{ toJSON(secrets.DB_PASSWORD) }}
            TLS_KEY: ${{ toJSON(secrets.TLS_KEY) }}
          strict: true
      - run: kubectl apply --recursive --filename deploy
