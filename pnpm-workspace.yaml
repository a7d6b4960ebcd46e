packages:
  - packages/*
  - apps/*
  - examples/*
  - e2e
  - e2e/*
  - e2e/conformance/previous
  - bench
  - tooling

nodeVersion: 24.21.0

# `npm test` installs a part of the workspace; pnpm must not install the rest before each script.
verifyDepsBeforeRun: false

# This optional peer would give each workspace its own copy of Emotion and MUI, each with its own React context.
overrides:
  debug>supports-color: '-'

allowBuilds:
  '@parcel/watcher': false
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
  '@types/react': ^19.3.4
  '@types/react-dom': ^19.2.0
  react: ^19.3.1
  react-dom: ^19.3.1
  esbuild: ^0.28.2
  fast-check: ^5.0.1
  jsdom: ^31.3.0
  playwright: 1.64.1
  vite: ^8.4.4
  vitest: ~5.1.2
