import { array, assert, constantFrom, nat, oneof, property, string } from 'fast-check';
import { parse } from 'postcss';
import { beforeEach, expect, test } from 'vitest';
import { collectWarnings } from '../../test/support/warnings.ts';
import { isContained } from '../compiler/scan.ts';
import { splitRules } from '../compiler/split-rules.ts';
import { compileText } from './compile-text.ts';
import { serialize } from './write.ts';

// oxfmt-ignore
const PIECES = ['{', '}', ';', ':', ',', '&', ' ', '\n', '\r\n', '"', "'", '(', ')', '[', ']', '\\', '/*', '*/', '//', 'url(', 'a', 'top:0', '--x:', 'label:', '@media x', '@import x', '@keyframes k', '@font-face', 'b{top:0}', '_EMO_'];
const noise = array(
  oneof({ weight: 9, arbitrary: constantFrom(...PIECES) }, string({ unit: 'binary', maxLength: 2 })),
  {
    maxLength: 14,
  },
).map((pieces) => pieces.join(''));

const tag = (...strings) => Object.assign(strings, { raw: strings });
const compile = (...args) => compileText(serialize(args).styles, '.c');
const OPTIONS = { seed: 6, numRuns: 10_000 };

beforeEach(() => void collectWarnings());

test('any template gives whole rules, or an error with a position', async () => {
  const outcomes = { compiled: 0, rejected: 0 };
  await assert(
    property(noise, noise, noise, (before, hole, after) => {
      let rules;
      try {
        rules = compile(tag(before, after), hole);
      } catch (error) {
        outcomes.rejected++;
        expect(error.message).toMatch(/^\[effcss\] At line \d+, column \d+ of a style/);
        return;
      }
      outcomes.compiled++;
      for (const rule of rules) expect([isContained(rule, ''), splitRules(rule)]).toEqual([true, [rule]]);
    }),
    OPTIONS,
  );
  expect(Math.min(outcomes.compiled, outcomes.rejected)).toBeGreaterThan(250);
});

test('any value stays one declaration at most, as another parser reads it', async () => {
  await assert(
    property(noise, (value) => {
      for (const args of [[{ top: 1, color: value, left: 1 }], [tag('top: 1px; color: ', '; left: 1px'), value]]) {
        const rules = compile(...args);
        expect(rules).toEqual([expect.stringMatching(/^\.c\{top:1px;(color:[^]*;)?left:1px;\}$/)]);
        // PostCSS rejects a second colon, and has its own reading of escapes and URLs.
        if (/[:\\]|url/.test(value)) continue;
        expect(parse(rules[0]).first.nodes.flatMap(({ prop }) => (prop && prop !== 'color' ? prop : []))).toEqual([
          'top',
          'left',
        ]);
      }
    }),
    OPTIONS,
  );
});

test('a stray bracket or quote is reported on its line', async () => {
  await assert(
    property(
      nat(30),
      nat(30),
      constantFrom('}', 'a {', 'top: (', 'top: ]', 'content: "', '/* '),
      (before, after, stray) => {
        const text = `${'a { top: 0 } // fine\n'.repeat(before)}${stray}\n${'b { top: 0 }\n'.repeat(after)}`;
        expect(() => compile(tag(text))).toThrow(`At line ${before + 1}, column 1 `);
      },
    ),
    { seed: 6 },
  );
});

/** How many characters the scanner reads for a template: a measure of time that does not depend on the machine. */
function countReads(strings) {
  const { charCodeAt } = String.prototype;
  let reads = 0;
  // oxlint-disable-next-line no-extend-native -- put back below
  String.prototype.charCodeAt = function (at) {
    reads++;
    return charCodeAt.call(this, at);
  };
  try {
    compile(tag(...strings), ...strings.slice(1).map(() => 'x'));
  } catch (error) {
    if (!error.message.startsWith('[effcss]')) throw error;
  } finally {
    // oxlint-disable-next-line no-extend-native -- the original
    String.prototype.charCodeAt = charCodeAt;
  }
  return reads;
}

// oxfmt-ignore
const REPEATED = ['top:0;', 'a{top:0}', 'a{', '@media x{', '(', '()', 'url(', 'url(a)', '"', '/*', '/**/', '//', '//\n', '\\', ' ', ';', ':', 'a,', 'label:', ' label:a', '--x:{', 'user-select:none;', '_EMO_animation-', 'top:$;', '$', '$:'];

test.each(REPEATED)('ten times %j takes ten times the reads, and a megabyte of it does not hang', (piece) => {
  const reads = (count) => countReads(`${piece.repeat(count)}{top:0}`.split('$'));
  expect(reads(20_000)).toBeLessThanOrEqual(12 * reads(2000));
  // Regular expressions and searches are not counted. A quadratic one would outlast the test here.
  const count = piece.includes('$') ? 50_000 : Math.ceil(1_000_000 / piece.length);
  reads(count);
  expect(serialize([{ top: 1, color: piece.repeat(count) }]).styles.slice(0, 8)).toBe('top:1px;');
});

test('selectors that multiply are stopped', () => {
  for (const key of ['a,b,c,d{', '&&&&{']) {
    expect(() => compile(key.repeat(40) + 'top:0' + '}'.repeat(40))).toThrow(/selectors grow too long/);
  }
});
