import { checkCss } from '../harness/check-css.ts';
import { interleave, mapValues, median } from '../harness/interleave.ts';
import { inChromium, inNode } from '../harness/runners.ts';
import type { TTimedCss } from '../probes/engine.ts';
import { bestPeer, type TCase, type TResult } from './case.ts';

const CARDS = 300;
const ENGINES = {
  EffCSS: 'engines/effcss.ts',
  Emotion: 'engines/emotion.ts',
  Stitches: 'engines/stitches.ts',
  goober: 'engines/goober.ts',
};
const ours = ['EffCSS'];

async function timeInNode(rounds: number, probe: string, count: number): Promise<Record<string, number>> {
  const runners = mapValues(ENGINES, (file) => inNode('engine.ts', file));
  const samples = await interleave(runners, rounds, async (run) => {
    const { time, css, cards } = await run<TTimedCss>(probe, count);
    checkCss(css, cards);
    return time;
  });
  return mapValues(samples, median);
}

const againstFastest = (id: string, title: string, values: Record<string, number>, atLeast: number): TResult => ({
  id,
  title,
  unit: 'ms',
  values,
  ours,
  targets: [{ label: 'times as fast as the fastest peer', value: bestPeer(values, ours) / values.EffCSS!, atLeast }],
});

export const coldNode: TCase = async ({ rounds }) => [
  againstFastest(
    'cold-node',
    `Node, cold: define ${CARDS} cards, resolve every variant, get the CSS`,
    await timeInNode(rounds, 'coldServer', CARDS),
    1.5,
  ),
];

export const coldChromium: TCase = async ({ rounds, browser }) => {
  const chromium = await browser();
  const runners = mapValues(ENGINES, (file) => inChromium(chromium, 'engine.ts', file));
  const values = mapValues(await interleave(runners, rounds, (run) => run<number>('coldPage', CARDS)), median);
  return [
    againstFastest(
      'cold-chromium',
      'Chromium, cold: the same with 1,800 elements, through the first style calculation',
      values,
      1.3,
    ),
  ];
};

export const warmResolve: TCase = async ({ rounds }) => {
  const values = await timeInNode(rounds, 'warmResolve', 120_000);
  const targets = [{ label: 'times as fast as Stitches', value: values.Stitches! / values.EffCSS!, atLeast: 8 }];
  return [
    {
      id: 'warm',
      title: 'Node, warm: the classes of one variant, from a fresh object',
      unit: 'ns',
      values,
      ours,
      targets,
    },
  ];
};
