name: Roll out the image

on:
  push:
    branches: [main]

permissions:
  contents: write

jobs:
  bump:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - id: bump
        uses: OWNER/infill@v1
        with:
          set: |
            clusters/*/shop.yml:
              [kind=Deployment].**.containers[name=shop].image=registry.example.com/shop:${{ github.sha }}
            argocd/shop.yml:
              spec.source.helm.values.image.tag=${{ github.sha }}
      - if: steps.bump.outputs.changed == 'true'
        run: |
          git config user.name "$GITHUB_ACTOR"
          git config user.email "$GITHUB_ACTOR@users.noreply.github.com"
          git commit --all --message "Roll out $GITHUB_SHA"
          git push
