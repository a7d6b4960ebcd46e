// Rewrites src/compiler/known-properties.ts from the W3C's specification data. Run it after updating @webref/css.
import { writeFileSync } from 'node:fs';
import webref from '@webref/css';

const { properties, atrules } = await webref.listAll();
const names: string[] = [...properties, ...atrules.flatMap((rule) => rule.descriptors)].map(({ name }) => name);
const lines = [...new Set(names)]
  .filter((name) => /^[a-z]/.test(name))
  .sort()
  .join(' ')
  .replace(/(.{1,119})( |$)/g, '$1\n');

writeFileSync(
  new URL('../src/compiler/known-properties.ts', import.meta.url),
  `// Written by scripts/known-properties.ts from @webref/css (W3C, MIT licence).\nexport const KNOWN_PROPERTIES: string = \`\n${lines}\`;\n`,
);
