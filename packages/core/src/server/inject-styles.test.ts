import { array, assert, constantFrom, integer, asyncProperty } from 'fast-check';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { createProvider } from '../index.ts';
import { injectStyles } from './index.ts';

const HEAD = '<!doctype html><html><head><meta charset="utf-8"><title>a </head> b</title></head><body>';
const TAIL = '</body></html>';
const OUR_TAGS = /<(style|script)[^<>]* data-effcss=.*?<\/\1>|<script[^<>]*>\{let s=.*?<\/script>/gs;

const sheet =
  (top) =>
  ({ select }) => ({ [select('a')]: { top, '::after': { content: '"é"' } } });

/** Sends chunks through one at a time. A function among them is called at its turn, as a renderer would be. */
async function run(provider, chunks) {
  const { readable, writable } = injectStyles(provider);
  const sent = Array.fromAsync(readable);
  const writer = writable.getWriter();
  for (const chunk of chunks) await (typeof chunk === 'function' ? chunk() : writer.write(chunk));
  await writer.close();
  return Buffer.concat(await sent).toString();
}

/** Cuts a page into bytes, and registers each sheet only just before the last byte of its class name is sent. */
function cutLate(provider, template, sizes) {
  const makers = [];
  const namer = createProvider();
  const html = template.replaceAll('CLASS', () => namer.cx(makers[makers.push(sheet(makers.length + 1)) - 1], 'a'));
  const bytes = Buffer.from(html);
  const due = makers.map((maker) => ({ maker, name: namer.cx(maker, 'a') }));
  const chunks = [];
  for (let start = 0, turn = 0; start < bytes.length;) {
    const end = start + sizes[turn++ % sizes.length];
    const now = due.filter(({ name }) => bytes.subarray(0, end).includes(name));
    chunks.push(() => now.forEach(({ maker }) => provider.cx(maker, 'a')), bytes.subarray(start, end));
    start = end;
  }
  return { html, chunks, names: due.map(({ name }) => name) };
}

const parse = (html) => new JSDOM(html, { runScripts: 'dangerously' }).window.document;

const PIECES = [
  '<p class="CLASS">größe 😀 &amp; 1 < 2 <3</p>',
  `<a title="a > b <i>" data-x='"><b>' class=CLASS href = "/">x</a>`,
  '<a href=x?a="b class="CLASS">y</a>',
  '<ul><li class="CLASS">one<li>two</ul>',
  '<!-- <b> > --><!--><i class="CLASS"></i><!---><?php <b>',
  '<script>"<b></p>", 1 <2</script>',
  '<script>/*<!--<script></script><b>--> */</script >',
  '<STYLE>p::after{content:"<b>"}</STYLE>',
  '<textarea class="CLASS">\n<b></textarea><pre>\nx</pre>',
  '<template><template><b></b></template><b class="CLASS"></b></template>',
  '<select><option>a</option><option class="CLASS">b</option></select>',
  '<svg><title/><svg/><g class="CLASS"><svg><path d="M0 0"/></svg><title>t</title></g></svg><svg/>',
  '<math><mi class="CLASS">x</mi></math>',
  '<table><colgroup><col><col class="CLASS"><col></colgroup><tr><td class="CLASS">c</table>',
  '<table><colgroup><col><tr class="CLASS"><td>c</table>',
  '<b><p>misnested</b> <br class="CLASS"/></p>',
];

async function expectIntact(body, sizes) {
  const provider = createProvider();
  const { html, chunks, names } = cutLate(provider, HEAD + body + TAIL, sizes);
  const result = await run(provider, chunks);
  expect(result.replace(OUR_TAGS, '')).toBe(html);

  const page = parse(result);
  expect(page.body.outerHTML).toBe(parse(html).body.outerHTML);
  const selectors = [...page.head.querySelectorAll('style')].flatMap((tag) => tag.textContent.match(/[-\w]+(?={top)/g));
  expect(selectors).toEqual(names);
  for (const name of names) expect(result.indexOf(`.${name}{`)).toBeLessThan(result.lastIndexOf(name));
}

test.each([1, 7, 100_000])('cut every %i bytes: the same DOM, and each rule ahead of its markup', (size) =>
  expectIntact(PIECES.join(''), [size]),
);

test('so it is for any markup at any cuts', () =>
  assert(
    asyncProperty(
      array(constantFrom(...PIECES)),
      array(integer({ min: 1, max: 200 }), { minLength: 1 }),
      (pieces, sizes) => expectIntact(pieces.join(''), sizes),
    ),
    { seed: 5, numRuns: 40 },
  ));

test.each(['script', 'style', 'textarea', 'title', 'noscript', 'iframe', 'template', 'select', 'svg', 'math'])(
  'no tag goes inside an open <%s>',
  async (name) => {
    const provider = createProvider();
    const chunks = [`${HEAD}<p>a</p><${name}><b>`, () => provider.use(sheet(1)), `<b></${name}>`];
    expect(await run(provider, chunks)).toMatch(new RegExp(`top:1px.*<${name}><b><b></${name}>$`));
  },
);

test('rules known by the end of the head go there, with no script to run', async () => {
  const provider = createProvider();
  provider.use(sheet(1));
  expect(await run(provider, [HEAD, TAIL])).toBe(HEAD.replace('</head><body>', `${provider}$&`) + TAIL);
});

test.each([
  ['no head', '<!doctype html><body>', '<!doctype html>'],
  ['no end of the head', '<!doctype html><title>t</title><p>', '<!doctype html><title>t</title>'],
  ['only a fragment', '<div></div>', ''],
  ['only text', 'text', 'text'],
  ['a tag that never closes', '<!doctype html><p class="', '<!doctype html>'],
])('a page with %s gets its rules, behind any doctype', async (_, html, before) => {
  const provider = createProvider();
  provider.use(sheet(1));
  const result = await run(provider, [html]);
  expect(result.slice(0, result.indexOf('<style'))).toBe(before);
  expect(result.replace(OUR_TAGS, '')).toBe(html);
});

test("late rules join the early ones, ahead of the page's own link, and every tag has the nonce", async () => {
  const provider = createProvider({ nonce: 'abc' });
  provider.use(sheet(1));
  const head = `<!doctype html><head>${provider.flush()}<link rel="stylesheet"></head>`;
  const result = await run(provider, [head, '<body>', () => provider.use(sheet(2)), '<p></p>']);
  expect([...parse(result).head.children].map((tag) => tag.localName)).toEqual(['style', 'script', 'style', 'link']);
  expect(result.match(/<(style|script)[^>]*>/g)).toEqual(Array(4).fill(expect.stringContaining('nonce="abc"')));
});

test('text and whole tags are sent at once', async () => {
  const { readable, writable } = injectStyles(createProvider({ noscript: true }));
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  for (const [chunk, sent] of [
    ['<body><p>Once', '<body><p>Once'],
    [' upon<b cla', ' upon'],
    ['ss="x">', '<b class="x">'],
  ]) {
    const [{ value }] = await Promise.all([reader.read(), writer.write(chunk)]);
    expect(Buffer.from(value).toString()).toBe(sent);
  }
});

test('a byte-order mark and a character cut between strings survive', async () => {
  const chunks = [Buffer.from('\ufeff<p>'), '\ud83d', '\ude00'];
  expect(await run(createProvider({ noscript: true }), chunks)).toBe('\ufeff<p>😀');
});

test('with persist, the appearance script comes once, ahead of the rules', async () => {
  const provider = createProvider({ persist: 'look', nonce: 'abc' });
  provider.use(sheet(1));
  const result = await run(provider, [HEAD, () => provider.use(sheet(2)), TAIL]);
  expect(result.match(/getItem\("look"\)/g)).toHaveLength(1);
  expect(result).toMatch(/<\/title><script [^>]*nonce="abc">try/);
});

test('a response keeps its status and headers, except those that describe the old body', async () => {
  const provider = createProvider();
  provider.use(sheet(1));
  const headers = { 'content-type': 'text/html; charset=utf-8', 'x-own': '1' };
  const init = { status: 404, headers: { ...headers, 'content-length': '9', etag: '"a"' } };
  const response = injectStyles(provider, new Response(HEAD, init));
  expect([response.status, Object.fromEntries(response.headers)]).toEqual([404, headers]);
  expect(await response.text()).toContain(`${provider}</head><body>`);
});

test.each([
  ['JSON', Response.json('<body>')],
  ['a part of a page', new Response('x', { status: 206, headers: { 'content-type': 'text/html' } })],
  ['another type', new Response('x', { headers: { 'content-type': 'text/html-source' } })],
  ['a redirect', Response.redirect('https://example.test/')],
  ['compressed HTML', new Response('x', { headers: { 'content-type': 'text/html', 'content-encoding': 'br' } })],
])('%s is left as it is', (_, response) => {
  expect(injectStyles(createProvider(), response)).toBe(response);
});

test("each tag takes the nonce that the response's policy has for its kind", async () => {
  const provider = createProvider({ persist: true });
  provider.use(sheet(1));
  const headers = {
    'content-type': 'text/html',
    'content-security-policy': "default-src 'nonce-a'; style-src 'nonce-b'",
  };
  const html = await injectStyles(provider, new Response('<p><script nonce="own"></script>', { headers })).text();
  const nonces = [...html.matchAll(/<(\w+)[^>]* nonce="(\w+)"/g)].map(([, name, nonce]) => `${name} ${nonce}`);
  expect(nonces).toEqual(['script a', 'style b', 'script a', 'script a', 'script own']);
});

test('a sheet that is sent again keeps its first place, with no script of the app', async () => {
  const provider = createProvider();
  const [first, second] = [sheet(1), sheet(2)];
  provider.cx(first, 'a');
  provider.cx(second, 'a');
  const page = parse(await run(provider, [HEAD, () => provider.dx(first, 'a'), '<p></p>']));
  const styles = [...page.querySelectorAll('style')].map((tag) => tag.outerHTML);
  expect(styles).toEqual(String(provider).match(/<style.*?<\/style>/gs));
});

test('anything but a provider is refused', () => {
  expect(() => injectStyles({})).toThrow(/not a style provider/);
});
