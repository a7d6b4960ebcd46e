// The shared values of Server Components reach a client that has never run their modules.
import { animation, createProvider, defineTokens } from '@effcss/core';
import { StyleProvider } from '@effcss/react';
import { createElement as h, isValidElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test } from 'vitest';
import { jsx } from '../../packages/react/dist/server-components/classic.js';
import { css } from '../../packages/react/dist/server-components/css.js';
import { deliver } from '../../packages/react/dist/server-components/server-environment.js';
import { Sheet } from '../../packages/react/dist/server-components/sheet.js';

const VALUES = Symbol.for('effcss.values.v1');

const tokens = defineTokens({ ink: 'black' }, { themes: { sea: { ink: 'navy' } } });
const pulse = animation({ to: { color: tokens.ink } });
animation({ to: { color: 'unused' } });

/** An element as it arrives: its props have been JSON. */
function overTheWire({ type, props: { children, ...props } }) {
  return h(type, JSON.parse(JSON.stringify(props)), isValidElement(children) ? overTheWire(children) : children);
}

test.each(
  Object.entries({
    'a maker': () => Sheet({ of: () => ({ p: { animationName: pulse } }) }),
    'a style': () => deliver(h('p'), css({ animationName: pulse })),
    'an inline style': () => jsx('p', { style: { animation: `${pulse} 1s` } }),
  }),
)('%s takes its values along', (_, render) => {
  const element = overTheWire(render());
  const table = globalThis[VALUES];
  globalThis[VALUES] = undefined;
  onTestFinished(() => void (globalThis[VALUES] = table));
  const provider = createProvider();
  renderToString(h(StyleProvider, { provider }, element));
  provider.theme.switch('sea');
  expect(`${provider}`.match(/@keyframes|navy|unused/g)).toEqual(['navy', '@keyframes']);
});
