// One React app of 300 components, written for each library and built by the same Vite.
import type { TApp } from '../apps/app.ts';
import { CARDS } from '../apps/design.ts';
import { effcss } from '../apps/effcss.ts';
import { panda } from '../apps/panda.ts';
import { plain } from '../apps/plain.ts';
import { stylex } from '../apps/stylex.ts';
import { vanillaExtract } from '../apps/vanilla-extract.ts';
import { assetsOf } from '../builds/output.ts';
import { createProject, type TProject } from '../builds/project.ts';
import { coldBuild, hotUpdate, rebuild, type TWait } from '../builds/waits.ts';
import { gzippedBytes } from '../harness/gzip.ts';
import { interleave, mapValues, summarize } from '../harness/interleave.ts';
import { bestPeer, type TCase, type TContext, type TResult } from './case.ts';

const FLOOR = 'Plain CSS';
const APPS: Record<string, TApp> = {
  EffCSS: effcss,
  'vanilla-extract': vanillaExtract,
  Panda: panda,
  StyleX: stylex,
  [FLOOR]: plain,
};
const ours = ['EffCSS'];

type TFigures = Pick<TResult, 'values' | 'spread'>;

async function measure(wait: TWait, projects: Record<string, TProject>, context: TContext): Promise<TFigures> {
  const browser = await context.browser();
  const stops: (() => Promise<void>)[] = [];
  try {
    // One at a time, and with a first round that does not count: it fills the system's file cache.
    const started = await interleave(projects, 1, async (project) => {
      const time = await wait(project, browser, (stop) => stops.push(stop));
      await time();
      return time;
    });
    return summarize(await interleave(started, context.rounds, ([time]) => time!()));
  } finally {
    await Promise.all(stops.map((stop) => stop()));
  }
}

function resultOf(id: string, title: string, unit: string, figures: TFigures, label?: string): TResult {
  const value = figures.values.EffCSS! / bestPeer(figures.values, [...ours, FLOOR]);
  const targets = label ? [{ label, value, atMost: 1 }] : [];
  return { id: `extracted-${id}`, title: `An app of ${CARDS} components: ${title}`, unit, ...figures, ours, targets };
}

export const extracted: TCase = async (context) => {
  const projects = mapValues(APPS, (app, name) => createProject(name, app));
  const timeOf = async (id: string, title: string, wait: TWait): Promise<TResult> =>
    resultOf(id, title, 'ms', await measure(wait, projects, context), 'times the time of the fastest peer');
  const sizesOf = (extension: '.js' | '.css'): TFigures => ({
    values: mapValues(
      projects,
      (project) => assetsOf(project, extension).reduce((sum, text) => sum + gzippedBytes(text), 0) / 1000,
    ),
  });
  return [
    await timeOf('build', 'a cold production build', coldBuild),
    resultOf(
      'script',
      'its script without React, gzipped',
      'kB',
      sizesOf('.js'),
      'times the size of the smallest peer',
    ),
    resultOf('css', 'its CSS, gzipped', 'kB', sizesOf('.css')),
    await timeOf('rebuild', 'a rebuild in watch mode, after an edit to the styles of one', rebuild),
    await timeOf('update', 'the same edit in development, until the page shows it', hotUpdate),
  ];
};
