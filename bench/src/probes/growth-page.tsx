// How the time of many roots, providers and Globals on one page grows.
import { createProvider, type IStyleProvider, type TStyleSheetMaker } from '@effcss/core';
import { css } from '@effcss/core/css';
import { ClassNames, Global, StyleProvider } from '@effcss/react';
import { css as emotionCss } from '@emotion/css';
import { Global as EmotionGlobal } from '@emotion/react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expectEqual, timeOf, times, type TWork } from './work.ts';

const sheet =
  (n: number): TStyleSheetMaker =>
  () => ({ [`.s${n}`]: { top: `${n}px` } });

/** Undoes a round, so that the next finds an empty page. */
let cleanUps: (() => void)[] = [];

function newProvider(): IStyleProvider {
  const provider = createProvider();
  cleanUps.push(() => provider.dispose());
  return provider;
}

function newElement(): HTMLElement {
  const element = document.body.appendChild(document.createElement('div'));
  cleanUps.push(() => element.remove());
  return element;
}

function expectTop(element: Element, n: number, isStyled: boolean): void {
  element.className = `s${n}`;
  expectEqual(getComputedStyle(element).top, isStyled ? `${n}px` : 'auto', `The top of .s${n}`);
}

function shadowRoots(count: number) {
  const provider = newProvider();
  for (let n = 0; n < count * 3; n++) provider.use(sheet(n));
  const roots = times(count, () => newElement().attachShadow({ mode: 'open' }));
  const elements = roots.map((root) => root.appendChild(document.createElement('p')));
  return {
    attach: () => roots.map((root) => provider.attach(root)),
    check: (isStyled: boolean) => elements.forEach((element, n) => expectTop(element, n * 3, isStyled)),
  };
}

const globalsOf = (Component: typeof Global | typeof EmotionGlobal, count: number) =>
  times(count, (n) => <Component key={n} styles={{ [`.s${n}`]: { top: `${n}px` } }} />);

function checkRules(count: number, isStyled: boolean): void {
  const element = newElement();
  for (const n of [0, count / 2, count - 1]) expectTop(element, n, isStyled);
}

/** A page with 20 classes for each Global. Gives a function that mounts or unmounts the Globals. */
function pageOfGlobals(count: number): (areMounted: boolean) => void {
  const provider = newProvider();
  const root = createRoot(newElement());
  const classes = <ClassNames>{(made) => times(count * 20, (left) => made.css({ left })).length}</ClassNames>;
  const globals = globalsOf(Global, count);
  const render = (areMounted: boolean): void =>
    flushSync(() =>
      root.render(
        <StyleProvider provider={provider}>
          {classes}
          {areMounted && globals}
        </StyleProvider>,
      ),
    );
  cleanUps.unshift(() => root.unmount());
  render(false);
  return render;
}

const WORK = {
  attach(count) {
    const { attach, check } = shadowRoots(count);
    return { run: attach, check: () => check(true) };
  },
  detach(count) {
    const { attach, check } = shadowRoots(count);
    const undos = attach();
    check(true);
    return { run: () => undos.forEach((undo) => undo()), check: () => check(false) };
  },
  providers: (count) => ({
    run: () => times(count, (n) => newProvider().use(sheet(0), sheet(n))),
    check: () => checkRules(count, true),
  }),
  mount(count) {
    const render = pageOfGlobals(count);
    return { run: () => render(true), check: () => checkRules(count, true) };
  },
  unmount(count) {
    const render = pageOfGlobals(count);
    render(true);
    checkRules(count, true);
    return { run: () => render(false), check: () => checkRules(count, false) };
  },
} satisfies Record<string, TWork>;

export type TKind = keyof typeof WORK;

export async function time(kind: TKind, count: number, warmUpCount: number): Promise<number> {
  for (let round = 0; round < 5; round++) {
    await timeOf(WORK[kind], warmUpCount);
    for (const cleanUp of cleanUps) cleanUp();
    cleanUps = [];
  }
  return timeOf(WORK[kind], count);
}

/** The characters of CSS that the browser is given while `count` Globals mount, one by one, over 20 times as many classes. */
export function parsed(library: 'EffCSS' | 'Emotion', count: number): number {
  const isOurs = library === 'EffCSS';
  for (let left = 0; left < count * 20; left++) (isOurs ? css : emotionCss)({ left });
  let characters = 0;
  for (const method of ['insertRule', 'replaceSync'] as const) {
    const original: (text: string) => unknown = CSSStyleSheet.prototype[method];
    CSSStyleSheet.prototype[method] = function (this: CSSStyleSheet, ...args: [string]): never {
      characters += args[0].length;
      return original.apply(this, args) as never;
    };
  }
  const observer = new MutationObserver(() => {});
  observer.observe(document.head, { childList: true, subtree: true });
  const root = createRoot(newElement());
  const globals = globalsOf(isOurs ? Global : EmotionGlobal, count);
  for (let n = 1; n <= count; n++) {
    flushSync(() => root.render(globals.slice(0, n)));
    const tags = observer.takeRecords().flatMap(({ target, addedNodes }) => [target, ...addedNodes]);
    for (const tag of new Set(tags)) if (tag.nodeName === 'STYLE') characters += tag.textContent!.length;
  }
  checkRules(count, true);
  return characters;
}
