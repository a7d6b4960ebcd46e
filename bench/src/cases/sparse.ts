import { checkClasses } from '../harness/check-css.ts';
import { gzippedBytes } from '../harness/gzip.ts';
import { interleave, mapValues, summarize } from '../harness/interleave.ts';
import { inChromium, inNode } from '../harness/runners.ts';
import type { TSparseResponse } from '../probes/sparse.ts';
import { createSparsePage } from '../sparse.ts';
import { aheadOfPeers, type TCase, type TResult, type TTarget } from './case.ts';
import { PEERS, RECIPES } from './engines.ts';

const LAZY = 'EffCSS lazy makers';
const ENGINES = { [RECIPES]: 'engines/effcss-recipes', [LAZY]: 'engines/effcss-makers', ...PEERS };
const ours = [RECIPES, LAZY];

const levelWithStitches = (values: Record<string, number>, name: string): TTarget => ({
  label: `times Stitches', for ${name}`,
  value: values[name]! / values.Stitches!,
  atMost: 1,
});

export const sparseNode: TCase = async ({ rounds }) => {
  const { uses } = createSparsePage();
  const runners = mapValues(ENGINES, (file) => inNode('sparse', file));
  const samples = await interleave(runners, rounds, async (run) => {
    const response = await run<TSparseResponse>('coldServer');
    checkClasses(
      response.css,
      uses.map(({ expected }, at) => ({ expected, className: response.classes[at]! })),
    );
    return response;
  });
  const times = summarize(mapValues(samples, (all) => all.map(({ time }) => time)));
  const bytes = (id: string, title: string, sizeOf: (css: string) => number): TResult => {
    const values = mapValues(samples, ([first]) => sizeOf(first!.css) / 1000);
    return { id, title, unit: 'kB', values, ours, targets: ours.map((name) => levelWithStitches(values, name)) };
  };
  return [
    {
      id: 'sparse-node',
      title: 'Node, cold: define it all, resolve a tenth, get the CSS',
      unit: 'ms',
      ...times,
      ours,
      targets: [aheadOfPeers(times.values, ours, RECIPES, 1.5)],
    },
    bytes('sparse-css', 'The style tags of that response', Buffer.byteLength),
    bytes('sparse-css-gzip', 'The same, gzipped', gzippedBytes),
  ];
};

export const sparseChromium: TCase = async ({ rounds, browser }) => {
  const chromium = await browser();
  const runners = mapValues(ENGINES, (file) => inChromium(chromium, 'sparse', file));
  const times = summarize(await interleave(runners, rounds, (run) => run<number>('coldPage')));
  return [
    {
      id: 'sparse-chromium',
      title: 'Chromium, cold: the same with 260 elements, through the first style calculation',
      unit: 'ms',
      ...times,
      ours,
      targets: [aheadOfPeers(times.values, ours, RECIPES, 1.2), levelWithStitches(times.values, LAZY)],
    },
  ];
};
