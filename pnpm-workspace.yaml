packages:
  - packages/*
  - apps/*
  - examples/*
  - e2e
  - e2e/*
  - e2e/conformance/previous
  - bench
  - bench/builds
  - extractor
  - tooling

nodeVersion: 24.21.0

# `npm test` installs a part of the workspace; pnpm must not install the rest before each script.
verifyDepsBeforeRun: false

# This optional peer would give each workspace its own copy of Emotion and MUI, each with its own React context.
overrides:
  debug>supports-color: '-'

allowBuilds:
  '@parcel/watcher': false
  '@swc/core': false
  node: true
  pnpm: true
  core-js-pure: false
  core-js: false
  edgedriver: false
  es5-ext: false
  esbuild: false
  gatsby-cli: false
  gatsby: false
  geckodriver: false
  lmdb: false
  msgpackr-extract: false
  sharp: false

catalog:
  '@rollup/pluginutils': ^5.6.1
  '@types/react': ^19.3.4
  '@types/react-dom': ^19.2.0
  react: ^19.3.1
  react-dom: ^19.3.1
  devalue: ^6.0.4
  esbuild: ^0.28.2
  fast-check: ^5.0.1
  jsdom: ^31.3.0
  magic-string: ^1.5.1
  oxc-parser: ^0.158.0
  oxc-transform: ^0.158.0
  oxc-walker: ^1.1.1
  playwright: 1.64.1
  vite: ^8.4.4
  vitest: ~5.1.2
