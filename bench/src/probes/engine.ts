// What runs inside the measured process or page, for libraries with no framework.
import { VARIANTS } from '../card.ts';
import type { TEngine } from '../engines/engine.ts';
import type { TRenderedCard } from '../harness/check-css.ts';
import { calculateStyles, checkElement } from './check-element.ts';

export interface TTimedCss {
  time: number;
  css: string;
  cards: TRenderedCard[];
}

function resolveAll(engine: TEngine, count: number): string[] {
  const classes: string[] = [];
  for (let n = 0; n < count; n++) {
    const card = engine.define(n);
    for (const variant of VARIANTS) classes.push(card(variant));
  }
  return classes;
}

const describe = (classes: string[]): TRenderedCard[] =>
  classes.map((className, at) => ({
    className,
    n: Math.floor(at / VARIANTS.length),
    ...VARIANTS[at % VARIANTS.length]!,
  }));

export function coldServer(setUp: () => TEngine, count: number): TTimedCss {
  const start = performance.now();
  const engine = setUp();
  const classes = resolveAll(engine, count);
  const css = engine.css();
  // Joins the pieces of the string, as sending it would.
  Buffer.byteLength(css);
  return { time: performance.now() - start, css, cards: describe(classes) };
}

export function coldPage(setUp: () => TEngine, count: number): number {
  const root = document.body.appendChild(document.createElement('main'));
  const start = performance.now();
  const classes = resolveAll(setUp(), count);
  for (const className of classes) root.appendChild(document.createElement('div')).className = className;
  calculateStyles(root);
  const time = performance.now() - start;
  describe(classes).forEach((card, at) => checkElement(root.children[at]!, card.n, card));
  return time;
}

/** Nanoseconds per call. */
export function warmResolve(setUp: () => TEngine, calls: number): TTimedCss {
  const engine = setUp();
  const card = engine.define(0);
  const classes = VARIANTS.map(card);
  const run = (): number => {
    const start = performance.now();
    for (let call = 0; call < calls; call++) {
      const at = call % VARIANTS.length;
      classes[at] = card(VARIANTS[at]!);
    }
    return ((performance.now() - start) * 1e6) / calls;
  };
  run();
  return { time: run(), css: engine.css(), cards: describe(classes) };
}
