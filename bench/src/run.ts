// `npm run bench` runs every case and writes results.json. `npm run bench -- coldNode warmResolve` only prints those,
// and with `--save` also replaces their results there.
// `npm run bench -- --against <folder>` compares our times with those of another checkout, which must be built.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { launchChromium } from 'effcss-tooling/browsers';
import type { Browser } from 'playwright';
import { against } from './cases/against.ts';
import { describeBound, isMet, type TCase, type TResult } from './cases/case.ts';
import { coldChromium, coldNode, warmResolve } from './cases/engines.ts';
import { extracted } from './cases/extracted.ts';
import { growth, growthOfCalls, growthOfPage, growthOfRecipes, heap } from './cases/growth.ts';
import { reactHydration, reactPage, reactServer } from './cases/react.ts';
import { sizes } from './cases/sizes.ts';
import { sparseChromium, sparseNode } from './cases/sparse.ts';
import { recipeTypes, types } from './cases/types.ts';

const CASES: Record<string, TCase> = {
  sparseNode,
  sparseChromium,
  coldNode,
  coldChromium,
  warmResolve,
  reactServer,
  reactPage,
  reactHydration,
  growth,
  growthOfCalls,
  growthOfPage,
  growthOfRecipes,
  heap,
  types,
  recipeTypes,
  sizes,
  extracted,
};

const { values: flags, positionals: chosen } = parseArgs({
  options: { rounds: { type: 'string', default: '15' }, against: { type: 'string' }, save: { type: 'boolean' } },
  allowPositionals: true,
});
if (flags.against) {
  CASES.against = against(flags.against);
  chosen.push('against');
}
const rounds = Number(flags.rounds);
const unknown = chosen.find((name) => !Object.hasOwn(CASES, name));
if (unknown) throw new Error(`There is no case "${unknown}". Choose from: ${Object.keys(CASES).join(', ')}.`);
if (!Number.isInteger(rounds) || rounds < 1)
  throw new Error(`--rounds is "${flags.rounds}". Give a whole number from 1.`);

const rounded = (value: number): number => Number(value.toPrecision(3));

const RESULTS = new URL('../results.json', import.meta.url);

function write(data: object): void {
  const json = JSON.stringify(data, (_, value) => (typeof value === 'number' ? rounded(value) : value), 2);
  writeFileSync(RESULTS, `${json}\n`);
}

function print({ title, unit, values, spread, targets }: TResult): void {
  console.log(`\n${title}`);
  for (const [name, value] of Object.entries(values)) {
    const range = spread ? ` (${spread[name]!.map(rounded).join(' to ')})` : '';
    console.log(`  ${name.padEnd(34)}${rounded(value)} ${unit}${range}`);
  }
  for (const target of targets) {
    const bound = describeBound(target);
    console.log(`  ${isMet(target) ? 'met   ' : 'MISSED'} ${rounded(target.value)} ${target.label} (${bound})`);
  }
}

let browser: Browser | undefined;
const results: TResult[] = [];
try {
  for (const name of chosen.length ? chosen : Object.keys(CASES)) {
    const found = await CASES[name]!({ rounds, browser: async () => (browser ??= await launchChromium()) });
    found.forEach(print);
    results.push(...found);
  }
  if (!chosen.length) {
    const machine = {
      processor: cpus()[0]!.model,
      cores: cpus().length,
      memoryGiB: Math.round(totalmem() / 2 ** 30),
      node: process.versions.node,
      chromium: browser!.version(),
    };
    write({ machine, rounds, results });
  } else if (flags.save) {
    const saved = JSON.parse(readFileSync(RESULTS, 'utf8')) as { results: TResult[] };
    write({ ...saved, results: [...new Map([...saved.results, ...results].map((each) => [each.id, each])).values()] });
  }
} finally {
  await browser?.close();
}
