name: Publish the site

on:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  site:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/infill@v1
        with:
          # Name the files. A bundle's own code may hold {{ }} too.
          files: public/{index.html,config.js}
          variables: |
            title=Maps & <more>
            version=${{ github.sha }}
            API_URL=${{ toJSON(vars.API_URL) }}
            features=${{ toJSON(vars.FEATURES) }}
          secrets: |
            MAPS_BROWSER_KEY=${{ toJSON(secrets.MAPS_BROWSER_KEY) }}
          strict: true
      - uses: actions/upload-pages-artifact@v5
        with:
          path: public
