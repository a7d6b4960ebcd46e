import { add, styleOf } from './page.ts';
import { channelsOf } from './styled-page.ts';

/** Reads the theme on every `<p>`. */
export const probe = ({ theme, palette }) => ({
  p: {
    top: theme.space,
    left: theme.radius,
    color: theme.contrast,
    backgroundColor: theme.neutral,
    borderColor: palette,
  },
});

const LOOKS = { 'rgb(0, 0, 0) rgb(255, 255, 255) 0.94': 'light', 'rgb(255, 255, 255) rgb(27, 31, 31) 0.3': 'dark' };

/** `'light'` or `'dark'` when contrast, neutral and the palette all have that scheme's defaults. */
export function schemeOf(element) {
  const { color, backgroundColor, borderTopColor } = styleOf(element);
  const look = `${color} ${backgroundColor} ${channelsOf(borderTopColor)[0]}`;
  return LOOKS[look] ?? look;
}

/** The space and the radius that `probe` reads. */
export const sizesOf = (element) => [styleOf(element).top, styleOf(element).left].map(parseFloat);

/** Adds elements inside one another, each a tag and its attributes, and gives a `<p>` in the innermost. */
export const nest = (parent, ...levels) =>
  add(
    levels.reduce((outer, [tag, attributes]) => add(outer, attributes, tag), parent),
    {},
    'p',
  );

/** Makes a frame's system scheme dark. WebKit does not take it from the frame, so there the query is made to hold. */
export async function darkenSystem(frame) {
  frame.style.colorScheme = 'dark';
  frame.getBoundingClientRect();
  if (/Chrome|Firefox/.test(navigator.userAgent)) {
    while (!frame.contentWindow.matchMedia('(prefers-color-scheme: dark)').matches)
      await new Promise(requestAnimationFrame);
    return;
  }
  for (const sheet of frame.contentDocument.styleSheets) {
    for (const { media } of sheet.cssRules)
      if (media?.mediaText === '(prefers-color-scheme: dark)') media.mediaText = 'all';
  }
}
