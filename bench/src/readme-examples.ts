// The README's examples as it prints them, each beside the same in Stitches.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

const README = readFileSync(new URL('../../README.md', import.meta.url), 'utf8');

function exampleWith(text: string): string {
  const examples = Array.from(README.matchAll(/^```tsx?\r?\n(.*?)^```/gms), ([, code]) => code!);
  const example = examples.find((code) => code.includes(text));
  assert.ok(example, `No example in README.md has "${text}".`);
  return example;
}

export const SHEET_EXAMPLE = {
  source: exampleWith('useStyles('),
  peers: {
    Stitches: `
      import { css } from '@stitches/core';
      const notice = css({ padding: 12, '&:hover': { opacity: 0.9 }, variants: { tone: { warn: { color: 'crimson' } } } });
      export const Warning = () => <p className={notice({ tone: 'warn' })}>Mind the gap</p>;`,
  },
};

export const RECIPE_EXAMPLE = {
  source: exampleWith('recipe('),
  peers: {
    Stitches: `
      import { css } from '@stitches/core';
      const button = css({
        borderRadius: 6,
        variants: { size: { s: { padding: 4 }, l: { padding: 12 } } },
        defaultVariants: { size: 's' },
      });
      button({ size: 'l' });`,
  },
};
