// Vite's `?inline`: the text of a stylesheet, or any other file as a data URL.
import { readFileSync } from 'node:fs';
import type { TInlined } from 'effcss-extractor';
import { isCSSRequest, preprocessCSS, runnerImport, type ResolvedConfig } from 'vite';

export async function inline(id: string, config: ResolvedConfig): Promise<TInlined | undefined> {
  if (!/[?&]inline(&|$)/.test(id)) return undefined;
  const file = id.slice(0, id.lastIndexOf('?'));
  if (isCSSRequest(file)) {
    const { code, deps = [] } = await preprocessCSS(readFileSync(file, 'utf8'), file, config);
    return { text: code, sources: [file, ...deps] };
  }
  // Vite has its own way to write an SVG, and the text goes into a name.
  const options = { root: config.root, assetsInclude: /\?(.*&)?inline/, logLevel: 'silent' } as const;
  const { module } = await runnerImport<{ default: string }>(id, options);
  return { text: module.default, sources: [file] };
}
