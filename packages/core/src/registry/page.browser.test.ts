import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { add, openPage, openProvider, rulesIn, styleOf } from '../../test/support/page.ts';
import { createProvider } from '../index.ts';

const topOf =
  (top) =>
  ({ select }) => ({ [select('box')]: { top } });
const policy = (sources) => `<meta http-equiv="Content-Security-Policy" content="style-src ${sources}">`;

describe('a router', () => {
  test.each([
    ['replaces the children of the head', (page) => page.head.replaceChildren(page.createElement('title'))],
    ['replaces the head', (page) => page.head.replaceWith(page.createElement('head'))],
    ['moves our tags', (page) => page.head.append(...page.head.children)],
  ])('%s: the rules come back in order', async (_, navigate) => {
    const { page, provider } = await openProvider();
    const element = add(page, `${provider.cx(topOf(1), 'box')} ${provider.cx(topOf(2), 'box')}`);
    const before = rulesIn(page);
    for (let visit = 0; visit < 2; visit++) {
      navigate(page);
      await expect.poll(() => rulesIn(page)).toEqual(before);
    }
    expect(styleOf(element).top).toBe('2px');
  });

  test('does not bring back what was disposed', async () => {
    const { page, provider } = await openProvider();
    provider.use(topOf(1));
    page.head.replaceChildren();
    provider.dispose();
    await new Promise((resolve) => setTimeout(resolve));
    expect(page.head.childNodes).toHaveLength(0);
  });
});

describe('under a CSP', () => {
  test.each([
    ['the option', { nonce: 'abc' }, ''],
    ['the meta tag', {}, '<meta property="csp-nonce" nonce="abc">'],
    ["the meta tag's content", {}, '<meta property="csp-nonce" content="abc">'],
    ["Angular's attribute", {}, '<meta ngCspNonce="abc">'],
    ["the page's own script", {}, '<script nonce="abc"></script>'],
  ])('the nonce comes from %s', async (_, options, meta) => {
    const { page, provider } = await openProvider(options, { head: policy("'nonce-abc'") + meta });
    expect(styleOf(add(page, provider.cx(topOf(1), 'box'))).top).toBe('1px');
    expect([page.styleSheets.length, page.adoptedStyleSheets.length]).toEqual([1, 0]);
  });

  test('the page is not searched for its nonce again for each tag', async () => {
    const head = `${policy("'nonce-abc'")}<script nonce="abc"></script>`;
    const { page, provider } = await openProvider({}, { head });
    provider.use(topOf(0));
    const search = vi.spyOn(page, 'querySelector');
    for (let top = 1; top < 900; top++) provider.use(topOf(top));
    expect(search).not.toHaveBeenCalled();
    expect([page.styleSheets.length, page.adoptedStyleSheets.length]).toEqual([3, 0]);
  });

  test.each(['tag', 'text'])('a blocked %s gives way to a constructed sheet', async (insert) => {
    const { page, provider } = await openProvider({ insert }, { head: policy("'self'") });
    expect(styleOf(add(page, provider.cx(topOf(1), 'box'))).top).toBe('1px');
    expect(page.querySelector('style')).toBeNull();
  });

  test("so does a server's blocked tag", async () => {
    const server = createProvider({ emulate: true });
    const className = server.cx(topOf(1), 'box');
    const { page } = await openProvider({}, { head: `${policy("'self'")}${server}` });
    expect(styleOf(add(page, className)).top).toBe('1px');
  });
});

describe('other roots', () => {
  const registered = () => ({
    '@property --gap': { syntax: '"<length>"', inherits: false, initialValue: '6px' },
    i: { top: 'var(--gap)' },
  });

  test('a shadow root as the target keeps its rules to itself, and registers properties on the document', async () => {
    const { page } = await openPage();
    const root = add(page).attachShadow({ mode: 'open' });
    const provider = createProvider({ target: root });
    provider.use(registered);
    expect([styleOf(add(root, {}, 'i')).top, styleOf(add(page, {}, 'i')).top]).toEqual(['6px', 'auto']);
    expect(root.adoptedStyleSheets).toHaveLength(1);
    provider.dispose();
    expect([rulesIn(root), rulesIn(page)]).toEqual([[], []]);
  });

  test('a container gets the tags', async () => {
    const { page } = await openPage();
    const container = add(page);
    const className = createProvider({ target: container }).cx(topOf(1), 'box');
    expect([container.firstChild.localName, styleOf(add(page, className)).top]).toEqual(['style', '1px']);
  });

  test.each([
    ['a shadow root', ({ page }) => add(page).attachShadow({ mode: 'open' })],
    ['a document', ({ page }) => page],
    ['an iframe', ({ frame }) => frame],
    ['a window', ({ frame }) => frame.contentWindow],
  ])('attach keeps %s styled until the last undo', async (_, pick) => {
    const [{ provider }, other] = await Promise.all([openProvider(), openPage()]);
    const picked = pick(other);
    const parent = picked.host ? picked : other.page;
    const old = add(parent, provider.cx(topOf(1), 'box'));
    const undos = [provider.attach(picked), provider.attach(picked)];
    const fresh = add(parent, provider.cx(topOf(2), 'box'));
    provider.use(registered);
    undos[0]();
    undos[0]();
    expect([old, fresh, add(parent, {}, 'i')].map((element) => styleOf(element).top)).toEqual(['1px', '2px', '6px']);
    undos[1]();
    expect([rulesIn(parent), rulesIn(other.page)]).toEqual([[], []]);
  });

  test('closing an attached frame frees it', async () => {
    const [{ provider }, other] = await Promise.all([openProvider(), openPage()]);
    provider.use(topOf(1));
    provider.attach(other.frame);
    other.frame.remove();
    provider.use(topOf(2));
    await expect.poll(() => other.page.querySelector('style')).toBeNull();
  });
});

test('a sheet switched off leaves a tag that was rewritten before it came', async () => {
  const { page, provider } = await openProvider();
  const [first, second] = [topOf(1), topOf(2)];
  provider.use(first);
  provider.off(first);
  const element = add(page, provider.cx(second, 'box'));
  provider.off(second);
  expect([styleOf(element).top, rulesIn(page)]).toEqual(['auto', []]);
});

test('two providers with the same sheet leave each other whole', async () => {
  const server = createProvider({ emulate: true });
  server.cx(topOf(1), 'box');
  const { page, provider } = await openProvider({}, { head: `${server}` });
  const other = createProvider({ target: page });
  const element = add(page, provider.cx(topOf(1), 'box'));
  other.cx(topOf(1), 'box');
  provider.dispose();
  expect(styleOf(element).top).toBe('1px');
  other.dispose();
  expect(styleOf(element).top).toBe('auto');
});

test("the page's own stylesheets are never read", async () => {
  const { page, frame } = await openPage({ head: '<link rel="stylesheet" href="data:text/css,a{top:0}">' });
  const read = vi.spyOn(frame.contentWindow.CSSStyleSheet.prototype, 'cssRules', 'get');
  onTestFinished(() => read.mockRestore());
  const provider = createProvider({ target: page });
  provider.remake(topOf(2), topOf(1));
  expect(styleOf(add(page, provider.cx(topOf(3), 'box'))).top).toBe('3px');
  expect(read.mock.contexts).not.toContain(page.styleSheets[0]);
});
