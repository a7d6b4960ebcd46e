// The core's layers, from the bottom. A folder imports code from those below it, and from none beside it.
const LAYERS = [
  ['diagnostics'],
  ['compiler'],
  ['registry', 'resolver'],
  ['host'],
  ['css', 'theme'],
  ['utilities', 'values'],
  ['makers', 'recipes'],
  ['provider'],
  ['adapter', 'extracted', 'server', 'testing'],
];

const inFolders = (folders) => `^packages/core/src/(${folders.join('|')})/`;

export default {
  allowedSeverity: 'error',
  allowed: [
    ...LAYERS.map((folders, height) => ({
      from: { path: inFolders(folders) },
      to: { path: inFolders(['$1', ...LAYERS.slice(0, height).flat()]) },
    })),
    // The package's entries choose from all of them.
    { from: { path: '^packages/core/src/(internal/)?[^/]+$' }, to: { path: '^packages/core/src/' } },
    // Types ship nothing, and a public one may name another from any layer.
    { from: {}, to: { dependencyTypes: ['type-only'] } },
  ],
  options: { exclude: '\\.test(-d)?\\.ts$', doNotFollow: 'node_modules', tsPreCompilationDeps: true },
};
