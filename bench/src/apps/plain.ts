// A stylesheet beside each component, and no library.
import { kebab } from '../harness/kebab.ts';
import type { TApp } from './app.ts';
import { isColor, PALETTE, WIDE, type TDeclarations } from './design.ts';
import { component } from './source.ts';

function rule(selector: string, declarations: TDeclarations): string {
  const lines = Object.entries(declarations).map(
    ([property, value]) => `  ${kebab(property)}: ${isColor(property) ? `var(--${value})` : value};\n`,
  );
  return `${selector} {\n${lines.join('')}}\n`;
}

const variables = Object.fromEntries(Object.entries(PALETTE).map(([name, value]) => [`--${name}`, value]));

export const plain: TApp = {
  files: { 'src/tokens.css': rule(':root', variables) },
  stylesheet: './tokens.css',
  card: (n, { base, hover, wide, size, tone }) => ({
    [`src/Card${n}.tsx`]: component(
      n,
      `import './Card${n}.css';`,
      `className={\`card${n} card${n}-\${size} card${n}-\${tone}\`}`,
    ),
    [`src/Card${n}.css`]: [
      rule(`.card${n}`, base),
      rule(`.card${n}:hover`, hover),
      `${WIDE} {\n${rule(`.card${n}`, wide)}}\n`,
      ...Object.entries({ ...size, ...tone }).map(([value, each]) => rule(`.card${n}-${value}`, each)),
    ].join(''),
  }),
};
