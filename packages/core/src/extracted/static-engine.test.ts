// A kit that a bundler leaves to Node has the runtime's resolvers, whatever provider the app gives them.
import { JSDOM } from 'jsdom';
import { expect, onTestFinished, test, vi } from 'vitest';
import { defineSheet } from '../index.ts';
import { classResolver } from '../internal/adapter.ts';
import { createProvider } from '../internal/no-runtime.ts';
import { extractedMaker } from '../makers/extracted.ts';
import { createBuild, extractSheet } from './extract.ts';

const card = ({ select, theme }) => ({ [select('card')]: { top: 1, left: theme.space } });

function openProvider(options?) {
  vi.stubGlobal(Symbol.for('effcss.build.v1'), createBuild({}));
  onTestFinished(() => void vi.unstubAllGlobals());
  return createProvider(options);
}

test.each([card, defineSheet(card, { lazy: true })])(
  "a response has the rules of the runtime's resolver %#",
  (maker) => {
    const provider = openProvider();
    const names = classResolver(provider, maker)('card');
    const { window } = new JSDOM(`${provider}<p class="${names}"></p>`);
    expect(window.getComputedStyle(window.document.querySelector('p')).top).toBe('1px');
    expect(`${provider}`).toContain('--f-space:');
  },
);

test('a page, where nothing would write them, gets an error unless the sheet is extracted', () => {
  const provider = openProvider({ target: new JSDOM().window.document });
  const extracted = extractedMaker(extractSheet(() => ({ a: { top: 0 } }), createBuild({})).sheet);
  expect(() => classResolver(provider, card)).toThrow(/not extracted needs the runtime\. Remove "runtime: false"/);
  expect(classResolver(provider, extracted)('card')).toMatch(/-card$/);
});
