import { expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { BOOTSTRAP_PAGE } from './support/bootstrap-page.ts';
import { openPage, openProvider, styleOf } from './support/page.ts';

const { text, objectJson, objectText } = await commands.loadBootstrap();

/** Every computed property of every element and its generated boxes. */
function computedStyles(page) {
  for (const animation of page.getAnimations()) animation.cancel();
  const styles = new Map();
  // Custom properties are left out: engines keep their white space, and they show in the properties that read them.
  const names = [...styleOf(page.body)].filter((name) => !name.startsWith('--'));
  for (const [index, element] of [...page.querySelectorAll('body, body *')].entries()) {
    for (const pseudo of ['', '::before', '::after']) {
      const style = styleOf(element, pseudo);
      for (const name of pseudo && style.content === 'none' ? ['content'] : names) {
        styles.set(`${index} ${element.className}${pseudo} ${name}`, style.getPropertyValue(name));
      }
    }
  }
  return styles;
}

test.for([
  ['text', 420],
  ['text', 1280],
  ['object', 420],
  ['object', 1280],
])('Bootstrap as %s computes the same styles at %i px', async ([form, width]) => {
  const reference = await openPage({
    head: `<style>${form === 'text' ? text : objectText}</style>`,
    body: BOOTSTRAP_PAGE,
    width,
  });
  const { page, provider } = await openProvider({}, { width });
  provider.use(() => (form === 'text' ? text : JSON.parse(objectJson)));
  page.body.innerHTML = BOOTSTRAP_PAGE;

  const [expected, actual] = [computedStyles(reference.page), computedStyles(page)];
  const differences = [...expected].filter(([key, value]) => actual.get(key) !== value);
  expect(differences.slice(0, 10).map(([key, value]) => `${key}: ${actual.get(key)}, not ${value}`)).toEqual([]);
  expect(actual.size).toBeGreaterThan(30_000);
  expect(styleOf(page.querySelector('.navbar-toggler')).display === 'none').toBe(width > 768);
});
