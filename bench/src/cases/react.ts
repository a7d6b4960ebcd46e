import assert from 'node:assert/strict';
import { checkCss } from '../harness/check-css.ts';
import { interleave, mapValues, summarize } from '../harness/interleave.ts';
import { inChromium, inNode, type TRunner } from '../harness/runners.ts';
import type { TTimedPage } from '../probes/react-server.tsx';
import { cardAt, CARDS } from '../tree-shape.ts';
import { aheadOfPeers, type TCase, type TResult } from './case.ts';

type TFiles = readonly [component: string, server: string];

const PLAIN = 'Plain class names';
const LIBRARIES: Record<string, TFiles> = {
  'EffCSS useRecipe': ['effcss-use-recipe', 'effcss'],
  'EffCSS useStyles': ['effcss-use-styles', 'effcss'],
  'EffCSS styled': ['effcss-styled', 'effcss'],
  'EffCSS makeStyles': ['effcss-make-styles', 'effcss'],
  Emotion: ['emotion', 'plain'],
  'styled-components': ['styled-components', 'styled-components'],
  'tss-react': ['tss-react', 'tss-react'],
  Stitches: ['stitches', 'stitches'],
  goober: ['goober', 'goober'],
};
const TIMES_PLAIN = {
  'EffCSS useRecipe': 1.3,
  'EffCSS useStyles': 1.3,
  'EffCSS styled': 2.5,
  'EffCSS makeStyles': 2.5,
};
const ours = Object.keys(TIMES_PLAIN);

const serverOf = ([component, server]: TFiles): TRunner =>
  inNode('react-server', `components/${component}`, `servers/${server}`);

export const pageOf = (head = '', body = ''): string =>
  `<!doctype html><head>${head}</head><body><div id="app">${body}</div>`;

export const reactServer: TCase = async ({ rounds }) => {
  const plain = serverOf(['plain', 'plain']);
  const samples = await interleave({ ...mapValues(LIBRARIES, serverOf), [PLAIN]: plain }, rounds, async (run) => {
    const { time, head, body } = await run<TTimedPage>('serveWarm');
    const cards = Array.from(body.matchAll(/<div class="([^"]*)">Card/g), ([, className], at) => ({
      ...cardAt(at, 0),
      className: className!,
    }));
    assert.equal(cards.length, CARDS);
    if (run !== plain) checkCss(head + body, cards);
    return time;
  });
  const { values, spread } = summarize(samples);
  const targets = Object.entries(TIMES_PLAIN).map(([name, atMost]) => ({
    label: `times plain class names, for ${name}`,
    value: values[name]! / values[PLAIN]!,
    atMost,
  }));
  return [
    {
      id: 'react-server',
      title: 'React, server: render 2,000 cards and get the CSS',
      unit: 'ms',
      values,
      spread,
      ours,
      targets,
    },
  ];
};

function inBrowser<K extends string>(
  id: string,
  title: string,
  samples: Record<string, Record<K, number>[]>,
  key: K,
): TResult {
  const times = summarize(mapValues(samples, (all) => all.map((sample) => sample[key])));
  return { id, title, unit: 'ms', ...times, ours, targets: ours.map((name) => aheadOfPeers(times.values, ours, name)) };
}

export const reactPage: TCase = async ({ rounds, browser }) => {
  const chromium = await browser();
  const runners = mapValues(LIBRARIES, ([component]) =>
    inChromium(chromium, 'react-page', `components/${component}`, pageOf()),
  );
  const samples = await interleave(runners, rounds, (run) => run<{ mount: number; update: number }>('mountAndUpdate'));
  return [
    inBrowser('react-mount', 'React, Chromium, cold: mount those cards', samples, 'mount'),
    inBrowser('react-update', 'React, Chromium: give each of them another variant', samples, 'update'),
  ];
};

export const reactHydration: TCase = async ({ rounds, browser }) => {
  const runners: Record<string, TRunner> = {};
  for (const [name, files] of Object.entries(LIBRARIES)) {
    const { head, body } = await serverOf(files)<TTimedPage>('serveWarm');
    runners[name] = inChromium(await browser(), 'react-page', `components/${files[0]}`, pageOf(head, body));
  }
  const samples = await interleave(runners, rounds, (run) => run<{ time: number; inserted: number }>('hydrate'));
  const result = inBrowser('react-hydrate', 'React, Chromium, cold: hydrate them', samples, 'time');
  const inserted = Math.max(...ours.flatMap((name) => samples[name]!.map((sample) => sample.inserted)));
  result.targets.push({ label: 'rules inserted by EffCSS', value: inserted, atMost: 0 });
  return [result];
};
