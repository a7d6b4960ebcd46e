// How our own time and memory grow with the work.
import { createProvider } from '@effcss/core';
import { StyleProvider, useCss, useStyles } from '@effcss/react';
import styled from '@effcss/react/styled';
import { createMakeStyles } from '@effcss/react/tss';
import type { ReactElement } from 'react';
import { renderToString } from 'react-dom/server';
import { cardMaker } from '../card-maker.ts';
import { VARIANTS } from '../card.ts';

export interface TCost {
  time: number;
  /** Megabytes still held after collection. */
  memory: number;
  rules: number;
}

function heapAfterCollection(): number {
  gc!();
  gc!();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1e6;
}

/** Each makes its input, then returns the work to measure, which gives a provider that holds `count` cards' CSS. */
const WORK = {
  cards: (count: number) => () => {
    const provider = createProvider();
    for (let n = 0; n < count; n++) {
      const card = cardMaker(n);
      for (const variant of VARIANTS) provider.cx(card, { card: variant });
    }
    return provider;
  },
  text(count: number) {
    const text = Array.from({ length: count }, (_, n) => createProvider().css(cardMaker(n))).join('\n');
    return () => {
      const provider = createProvider();
      provider.use(() => text);
      return provider;
    };
  },
};

export function cost(kind: keyof typeof WORK, count: number): TCost {
  // Cold code would make the smaller size look slow, and so the growth look gentle.
  for (let round = 0; round < 10; round++) WORK[kind](500)().toString();
  const work = WORK[kind](count);
  const before = heapAfterCollection();
  const start = performance.now();
  const provider = work();
  Buffer.byteLength(provider.toString());
  const time = performance.now() - start;
  const memory = heapAfterCollection() - before;
  return { time, memory, rules: provider.toString().match(/;}/g)!.length };
}

const Banner = styled.div<{ $image: string }>(({ $image }) => ({ backgroundImage: $image }));
const useBanner = createMakeStyles({ useTheme: () => ({}) }).makeStyles<{ image: string }>()((_, { image }) => ({
  root: { maskImage: image },
}));

/** A style that no other request has, made in each way that there is. */
function Page({ image }: { image: string }): ReactElement {
  const s = useStyles(() => ({ body: { borderImageSource: image } }));
  const { classes, cx } = useBanner({ image });
  const list = useCss().css({ listStyleImage: image });
  return <Banner $image={image} className={`${s(image)} ${cx(classes.root, list)}`} />;
}

/** The heap in megabytes after `count` requests. */
export function heapAfter(count: number): number {
  for (let request = 0; request < count; request++) {
    const image = `url(/${request}.png)`;
    const provider = createProvider();
    renderToString(
      <StyleProvider provider={provider}>
        <Page image={image} />
      </StyleProvider>,
    );
    const css = provider.toString();
    for (const property of ['background-image', 'mask-image', 'border-image-source', 'list-style-image']) {
      if (!css.includes(`${property}:${image}`)) throw new Error(`Response ${request} lacks its ${property}.`);
    }
  }
  return heapAfterCollection();
}
