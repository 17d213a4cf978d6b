name: Publish the app

on:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  publish:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - id: app
        uses: OWNER/infill@v1
        with:
          template: |
            app/upload.jks:
              {{KEYSTORE | frombase64}}
            app/play-account.json:
              {{PLAY_ACCOUNT}}
            gradle.properties:
              {{old}}
              uploadStoreFile=upload.jks
              uploadStorePassword={{KEYSTORE_PASSWORD}}
          get: |
            gradle.properties:
              versionName
          secrets: |
            KEYSTORE: ${{ toJSON(secrets.KEYSTORE) }}
            KEYSTORE_PASSWORD: ${{ toJSON(secrets.KEYSTORE_PASSWORD) }}
            PLAY_ACCOUNT: ${{ toJSON(secrets.PLAY_ACCOUNT) }}
          file-mode: '600'
      - run: gradle publishBundle
      - uses: actions/upload-artifact@v7
        with:
          name: bundle
          path: build/shop-${{ steps.app.outputs.versionName }}.aab
