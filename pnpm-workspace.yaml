packages:
  - packages/*
  - apps/*
  - examples/*
  - e2e
  - e2e/*
  - bench
  - tooling

nodeVersion: 24.21.0

# `npm test` installs a part of the workspace; pnpm must not install the rest before each script.
verifyDepsBeforeRun: false

allowBuilds:
  node: true
  pnpm: true
  edgedriver: false
  esbuild: false
  geckodriver: false

catalog:
  esbuild: ^0.28.2
  fast-check: ^5.0.1
  jsdom: ^31.3.0
  playwright: 1.64.1
  vite: ^8.4.4
  vitest: ~5.1.2
