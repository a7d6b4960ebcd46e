// Our own cases, run in turn with this checkout's packages and with those of another, such as the last release.
import { join, resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { bundle, probeSource } from '../harness/bundle.ts';
import { interleave, mapValues, median } from '../harness/interleave.ts';
import { runInChromium, runInNode, type TRunner } from '../harness/runners.ts';
import type { TTimedPage } from '../probes/react-server.tsx';
import type { TCase, TResult } from './case.ts';
import { pageOf } from './react.ts';

const APIS = ['use-styles', 'styled', 'make-styles'];

/** Takes our packages from `checkout`, and React from this one. */
const packagesFrom = (checkout: string): Plugin => ({
  name: 'other-checkout',
  setup(build) {
    build.onResolve({ filter: /^(@effcss\/|react(-dom)?(\/|$))/ }, ({ path, kind, pluginData }) => {
      const resolveDir = path.startsWith('@') ? join(checkout, 'bench') : import.meta.dirname;
      return pluginData ? undefined : build.resolve(path, { kind, resolveDir, pluginData: true });
    });
  },
});

export const against =
  (checkout: string): TCase =>
  async ({ rounds, browser }) => {
    const chromium = await browser();
    const sides = { here: [], there: [packagesFrom(resolve(checkout))] };
    const node = (plugins: Plugin[], probe: string, ...parts: string[]): TRunner =>
      runInNode(bundle(probeSource(probe, parts), { platform: 'node', plugins }));
    const page = (plugins: Plugin[], probe: string, part: string, html?: string): TRunner =>
      runInChromium(chromium, bundle(probeSource(probe, [part]), { platform: 'browser', plugins }), html);
    const results: TResult[] = [];

    /** `measure` gives a time, or an object with one under each of `keys`. */
    async function compare(
      title: string,
      open: (plugins: Plugin[]) => TRunner | Promise<TRunner>,
      call: [name: string, ...args: unknown[]],
      keys = ['time'],
    ): Promise<void> {
      const runners = { here: await open(sides.here), there: await open(sides.there) };
      const samples = await interleave(runners, rounds, (run) => run<number | Record<string, number>>(...call));
      for (const key of keys) {
        const values = mapValues(samples, (all) =>
          median(all.map((one) => (typeof one === 'number' ? one : one[key]!))),
        );
        const targets = [{ label: "times the other checkout's", value: values.here! / values.there!, atMost: 1 }];
        results.push({ id: title, title: `${title}: ${key}`, unit: '', values, ours: ['here'], targets });
      }
    }

    const engine = 'engines/effcss-makers';
    await compare('Node, cold', (plugins) => node(plugins, 'engine.ts', engine), ['coldServer', 300]);
    await compare('Node, warm', (plugins) => node(plugins, 'engine.ts', engine), ['warmResolve', 120_000]);
    await compare('Chromium, cold', (plugins) => page(plugins, 'engine.ts', engine), ['coldPage', 300]);
    for (const api of APIS) {
      const component = `components/effcss-${api}`;
      const server = (plugins: Plugin[]): TRunner => node(plugins, 'react-server', component, 'servers/effcss');
      const empty = (plugins: Plugin[]): TRunner => page(plugins, 'react-page', component, pageOf());
      const served = async (plugins: Plugin[]): Promise<TRunner> => {
        const { head, body } = await server(plugins)<TTimedPage>('serveWarm');
        return page(plugins, 'react-page', component, pageOf(head, body));
      };
      await compare(`React server, ${api}`, server, ['serveWarm']);
      await compare(`React in Chromium, ${api}`, empty, ['mountAndUpdate'], ['mount', 'update']);
      await compare(`React hydration, ${api}`, served, ['hydrate']);
    }
    return results;
  };
