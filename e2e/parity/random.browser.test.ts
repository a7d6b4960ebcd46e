import { array, assert, constantFrom, integer, letrec, oneof, property, record, tuple } from 'fast-check';
import { test } from 'vitest';
import { original, ours } from './support/libraries.ts';
import { collect, expectParity } from './support/snapshot.ts';

const length = oneof(
  integer({ min: -3, max: 40 }),
  constantFrom('2em', 'calc(1px + 2px)', '3px !important', null, false),
);
const VALUES = {
  color: constantFrom('red', '#0a0', 'rgb(1, 2, 3)', 'var(--tone, blue)', 'inherit', 'nonsense', undefined),
  '--tone': constantFrom('teal', 'plum'),
  margin: constantFrom('1px 2px', 0),
  marginTop: length,
  paddingLeft: length,
  fontSize: length,
  lineHeight: constantFrom(1, 1.5, '20px'),
  zIndex: integer({ min: 0, max: 9 }),
  flexGrow: integer({ min: 0, max: 3 }),
  content: constantFrom('"a;b"', `'}'`, '"/* x */"', '"&"', '"\\"//"'),
  backgroundImage: constantFrom('url(data:image/gif;base64,R0aa)', 'url("data:,a)b")', 'linear-gradient(red, blue)'),
};
const KEYS = [
  '&',
  '&&',
  '& > *',
  'b',
  'b, i',
  '> b + i',
  '&.a',
  '.a &',
  '&:not(.a, .b)',
  '::after',
  '&[title="a, b"]',
  '& &',
  '@media all',
  '@media print',
  '@supports (top: 0)',
  '@layer low',
];

const kebab = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const PROPERTIES = Object.keys(VALUES).map(kebab);

/** Lists of `[key, value]`, where a value may be such a list. */
const { entries } = letrec((tie) => ({
  entries: array(
    oneof(
      { maxDepth: 3, depthIdentifier: 'rules' },
      oneof(...Object.entries(VALUES).map(([name, value]) => tuple(constantFrom(name), value))),
      tuple(constantFrom(...KEYS), tie('entries')),
    ),
    { minLength: 1, maxLength: 5 },
  ),
}));

const toObject = (list) =>
  Object.fromEntries(list.map(([key, value]) => [key, Array.isArray(value) ? toObject(value) : value]));

/** The arguments of a tag, in which values are holes and `gap` stands between statements. */
function toTemplate(list, gap, asHole = (value) => value) {
  const strings = [''];
  const values = [];
  const add = (text) => (strings[strings.length - 1] += text);
  const write = (items) => {
    for (const [key, value] of items) {
      if (Array.isArray(value)) {
        add(`${gap}${key} {`);
        write(value);
        add('}');
      } else {
        add(`${gap}${kebab(key)}: `);
        values.push(asHole(value));
        strings.push(typeof value === 'number' && /margin|padding|Size/.test(key) ? 'px;' : ';');
      }
    }
  };
  write(list);
  return [Object.assign(strings, { raw: strings }), ...values];
}

const gap = constantFrom('', ' ', '\n  ', '\r\n', ' /* a; } b */ ', '\n// a { b\n', ';');

const tree = (h, type, props) =>
  h(
    'div',
    { className: 'a' },
    h(type, { title: 'a, b', ...props }, h('b'), h('i', { className: 'a' }, h('b')), h(type, props)),
  );

const BUILDERS = {
  objects: ({ h, plain }, { a }) => tree(h, 'div', { className: plain.css(toObject(a)) }),
  templates: ({ h, plain }, { a, gap }) => tree(h, 'div', { className: plain.css(...toTemplate(a, gap)) }),
  'merged classes': ({ h, plain: { css, cx } }, { a, b, gap }) =>
    tree(h, 'div', { className: cx(css(toObject(a)), 'b', css(...toTemplate(b, gap))) }),
  'extended components with a css prop': ({ h, styled }, { a, b, c, gap }) => {
    const Base = styled.div(...toTemplate(a, gap, (value) => () => value));
    return tree(
      h,
      styled(Base)(() => toObject(b)),
      { css: toObject(c) },
    );
  },
  'tss rules': ({ h, tss }, { a, b }) => {
    const useStyles = tss.tss.create({ a: toObject(a), b: toObject(b) });
    return h(() => {
      const { classes, cx } = useStyles();
      return tree(h, 'div', { className: cx(classes.a, classes.b) });
    });
  },
};

test.each(Object.keys(BUILDERS))('random %s give the same result as the original', async (name) => {
  collect('error');
  await assert(
    property(record({ a: entries, b: entries, c: entries, gap }), (input) => {
      const { cache, flush } = original.plain;
      const inCache = (library, node) =>
        library === ours ? node : original.h(original.CacheProvider, { value: cache }, node);
      expectParity((library) => inCache(library, BUILDERS[name](library, input)), original, ours, PROPERTIES);
      // In development Emotion adds a tag for each rule, and thousands of them slow the page down.
      flush();
    }),
    { seed: 6, numRuns: 200 },
  );
});
