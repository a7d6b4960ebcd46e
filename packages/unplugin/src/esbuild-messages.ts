// Gives the extractor's warnings and errors esbuild's form.
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import type { Message, PluginBuild } from 'esbuild';

/** The extractor's texts start with their place. */
function locationIn(text: string, root: string): Message['location'] {
  const [, file, line, column] = /^\[effcss] (.+?):(\d+):(\d+): /.exec(text) ?? [];
  if (!file) return null;
  const lineText = readFileSync(file, 'utf8').split(/\r?\n/)[Number(line) - 1] ?? '';
  return {
    file: relative(root, file),
    namespace: 'file',
    line: Number(line),
    column: Buffer.byteLength(lineText.slice(0, Number(column) - 1)),
    length: 0,
    lineText,
    suggestion: '',
  };
}

export const toMessage = (text: string, root: string): Message => ({
  id: '',
  pluginName: 'effcss',
  text,
  location: locationIn(text, root),
  notes: [],
  detail: undefined,
});

/**
 * Keeps warnings until the build ends. To return one from `onLoad` would take that file from all later plugins, and
 * `build()` does not print those that `onEnd` returns.
 */
export function createWarner(build: PluginBuild): (warning: Message) => void {
  const kept: Message[] = [];
  build.onEnd(async (result) => {
    const warnings = kept.splice(0).toSorted((a, b) => a.text.localeCompare(b.text, 'en', { numeric: true }));
    result.warnings.push(...warnings);
    const { logLevel, color = process.stderr.isTTY } = build.initialOptions;
    if (!warnings.length || logLevel === 'error' || logLevel === 'silent') return;
    const texts = await build.esbuild.formatMessages(warnings, { kind: 'warning', color });
    console.warn(texts.join(''));
  });
  return (warning) => void kept.push(warning);
}
