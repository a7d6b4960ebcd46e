import { beforeAll, describe, expect, test } from 'vitest';
import { sheetsIn } from './support/page.ts';
import { createProject, driver } from './support/project.ts';
import { BRAND, SEA, tour } from './support/tour.ts';

const options = {
  pre: 'acme',
  min: true,
  layers: ['low', 'high'],
  theme: { space: 20 },
  themes: { sea: { color: 'rgb(0, 60, 90)' } },
  runtime: false,
  strict: true,
};

// Only the option can put the later layer below the earlier one.
const layered = `
  import { recipe } from '@effcss/core';
  const high = recipe({ layer: 'high', base: { order: 2 } });
  const low = recipe({ layer: 'low', base: { order: 1, flexGrow: 1 } });
  export default function Layered() { return <p id="layered" className={high() + ' ' + low()} />; }`;

let server;
beforeAll(async () => {
  const project = createProject('options', { options, files: { 'src/live.tsx': layered } });
  await project.build();
  server = await project.serve();
});

describe.for(driver.homes)('on %s', (home) => {
  test("pre and min decide a maker's names, and layers the order", async () => {
    const { looks, problems } = await tour(server.origin + home);
    expect(looks.first.notice.class).toMatch(/^acme\S+ acme\S+$/);
    expect(looks.first.notice.class).not.toMatch(/tone|info/);
    expect(looks.first).toMatchObject({
      large: { 'padding-top': '12px', 'text-transform': 'uppercase', color: BRAND },
      title: { 'font-size': '20px' },
      chip: { 'font-style': 'italic' },
      notice: { color: BRAND },
      layered: { order: '2', 'flex-grow': '1' },
    });
    expect(problems).toEqual([]);
  });

  test('theme and themes give the values, and tokens switch with them', async () => {
    const { first, changed } = (await tour(server.origin + home)).looks;
    expect(first.notice['padding-top']).toBe('20px');
    expect(changed.notice).toMatchObject({ 'border-left-color': 'rgb(0, 60, 90)', color: SEA });
  });

  test('runtime: false leaves the compiler out, though a maker is used', async () => {
    const { scripts, laterRules } = await tour(server.origin + home);
    const text = await scripts();
    expect(text.includes('voice-balance'), 'a property that only the compiler knows').toBe(false);
    expect(sheetsIn(text)).toEqual([]);
    expect(laterRules.written).toBe('');
  });
});
