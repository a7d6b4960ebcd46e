// What browser tests ask Node to do.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import postcss from 'postcss';
import postcssJs from 'postcss-js';
import { createProvider } from '../../src/index.ts';
import { badge, banner, card } from './shop-sheets.ts';

export function renderShop(_context, options) {
  const provider = createProvider(options);
  const [cardStyles, badgeStyles] = provider.use(card, badge, banner);
  provider.off(banner);
  const both = provider.dx.join(cardStyles.list('card'), badgeStyles.list('badge'));
  const attributes = Object.entries(both).map(([name, value]) => `${name}="${value}"`);
  const body = `<p ${cardStyles.list('card.size:s')}></p><p ${attributes.join(' ')}></p>`;
  return { head: `${provider}`, body };
}

export async function loadBootstrap() {
  const text = readFileSync(createRequire(import.meta.url).resolve('bootstrap/dist/css/bootstrap.css'), 'utf8');
  const object = postcssJs.objectify(postcss.parse(text));
  const { css } = await postcss().process(object, { parser: postcssJs, from: undefined });
  return { text, objectJson: JSON.stringify(object), objectText: css };
}
