// The scanner against parse5, through `injectStyles`.
import { array, assert, asyncProperty, constantFrom, integer, oneof } from 'fast-check';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { createProvider } from '../index.ts';
import { injectStyles } from './index.ts';

const OUR_TAGS = /<(style|script) data-effcss=[^]*?<\/\1>|<script>\{let s=[^]*?<\/script>/g;
const HTML = 'http://www.w3.org/1999/xhtml';
const HEAD = '<!doctype html><html><head></head><body>';

const sheets = [];
const sheet = (top) => (sheets[top] ??= () => ({ p: { top, content: '"<b> &amp; é"' } }));

/** Sends each chunk with a new rule, and gives what had come out after each, and at the end. */
async function stream(chunks) {
  const provider = createProvider({ noscript: true });
  const { readable, writable } = injectStyles(provider);
  const parts = [];
  const reading = readable.pipeTo(new WritableStream({ write: (part) => void parts.push(part) }, { highWaterMark: 9 }));
  const writer = writable.getWriter();
  for (const [index, chunk] of chunks.entries()) {
    provider.use(sheet(index));
    await writer.write(chunk);
  }
  await new Promise(setImmediate);
  const beforeEnd = Buffer.concat(parts).toString();
  await writer.close();
  await reading;
  return { beforeEnd, whole: Buffer.concat(parts).toString() };
}

const isOurs = ({ attrs, childNodes, namespaceURI, nodeName }) =>
  namespaceURI === HTML &&
  (attrs.some(({ name }) => name === 'data-effcss') ||
    (nodeName === 'script' && childNodes[0]?.value.startsWith('{let s=')));

/** A node as text. Our tags are left out and put in `ours`, unless they are inert in a template. */
function describe(node, ours) {
  if (node.nodeName === '#text') return node.value;
  if (ours && isOurs(node)) {
    ours.push(node);
    return '';
  }
  const children = (node.content ?? node).childNodes?.map((child) => describe(child, node.content ? undefined : ours));
  const own = [node.nodeName, node.namespaceURI, node.attrs, node.data, node.mode];
  return `${JSON.stringify(own)}(${children?.join('')})`;
}

function cut(html, sizes) {
  const bytes = Buffer.from(html);
  const chunks = [];
  for (let start = 0; start < bytes.length;) {
    chunks.push(bytes.subarray(start, (start += sizes[chunks.length % sizes.length])));
  }
  return chunks;
}

/** True if parse5 would take a `<style>` at the end of `html` for what it is, outside a select or foreign element. */
function takesStyle(html) {
  const [ours, probed] = [[], parse(`${html}<style data-effcss></style>`)];
  if (describe(probed, ours) !== describe(parse(html), [])) return false;
  return ours[0]?.parentNode.namespaceURI === HTML;
}

const NAMES = (
  'a b i nobr font span x-y p div h1 h2 ul li dd dt pre listing button form object ruby rt br hr img input ' +
  'table caption colgroup col tbody thead tr td th select option optgroup template ' +
  'svg g foreignObject desc math mi mglyph annotation-xml html head body meta'
).split(' ');
const RARE = 'title script style textarea noscript iframe xmp noframes plaintext frameset frame keygen svg:g'.split(
  ' ',
);
const tagsOf = (names) => names.flatMap((name) => [`<${name}>`, `<${name}>`, `</${name}>`]);

const piece = oneof(
  { weight: 12, arbitrary: constantFrom(...tagsOf(NAMES)) },
  { weight: 4, arbitrary: constantFrom(...tagsOf(['svg', 'math', 'table', 'td', 'b', 'div', 'select', 'template'])) },
  { weight: 1, arbitrary: constantFrom(...tagsOf(RARE), ...RARE.map((name) => `<${name}/>`)) },
  { weight: 2, arbitrary: constantFrom(...RARE.slice(0, 8).map((name) => `<${name}><b></svg></${name} >`)) },
  {
    weight: 3,
    arbitrary: constantFrom('text', ' ', '\n', '\r', 'é😀', '\u00a0', '&amp', '< ', '<!--[-->', '<!-- <b> -->'),
  },
  {
    weight: 2,
    arbitrary: constantFrom(
      ...'<svg/>|<svg a=b/>|<svg / >|<font size=1>|<annotation-xml encoding="Text/HTML">|<input type=hidden>'.split(
        '|',
      ),
      ...`<a title="a > <b>">|<a ="x>|<a b = '>' c>|<a b/="x>|<a b=c="d>|<i\u00a0a=">|<p a="|"|'|>|<|</|</>`.split('|'),
      ...'<![CDATA[ > <p> ]]>|<![CDATA[|]]>|<!-->|<!--->|<!--!>|<!---!>|--!>|<!--|-->|<?x>|<!doctype html>'.split('|'),
    ),
  },
);

test(
  'for any markup at any cuts: the same DOM, every byte, every rule, and nothing held that could go',
  () =>
    assert(
      asyncProperty(
        constantFrom('', '<!doctype html>', '<!doctype html><head>', HEAD, HEAD),
        array(piece, { maxLength: 30, size: 'max' }),
        array(integer({ min: 1, max: 40 }), { minLength: 1 }),
        async (start, pieces, sizes) => {
          // A comment that never ends would swallow tags behind it, and tags ahead of it can give it another parent.
          const html = `${start}${pieces.join('')}<!-- -->x`;
          const chunks = cut(html, sizes);
          const { beforeEnd, whole } = await stream(chunks);
          expect(whole.replace(OUR_TAGS, '')).toBe(html);

          const ours = [];
          expect(describe(parse(whole), ours)).toBe(describe(parse(html), []));
          if (takesStyle(html)) expect(beforeEnd.replace(OUR_TAGS, '')).toBe(html);
          if (/<(plaintext|frameset)/.test(html)) return;
          const css = ours.map(({ childNodes }) => childNodes[0].value).join();
          expect(new Set(css.match(/top:\d+/g)).size).toBe(chunks.length);
        },
      ),
      { seed: 12, numRuns: Number(process.env.EFFCSS_RUNS ?? 1500) },
    ),
  120_000,
);

test.each([
  '<template><svg><title/></svg></template>',
  '<div><svg><g></div>',
  '<p><b></p><svg></b>',
  '<svg><p>',
  '<svg><style/><script/></svg>',
  '<svg><![CDATA[ > <svg> ]]></svg>',
  '<svg><foreignObject><textarea><svg></textarea></foreignObject></svg>',
  '<math><mi><div>',
  '<select><option>a<input>',
  '<select><select>',
  '<table><tr><td><select><td>',
  '<table><colgroup><!--[--><col> <!--]--><col><tr><td>',
  '<template><select></template>',
  '</body></html><!-- after -->',
])('after %s the page flows, with a rule ahead of its markup', async (markup) => {
  const { beforeEnd } = await stream([HEAD + markup, '<p id="next">text']);
  expect(beforeEnd.replace(OUR_TAGS, '')).toBe(`${HEAD}${markup}<p id="next">text`);
  expect(beforeEnd).toMatch(/top:1px[^]*<p id="next">/);
  expect(describe(parse(beforeEnd), [])).toBe(describe(parse(beforeEnd.replace(OUR_TAGS, '')), []));
});

test.each([`${HEAD}<plaintext>`, '<head></head><frameset>'])('after %s the page flows as it is', async (start) => {
  const { beforeEnd, whole } = await stream([start, '<frame> <b>']);
  expect(beforeEnd.slice(beforeEnd.lastIndexOf(start.slice(-10)))).toBe(`${start.slice(-10)}<frame> <b>`);
  expect(whole).toBe(beforeEnd);
});
