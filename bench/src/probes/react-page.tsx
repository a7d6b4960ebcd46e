import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import type { TDefine } from '../components/component.ts';
import { median } from '../harness/interleave.ts';
import { cardAt, CARDS } from '../tree-shape.ts';
import { defineTree } from '../tree.tsx';
import { calculateStyles, checkElement } from './check-element.ts';

const UPDATES = 9;

const app = (): HTMLElement => document.getElementById('app')!;

function checkTree(turn: number): void {
  const cards = app().querySelectorAll('main > div');
  if (cards.length !== CARDS) throw new Error(`The page has ${cards.length} cards, not ${CARDS}.`);
  cards.forEach((element, at) => checkElement(element, cardAt(at, turn).n, cardAt(at, turn)));
}

export function mountAndUpdate(define: TDefine): { mount: number; update: number } {
  const root = createRoot(app());
  let start = performance.now();
  const Tree = defineTree(define);
  const times: number[] = [];
  for (let turn = 0; turn <= UPDATES; turn++) {
    flushSync(() => root.render(<Tree turn={turn} />));
    calculateStyles(app().firstElementChild!);
    times.push(performance.now() - start);
    checkTree(turn);
    start = performance.now();
  }
  return { mount: times[0]!, update: median(times.slice(1)) };
}

const allRules = (): CSSRule[] =>
  [...document.styleSheets, ...document.adoptedStyleSheets].flatMap((sheet) => Array.from(sheet.cssRules));

export async function hydrate(define: TDefine): Promise<{ time: number; inserted: number }> {
  calculateStyles(app().firstElementChild!);
  const before = new Set(allRules());
  const start = performance.now();
  const Tree = defineTree(define);
  await new Promise<void>((onCommit, onRecoverableError) => {
    flushSync(() => hydrateRoot(app(), <Tree turn={0} onCommit={onCommit} />, { onRecoverableError }));
  });
  calculateStyles(app().firstElementChild!);
  const time = performance.now() - start;
  checkTree(0);
  return { time, inserted: allRules().filter((rule) => !before.has(rule)).length };
}
