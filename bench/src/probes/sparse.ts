// The sparse page, inside the measured process or page. The style objects are made before the clock starts.
import type { TEngine } from '../engines/engine.ts';
import { createSparsePage } from '../sparse.ts';
import { calculateStyles, checkStyles } from './check-element.ts';

const { components, uses } = createSparsePage();

function resolveAll(engine: TEngine): string[] {
  const defined = components.map((component) => engine.defineSparse!(component));
  return uses.map(({ component, props }) => defined[component]!(props));
}

export interface TSparseResponse {
  time: number;
  css: string;
  classes: string[];
}

export function coldServer(setUp: () => TEngine): TSparseResponse {
  const start = performance.now();
  const engine = setUp();
  const classes = resolveAll(engine);
  const css = engine.css();
  // Joins the pieces of the string, as sending it would.
  Buffer.byteLength(css);
  return { time: performance.now() - start, css, classes };
}

export function coldPage(setUp: () => TEngine): number {
  const root = document.body.appendChild(document.createElement('main'));
  const start = performance.now();
  for (const className of resolveAll(setUp())) root.appendChild(document.createElement('div')).className = className;
  calculateStyles(root);
  const time = performance.now() - start;
  uses.forEach(({ expected }, at) => checkStyles(root.children[at]!, expected, `element ${at}`));
  return time;
}
