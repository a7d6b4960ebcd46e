// Edits a module's text. Every line keeps its number, and what is new goes at the end.
import MagicString from 'magic-string';
import type { TModule, TRange } from '../read/types.ts';
import type { TExtraction } from '../types.ts';
import { importFor, quote } from './values.ts';

export interface TEdit extends TRange {
  code: string;
}

export function rewrite(
  module: TModule,
  edits: readonly TEdit[],
  statements: readonly string[],
  requests: readonly string[],
): TExtraction['module'] {
  const { file, source, importsAt, endsAt } = module;
  const text = new MagicString(source);
  for (const { start, end, code } of edits) {
    const breaks = source.slice(start, end).replace(/[^\n]/g, '');
    text.update(start, end, code.endsWith(')') ? `${code.slice(0, -1)}${breaks})` : code + breaks);
  }
  const all = [...edits.map(({ code }) => code), ...statements].join('\n');
  text.appendRight(importsAt, `\n;${importFor(all)}\n`);
  // Last, so that the rules of this file follow those of all that it imports.
  text.appendRight(
    endsAt,
    ['\n;', ...requests.map((request) => `import ${quote(request)};`), ...statements, ''].join('\n'),
  );
  const { names, mappings } = text.generateMap({ hires: 'boundary' });
  return { code: text.toString(), map: { version: 3, sources: [file], sourcesContent: [source], names, mappings } };
}
