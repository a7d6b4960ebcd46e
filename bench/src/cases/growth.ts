import assert from 'node:assert/strict';
import { interleave, mapValues, median } from '../harness/interleave.ts';
import { inNode } from '../harness/runners.ts';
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
      const values = mapValues(samples, (all) => median(all.map((cost) => cost[measure])));
      const [few, many] = Object.values(values) as [number, number];
      const targets = [
        { label: `times the ${measure} for ten times the cards ${source}`, value: many / few, atMost: 12 },
      ];
      results.push({
        id: `growth-${kind}-${measure}`,
        title: `Growth in ${measure}: cards ${source}`,
        unit,
        values,
        ours: Object.keys(values),
        targets,
      });
    }
  }
  return results;
};

export const heap: TCase = async () => {
  const [early, late] = await inNode('growth')<[number, number]>('heapAfter', [10_000, 100_000]);
  const values = { '10,000 requests': early, '100,000 requests': late };
  const targets = [{ label: 'MB more heap after 100,000 requests than after 10,000', value: late - early, atMost: 5 }];
  return [
    {
      id: 'heap',
      title: 'Heap after requests that each have unique styles',
      unit: 'MB',
      values,
      ours: Object.keys(values),
      targets,
    },
  ];
};
