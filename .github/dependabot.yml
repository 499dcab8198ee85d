version: 2

updates:
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: weekly
    groups:
      # Each group's packages expect one another's versions.
      cloudflare:
        patterns: [wrangler, miniflare, '@cloudflare/*', '@astrojs/cloudflare']
      astro:
        patterns: [astro, '@astrojs/react', '@astrojs/check']
      react:
        patterns: [react, react-dom, '@types/react', '@types/react-dom']
      tools:
        dependency-type: development
        update-types: [minor, patch]
    ignore:
      # The scripts run on this Node. Move to the next major version by hand.
      - dependency-name: node
        update-types: [version-update:semver-major]
      - dependency-name: '@types/node'
        update-types: [version-update:semver-major]

  - package-ecosystem: nuget
    directory: /umbraco/host
    schedule:
      interval: weekly

  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
