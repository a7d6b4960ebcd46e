// How the time of many calls to one provider grows, in Node.
import { createProvider, type TStyleSheetMaker } from '@effcss/core';
import { css } from '@effcss/core/css';
import { expectEqual, timeOf, times, type TWork } from './work.ts';

const countIn = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
const sheets = (count: number, property: string): TStyleSheetMaker[] =>
  times(count, (n) => () => ({ [`.s${n}`]: { [property]: `${n}px` } }));

let moduleStyles = 0;

const WORK = {
  refs(count) {
    const provider = createProvider();
    const parts: TStyleSheetMaker = ({ select }) =>
      Object.fromEntries(times(count, (n) => [select(`part${n}`), { top: `${n}px` }]));
    const user: TStyleSheetMaker = ({ ref }) =>
      Object.fromEntries(times(count, (n) => [ref(parts, `part${n}`), { left: `${n}px` }]));
    return {
      run: () => void provider.use(parts, user),
      check() {
        const text = provider.toString();
        expectEqual(countIn(text, /\{left:/g), count, 'The number of rules');
        const selector = /[^{}]+(?=\{left:1px)/.exec(text)![0];
        expectEqual(selector.includes(`.${provider.cx(parts, 'part1')},`), true, "That a ref names its part's class");
      },
    };
  },
  flushes(count) {
    for (; moduleStyles < count * 20; moduleStyles++) css({ top: moduleStyles });
    const provider = createProvider();
    const makers = sheets(count, 'left');
    let html = '';
    return {
      run() {
        for (const maker of makers) {
          provider.use(maker);
          html += provider.flush();
        }
      },
      check() {
        expectEqual(countIn(html, /\{top:/g), count * 20, "The number of modules' rules");
        expectEqual(countIn(html, /\{left:/g), count, "The number of makers' rules");
      },
    };
  },
  switches(count) {
    const provider = createProvider();
    const makers = sheets(count, 'left');
    for (const maker of makers) provider.use(maker);
    return {
      run() {
        for (const maker of makers) provider.off(maker);
        for (const maker of makers.slice(count / 2)) provider.on(maker);
      },
      check: () => expectEqual(countIn(provider.toString(), /\{left:/g), count / 2, 'The number of rules'),
    };
  },
  remakes(count) {
    const provider = createProvider();
    const [old, next] = [sheets(count, 'left'), sheets(count, 'right')];
    for (const maker of old) provider.use(maker);
    return {
      run: () => next.forEach((maker, n) => provider.remake(maker, old[n])),
      check() {
        expectEqual(countIn(provider.toString(), /\{left:/g), 0, 'The number of old rules');
        expectEqual(countIn(provider.toString(), /\{right:/g), count, 'The number of new rules');
      },
    };
  },
  themes(count) {
    const provider = createProvider();
    let html = '';
    return {
      run() {
        for (let n = 0; n < count; n++) provider.theme.add({ brand: `url(/${n}.png)` }, `theme${n}`);
        html = provider.toString();
      },
      check: () => expectEqual(new Set(html.match(/brand:url\(\/\d+/g)).size, count, 'The number of themes in the CSS'),
    };
  },
} satisfies Record<string, TWork>;

export type TKind = keyof typeof WORK;

export async function time(kind: TKind, count: number, warmUpCount: number): Promise<number> {
  // Cold code would make the smaller size look slow, and so the growth look gentle.
  for (let round = 0; round < 10; round++) await timeOf(WORK[kind], warmUpCount);
  return timeOf(WORK[kind], count);
}
