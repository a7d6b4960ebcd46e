import { readFileSync } from 'node:fs';
import { createProvider } from '@effcss/core';
import { StyleProvider } from '@effcss/react';
import styled from '@effcss/react/styled';
import isPropValid from '@emotion/is-prop-valid';
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';

/** The names that a styled tag passes on. */
function forwarded(names) {
  const Tag = styled.div``;
  let element;
  const Probe = () => void (element = Tag.render(Object.fromEntries(names.map((name) => [name, 'x'])), null));
  renderToString(h(StyleProvider, { provider: createProvider() }, h(Probe)));
  return names.filter((name) => name in element.props);
}

const types = readFileSync(new URL('node_modules/@types/react/index.d.ts', import.meta.url), 'utf8');
const attributes = [...types.matchAll(/^ {4}interface \w*(?:HTML|SVG|Aria|DOM)Attributes\b[^]*?^ {4}\}/gm)].flatMap(
  ([body]) => [...body.matchAll(/^ {8}"?([-\w]+)"?\?:/gm)].map(([, name]) => name),
);

// SVG fonts, `<keygen>`, plug-ins and the like, which the standards have dropped.
const OBSOLETE = `
  accentHeight allowReorder alphabetic arabicForm ascent autoReverse bbox capHeight challenge classID colorProfile
  colorRendering contentScriptType contentStyleType contextMenu decelerate descent externalResourcesRequired
  filterRes format g1 g2 glyphName glyphOrientationHorizontal glyphOrientationVertical glyphRef hanging horizAdvX
  horizOriginX ideographic kerning keyParams keyType local mathematical mediaGroup overlinePosition
  overlineThickness panose1 radioGroup renderingIntent results scoped seamless security speed stemh stemv
  strikethroughPosition strikethroughThickness string u1 u2 underlinePosition underlineThickness unicode
  unicodeRange unitsPerEm vAlphabetic vHanging vIdeographic vMathematical vertAdvY vertOriginX vertOriginY
  viewTarget widths wmode xHeight zoomAndPan
`
  .trim()
  .split(/\s+/);

test("of the attributes in React's types, only obsolete ones reach Emotion's tags and not ours", () => {
  const names = [...new Set(attributes)];
  const ours = forwarded(names);
  expect(ours.length).toBeGreaterThan(500);
  expect(
    names
      .filter((name) => isPropValid(name) && !ours.includes(name))
      .toSorted()
      .join(' '),
  ).toBe(OBSOLETE.join(' '));
});

test('the usual styling props reach neither', () => {
  const names = [
    'primary',
    'variant',
    'active',
    'isOpen',
    'gap',
    'bg',
    'fullWidth',
    'theme',
    'fontScale',
    'online',
    'dataset',
  ];
  expect([names.filter(isPropValid), forwarded(names)]).toEqual([[], []]);
});
