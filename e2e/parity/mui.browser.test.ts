import { createProvider } from '@effcss/core';
import { StyleProvider } from '@effcss/react';
import * as ours from '@effcss/react/mui';
import * as oursAlone from '@effcss/react/tss';
import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import { Button, Chip, useTheme } from '@mui/material';
import { createElement as h } from 'react';
import * as original from 'tss-react/mui';
import { expect, onTestFinished, test } from 'vitest';
import { commands } from 'vitest/browser';
import { createMuiPage } from './support/mui-page.ts';
import { expectParity, mount, observe, openPage, snapshot, styleOf } from './support/snapshot.ts';

const PROPERTIES = [
  'color',
  'padding-left',
  'padding-right',
  'margin-top',
  'min-width',
  'top',
  'left',
  'animation-name',
  'background-color',
];

function expectOursToWin(page) {
  expect(styleOf(page.querySelector('#chip > span')).paddingLeft).toBe('35px');
  expect(styleOf(page.querySelector('#late > span')).paddingLeft).toBe('35px');
  expect(styleOf(page.querySelector('#button')).color).toBe('rgb(4, 5, 6)');
  expect(styleOf(page.querySelector('#sx')).marginTop).toBe('3px');
  // Emotion merges a class after `sx`, so where both set a property the class wins, as it does with tss-react.
  expect(styleOf(page.querySelector('#sx')).color).toBe('rgb(4, 5, 6)');
}

test('the same result as tss-react, also when other variants mount later', () => {
  const build = (library) => {
    const Page = createMuiPage(library);
    return [h(Page), h(Page, { late: true })];
  };
  expectParity(build, original, ours);
});

test.each([
  ['tss-react', original],
  ['EffCSS', ours],
])('%s: a class beats sx on its own element, and loses to a nested sx', (_, { makeStyles }) => {
  const useStyles = makeStyles()({ high: { top: 1 } });
  const sx = { top: '2px' };
  const Page = () => {
    const { high } = useStyles().classes;
    return [
      { className: high, sx },
      { classes: { root: high }, sx },
      { classes: { label: high }, slotProps: { label: { sx } } },
      { classes: { label: high }, sx: { '& .MuiChip-label': sx } },
      { className: high, sx: { '&&': sx } },
    ].map((props, key) => h(Chip, { key, label: 'a', ...props }));
  };
  const styled = mount(h(Page)).container.querySelectorAll('[class*=-high]');
  expect([...styled].map((element) => styleOf(element).top)).toEqual(['1px', '1px', '1px', '2px', '2px']);
});

test.each([true, false])('our classes win with prepend: %s', (prepend) => {
  const provider = createProvider({ prepend });
  onTestFinished(() => provider.dispose());
  const page = h(CacheProvider, { value: createCache({ key: 'mui' }) }, h(createMuiPage(ours), { late: true }));
  expectOursToWin(mount(h(StyleProvider, { provider }, page)).container);
  expect(provider.toString()).toContain('padding-left:35px');
});

test.each(['provider first', 'provider last', 'provider alone', 'emotion alone'])(
  "a server's page looks as tss-react's does: %s",
  async (setup) => {
    const page = await openPage(await commands.renderMuiPage(setup));
    const [expected] = observe(h(createMuiPage(original), { late: true }), PROPERTIES);
    expect(snapshot(page.querySelector('#root'), PROPERTIES).map(({ style }) => style)).toEqual(
      expected.map(({ style }) => style),
    );
    expectOursToWin(page);
  },
);

test("/tss beats MUI too when it is given MUI's cache, and goes through that cache's plugins", () => {
  const double = (node) => {
    if (node.props === 'padding-left') node.return = 'padding-left:2px;';
  };
  const cache = createCache({ key: 'mui', stylisPlugins: [double] });
  const useStyles = oursAlone.createMakeStyles({ useTheme, cache }).makeStyles()({ root: { paddingLeft: 1 } });
  const Page = () => [Button, 'p'].map((type, key) => h(type, { key, className: useStyles().classes.root }));
  const { container } = mount(h(CacheProvider, { value: cache }, h(Page)));
  expect([...container.children].map((element) => styleOf(element).paddingLeft)).toEqual(['2px', '2px']);
});

test("with no provider of ours, the rules follow MUI's cache into a shadow root", () => {
  const container = mount(h('div')).first().attachShadow({ mode: 'open' });
  const useStyles = ours.makeStyles()({ root: { top: 71 } });
  const card = h(() => h('p', { className: useStyles().classes.root }));
  const element = mount(h(CacheProvider, { value: createCache({ key: 'mui', container }) }, card)).first();
  expect(styleOf(container.appendChild(element.cloneNode())).top).toBe('71px');
});

test("classes take the key of MUI's cache, also under a provider of ours", () => {
  const provider = createProvider();
  onTestFinished(() => provider.dispose());
  const useStyles = ours.makeStyles()({ root: { top: 72 } });
  const card = h(() => h('p', { className: useStyles().classes.root }));
  const page = h(CacheProvider, { value: createCache({ key: 'mui' }) }, card);
  const { className } = mount(h(StyleProvider, { provider }, page)).first();
  expect(className).toMatch(/^mui-/);
  expect(provider.toString()).toContain(className);
});
