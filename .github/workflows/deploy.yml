# Each environment is a GitHub environment of the same name. docs/deploying.md lists its secrets.
name: Deploy

on:
  workflow_dispatch:
    inputs:
      environment:
        description: Where to deploy
        type: choice
        options: [dev, stage, qa, production]
        required: true

permissions:
  contents: read

# A deploy that is cut short would leave a cold cache.
concurrency:
  group: deploy-${{ inputs.environment }}
  cancel-in-progress: false

jobs:
  test:
    uses: ./.github/workflows/test.yml

  deploy:
    needs: test
    runs-on: ubuntu-latest
    timeout-minutes: 30
    environment: ${{ inputs.environment }}
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: npm ci
      - name: Deploy and warm up
        run: node scripts/savoy-edge.js deploy "$TARGET"
        env:
          TARGET: ${{ inputs.environment }}
          CLOUDFLARE_API_TOKEN: ${{ secrets.CLOUDFLARE_API_TOKEN }}
          CLOUDFLARE_ACCOUNT_ID: ${{ vars.CLOUDFLARE_ACCOUNT_ID }}
          CACHE_TOKEN: ${{ secrets.CACHE_TOKEN }}
      - name: Doctor
        run: node scripts/savoy-edge.js doctor "${SITE_URL:?Set the variable SITE_URL on this GitHub environment}"
        env:
          SITE_URL: ${{ vars.SITE_URL }}
          CACHE_TOKEN: ${{ secrets.CACHE_TOKEN }}
