version: 2
updates:
  # An update to a bundled package also needs "npm run bundle"; CI says so.
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: weekly
    groups:
      minor:
        update-types: [minor, patch]
    ignore:
      # ncc crashes on TypeScript 7.
      - dependency-name: typescript
        update-types: [version-update:semver-major]
      # The types are those of the oldest Node that the CLI supports.
      - dependency-name: '@types/node'
        update-types: [version-update:semver-major]
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: weekly
