import { checkCss } from '../harness/check-css.ts';
import { interleave, mapValues, summarize } from '../harness/interleave.ts';
import { inChromium, inNode } from '../harness/runners.ts';
import type { TTimedCss } from '../probes/engine.ts';
import { aheadOfPeers, type TCase, type TResult, type TTarget } from './case.ts';

const CARDS = 300;
export const RECIPES = 'EffCSS recipes';
const OURS = { [RECIPES]: 'engines/effcss-recipes', 'EffCSS makers': 'engines/effcss-makers' };
export const PEERS = { Emotion: 'engines/emotion', Stitches: 'engines/stitches', goober: 'engines/goober' };
/** Emotion and goober have no call for variants. */
const WITH_VARIANTS = {
  Stitches: PEERS.Stitches,
  cva: 'engines/cva',
  'tailwind-variants': 'engines/tailwind-variants',
  'vanilla-extract recipes': 'engines/vanilla-extract',
};
const ours = Object.keys(OURS);

type TSamples = Record<string, number[]>;

function timeInNode(peers: Record<string, string>, rounds: number, probe: string, count: number): Promise<TSamples> {
  const runners = mapValues({ ...OURS, ...peers }, (file) => inNode('engine', file));
  return interleave(runners, rounds, async (run) => {
    const { time, css, cards } = await run<TTimedCss>(probe, count);
    checkCss(css, cards);
    return time;
  });
}

function againstFastest(id: string, title: string, samples: TSamples, atLeast: number): TResult {
  const times = summarize(samples);
  const targets = ours.map((name) => aheadOfPeers(times.values, ours, name, atLeast));
  return { id, title, unit: 'ms', ...times, ours, targets };
}

export const coldNode: TCase = async ({ rounds }) => {
  const title = `Node, cold: define ${CARDS} cards, resolve every variant, get the CSS`;
  return [againstFastest('cold-node', title, await timeInNode(PEERS, rounds, 'coldServer', CARDS), 1.5)];
};

export const coldChromium: TCase = async ({ rounds, browser }) => {
  const chromium = await browser();
  const runners = mapValues({ ...OURS, ...PEERS }, (file) => inChromium(chromium, 'engine', file));
  const samples = await interleave(runners, rounds, (run) => run<number>('coldPage', CARDS));
  const title = 'Chromium, cold: the same with 1,800 elements, through the first style calculation';
  return [againstFastest('cold-chromium', title, samples, 1.3)];
};

export const warmResolve: TCase = async ({ rounds }) => {
  const times = summarize(await timeInNode(WITH_VARIANTS, rounds, 'warmResolve', 120_000));
  const { values } = times;
  const timesStitches = (name: string, atLeast: number): TTarget => ({
    label: `times as fast as Stitches, for ${name}`,
    value: values.Stitches! / values[name]!,
    atLeast,
  });
  return [
    {
      id: 'warm',
      title: 'Node, warm: the classes of one variant, from a fresh object',
      unit: 'ns',
      ...times,
      ours,
      targets: [timesStitches(RECIPES, 15), aheadOfPeers(values, ours, RECIPES), timesStitches('EffCSS makers', 8)],
    },
  ];
};
