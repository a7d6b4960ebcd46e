import { cache, createEmotion, type ArrayCSSInterpolation, type Emotion, type Options } from '@effcss/core/css';
import { createEmotionServer, type EmotionCriticalToChunks } from '@effcss/core/server';
import { CacheProvider, createCache, ThemeContext } from '@effcss/react';
import type { ArrayClassNamesArg, ArrayInterpolation, DistributiveOmit, PropsOf, WithTheme } from '@effcss/react';
import styled, { type StyledTags } from '@effcss/react/styled';
import { createMakeAndWithStyles } from '@effcss/react/tss';
import createEmotionCache from '@emotion/cache';

const options: Options = { key: 'shop', insertionPoint: undefined };
const instance: Emotion = createEmotion(options);
const styles: ArrayCSSInterpolation = [{ top: 0 }];
const classes: ArrayClassNamesArg = [instance.css(styles), false];
const parts: ArrayInterpolation<{ top: number }> = [({ top }) => ({ top })];
const tags: StyledTags = styled;
const Box = tags.div<{ top: number }>(parts);
const { TssCacheProvider } = createMakeAndWithStyles({ useTheme: () => ({}) });

export const chunks: EmotionCriticalToChunks[] = [cache, createCache(options), createEmotionCache(options)].map((one) =>
  createEmotionServer(one).extractCriticalToChunks(''),
);
export const props: DistributiveOmit<PropsOf<typeof Box>, 'top'> = { className: instance.cx(classes) };
// @ts-expect-error -- the theme is required
export const themed: WithTheme<{ top: number }, { gap: number }> = { top: 0 };
export const page = (
  <CacheProvider value={instance.cache}>
    <TssCacheProvider>
      <ThemeContext.Consumer>{(theme) => theme.accent}</ThemeContext.Consumer>
    </TssCacheProvider>
  </CacheProvider>
);
