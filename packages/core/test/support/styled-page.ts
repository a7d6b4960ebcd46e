import { add, openProvider, styleOf } from './page.ts';

/** A page with `body` and the sheet of `maker`. `read` gives a computed property of the first match. */
export async function openStyled(maker, body = '<p></p>', options = {}) {
  const opened = await openProvider(options, { body });
  opened.provider.use(maker);
  const find = (selector) => opened.page.querySelector(selector);
  const read = (selector, property, pseudo?) => styleOf(find(selector), pseudo).getPropertyValue(property);
  return { ...opened, find, read };
}

/** What `property` computes to for each value that `make` gives. */
export async function computeAll(property, make, options = {}) {
  const { page, provider } = await openProvider(options);
  let count = 0;
  provider.use((utils) => {
    const values = make(utils);
    count = values.length;
    return utils.each(values, (index, value) => ({ [`.v${index}`]: { [property]: value } }));
  });
  return Array.from({ length: count }, (_, index) => styleOf(add(page, `v${index}`))[property]);
}

/** The lightness, chroma, hue and alpha of a computed `oklch()` colour, to three decimals. */
export function channelsOf(color) {
  const [l, c, h, a = 1] = /^oklch\((.*)\)$/.exec(color)[1].split(/[ /]+/);
  return [l, c, h, a].map((channel) => +Number(channel).toFixed(3));
}

export async function resize(frame, width, height = 600) {
  Object.assign(frame.style, { width: `${width}px`, height: `${height}px` });
  frame.getBoundingClientRect();
  while (frame.contentWindow.innerWidth !== width || frame.contentWindow.innerHeight !== height) {
    await new Promise(requestAnimationFrame);
  }
}
