import { memoize } from './memoize.ts';
import { isContained } from './scan.ts';

export interface TProperty {
  /** The name in CSS; empty when the key cannot be one. */
  name: string;
  /** What a number gets. */
  unit: string;
  prefixes: readonly string[];
}

// Both tables are checked by tests: the first against the specifications, the second against autoprefixer.
const TAKES_NUMBERS =
  /^--|^(-\w+-)?(animation|aspect-ratio|(border-image|mask-border|mask-box-image)(-outset|-slice|-width)?|box-flex(-group)?|box-ordinal-group|column(s|-span)|flex(-grow|-shrink)?|float-defer|font-(size-adjust|weight)|grid-(area|row|column)(-start|-end)?|hyphenate-limit-chars|initial-letter|line-(clamp|height)|math-depth|(reading-)?order|orphans|scale|stroke-(dasharray|dashoffset|miterlimit|width)|tab-size|voice-balance|widows|z-index|zoom)$|(opacity|-count|-level|-lines|-threshold)$/;
const NEEDS_WEBKIT =
  /^(backdrop-filter|box-decoration-break|initial-letter|print-color-adjust|text-decoration(-skip(-ink)?)?|text-size-adjust|user-select)$/;

// oxlint-disable-next-line no-control-regex -- markers become parts of names
const VALID_NAME = /^([-\w\x02\x03\x80-\uffff]|\\.)+$/;

const kebab = (key: string): string =>
  key === 'cssFloat'
    ? 'float'
    : // A name with a dash is in CSS's own form already, where case means nothing.
      (key.includes('-') ? key : key.replace(/^(?=ms[A-Z]|webkit[A-Z])|(?=[A-Z])/g, '-')).toLowerCase();

export const describeProperty: (key: string) => TProperty = /* @__PURE__ */ memoize((key) => {
  const name = key.startsWith('--') ? key : kebab(key);
  return {
    name: VALID_NAME.test(name) && isContained(name, '') ? name : '',
    unit: TAKES_NUMBERS.test(name) ? '' : 'px',
    prefixes: name === 'text-size-adjust' ? ['-webkit-', '-moz-'] : NEEDS_WEBKIT.test(name) ? ['-webkit-'] : [],
  };
});
