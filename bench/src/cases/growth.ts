import assert from 'node:assert/strict';
import { interleave, mapValues, summarize } from '../harness/interleave.ts';
import { inChromium, inNode, type TRunner } from '../harness/runners.ts';
import type { TKind as TCallKind } from '../probes/growth-calls.ts';
import type { TKind as TPageKind } from '../probes/growth-page.tsx';
import type { TKind as TRecipeKind } from '../probes/growth-recipes.ts';
import type { TCost } from '../probes/growth.tsx';
import type { TCase, TResult } from './case.ts';

const COUNTS = { '3,000 cards': 3000, '30,000 cards': 30_000 };
const RULES_PER_CARD = 8;

export const growth: TCase = async ({ rounds }) => {
  const run = inNode('growth');
  const results: TResult[] = [];
  for (const [kind, source] of [
    ['cards', 'from makers'],
    ['text', 'as one CSS text'],
  ] as const) {
    const samples = await interleave(COUNTS, rounds, async (count) => {
      const cost = await run<TCost>('cost', kind, count);
      assert.equal(cost.rules, count * RULES_PER_CARD);
      return cost;
    });
    for (const [measure, unit] of [
      ['time', 'ms'],
      ['memory', 'MB'],
    ] as const) {
      const { values, spread } = summarize(mapValues(samples, (all) => all.map((cost) => cost[measure])));
      const [few, many] = Object.values(values) as [number, number];
      const targets = [
        { label: `times the ${measure} for ten times the cards ${source}`, value: many / few, atMost: 12 },
      ];
      results.push({
        id: `growth-${kind}-${measure}`,
        title: `Growth in ${measure}: cards ${source}`,
        unit,
        values,
        spread,
        ours: Object.keys(values),
        targets,
      });
    }
  }
  return results;
};

/** What is counted, and the smaller count. The larger is ten times that. */
type TSeries = [what: string, few: number];

const CALLS: Record<TCallKind, TSeries> = {
  refs: ['`ref` calls into a sheet of that size', 150],
  flushes: ['flushes, with 20 times as many module styles', 50],
  switches: ['sheets switched off and on', 1000],
  remakes: ['sheets remade', 1000],
  themes: ['themes added', 30],
};

const PAGE: Record<TPageKind, TSeries> = {
  attach: ['shadow roots attached, with 3 times as many sheets', 30],
  detach: ['shadow roots detached', 30],
  providers: ['providers on one page', 30],
  mount: ['`Global`s mounted over 20 times as many classes', 100],
  unmount: ['`Global`s unmounted', 100],
};

const RECIPES: Record<TRecipeKind, TSeries> = {
  variants: ['variants of one recipe, in random order', 500],
  recipes: ['recipes of 20 variants, in random order', 25],
};

async function timeSeries(run: TRunner, all: Record<string, TSeries>, rounds: number): Promise<TResult[]> {
  const results: TResult[] = [];
  for (const [kind, [what, few]] of Object.entries(all)) {
    const counts = Object.fromEntries([few, few * 10].map((count) => [`${count.toLocaleString('en')} times`, count]));
    const samples = await interleave(counts, rounds, (count) => run<number>('time', kind, count, few));
    const { values, spread } = summarize(samples);
    const [short, long] = Object.values(values) as [number, number];
    results.push({
      id: `growth-${kind}`,
      title: `Growth in time: ${what}`,
      unit: 'ms',
      values,
      spread,
      ours: Object.keys(values),
      targets: [{ label: `times the time for ten times the ${what}`, value: long / short, atMost: 12 }],
    });
  }
  return results;
}

export const growthOfCalls: TCase = ({ rounds }) => timeSeries(inNode('growth-calls'), CALLS, rounds);

export const growthOfPage: TCase = async ({ rounds, browser }) => {
  const run = inChromium(await browser(), 'growth-page');
  const values = {
    EffCSS: await run<number>('parsed', 'EffCSS', 100),
    Emotion: await run<number>('parsed', 'Emotion', 100),
  };
  const parsed: TResult = {
    id: 'globals-parsed',
    title: 'CSS parsed while 100 `Global`s mount over 2,000 classes',
    unit: 'characters',
    values,
    ours: ['EffCSS'],
    targets: [{ label: "times Emotion's characters", value: values.EffCSS / values.Emotion, atMost: 1 }],
  };
  return [...(await timeSeries(run, PAGE, rounds)), parsed];
};

export const growthOfRecipes: TCase = async ({ rounds, browser }) =>
  timeSeries(inChromium(await browser(), 'growth-recipes'), RECIPES, rounds);

const REQUESTS = { '10,000 requests': 10_000, '100,000 requests': 100_000 };

// One process would not do: now and then V8 leaves the tables of empty weak maps at several megabytes.
export const heap: TCase = async ({ rounds }) => {
  const run = inNode('growth');
  const { values, spread } = summarize(await interleave(REQUESTS, rounds, (count) => run<number>('heapAfter', count)));
  const [early, late] = Object.values(values) as [number, number];
  const targets = [{ label: 'MB more heap after 100,000 requests than after 10,000', value: late - early, atMost: 5 }];
  return [
    {
      id: 'heap',
      title: 'Heap after requests that each have unique styles',
      unit: 'MB',
      values,
      spread,
      ours: Object.keys(values),
      targets,
    },
  ];
};
