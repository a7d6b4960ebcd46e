import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: [
    'src/index.ts',
    'src/styled.ts',
    'src/styled.react-server.ts',
    'src/tss.ts',
    'src/mui.ts',
    'src/jsx-runtime.ts',
    'src/jsx-runtime.react-server.ts',
    'src/jsx-dev-runtime.ts',
    'src/jsx-dev-runtime.react-server.ts',
    'src/index.react-server.ts',
    'src/next.ts',
    'src/next.react-server.ts',
    'src/gatsby.ts',
  ],
  cjsDefault: false,
  format: ['esm', 'cjs'],
  platform: 'neutral',
  fixedExtension: false,
  // One output per module: all entries share one context, and each module keeps its own 'use client'.
  unbundle: true,
  checks: { moduleLevelDirective: false },
  dts: true,
  // TypeScript lets a program extend `Theme` in '@effcss/react' only if something in it imports that module.
  footer: ({ fileName }) =>
    /^(styled|tss|mui|jsx-(dev-)?runtime)\.d\./.test(fileName)
      ? { dts: `import './index.${fileName.endsWith('.cts') ? 'cjs' : 'js'}';` }
      : undefined,
});
