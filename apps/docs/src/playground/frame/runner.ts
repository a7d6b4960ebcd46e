// A worker inside the sandboxed frame. It renders the visitor's code once, as a server would.
import * as core from '@effcss/core';
import { themes } from '../../samples/home/themes.ts';
import type { TJob, TOutcome, TResult } from '../protocol.ts';
import { recordNames, recordRecipes } from './record-names.ts';

function requireModule(name: string, names: Map<string, string>): unknown {
  if (name !== '@effcss/core') throw new Error(`Cannot import "${name}". The playground has only "@effcss/core".`);
  return { ...core, recipe: recordRecipes(core.recipe, names), slotRecipe: recordRecipes(core.slotRecipe, names) };
}

function run({ code, settings: { min, mode, theme, scheme } }: TJob): TResult {
  const warnings: string[] = [];
  console.warn = (...parts: unknown[]) => warnings.push(parts.join(' '));

  const provider = core.createProvider({ attrs: { min, mode, scheme } });
  for (const [name, values] of Object.entries(themes)) provider.theme.add(values, name);
  provider.theme.switch(theme);

  const names = new Map<string, string>();
  const exported: { default?: unknown } = {};
  // oxlint-disable-next-line typescript/no-implied-eval -- running the visitor's code is this worker's job
  new Function('exports', 'require', code)(exported, (name: string) => requireModule(name, names));
  const body: unknown = typeof exported.default === 'function' && exported.default(recordNames(provider, names));
  if (typeof body !== 'string') throw new Error('Export a default function that takes a provider and returns HTML.');

  const head = String(provider);
  // The theme's variables are long, and would hide the visitor's own rules.
  const tags = [...head.matchAll(/<style [^>]*data-entries="([^"]*)"[^>]*>([^]*?)<\/style>/g)];
  const css = tags.flatMap(([, labels, text]) => (labels!.endsWith(':theme') ? [] : text!.replaceAll('\f', '')));
  return { head, body, css: css.join(''), names: [...names], warnings };
}

addEventListener('message', ({ data }: MessageEvent<TJob>) => {
  let outcome: TOutcome;
  try {
    outcome = run(data);
  } catch (error) {
    outcome = { error: error instanceof Error ? error.message : String(error) };
  }
  postMessage(outcome);
});
