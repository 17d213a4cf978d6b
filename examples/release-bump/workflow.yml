name: Release

on:
  workflow_dispatch:
    inputs:
      part:
        description: The part of the version to count up
        type: choice
        options: [patch, minor, major]
        default: patch

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - id: bump
        uses: OWNER/infill@v1
        with:
          # The other files follow package.json's version. The chart has a version of its own.
          variable-files: package.json
          set: |
            package.json, package-lock.json:
              version={{version | bump ${{ inputs.part }} }}
            package-lock.json:
              packages[""].version={{version | bump ${{ inputs.part }} }}
            chart/Chart.yaml:
              appVersion={{version | bump ${{ inputs.part }} }}
              version={{old | bump patch}}
          stamp: |
            app/build.gradle:
              versionName {{version | bump ${{ inputs.part }} }}
              versionCode {{old | add 1}}
          replace: |
            CHANGELOG.md:
              ## [Unreleased] =>
                ## [Unreleased]

                ## [{{version | bump ${{ inputs.part }} }}] - {{now | date %F}}
          get: |
            package.json:
              version => env.VERSION
            CHANGELOG.md:
              {{notes | section}}
      # A protected branch refuses this push. Then give checkout the token of an app that may bypass the rule. Or push a
      # new branch and open a pull request, and tag and release in a workflow that runs when that is merged.
      - run: |
          git config user.name "$GITHUB_ACTOR"
          git config user.email "$GITHUB_ACTOR@users.noreply.github.com"
          git commit --all --message "Release $VERSION"
          git tag "v$VERSION"
          git push --atomic origin HEAD "v$VERSION"
      - run: gh release create "v$VERSION" --notes "$NOTES"
        env:
          GH_TOKEN: ${{ github.token }}
          NOTES: ${{ steps.bump.outputs.notes }}
