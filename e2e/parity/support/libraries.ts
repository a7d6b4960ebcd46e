import * as effcssCss from '@effcss/core/css';
import * as effcssReact from '@effcss/react';
import effcssStyled from '@effcss/react/styled';
import * as effcssTss from '@effcss/react/tss';
import createEmotionCache from '@emotion/cache';
import * as emotionCss from '@emotion/css';
import * as emotionReact from '@emotion/react';
import emotionStyled from '@emotion/styled';
import * as tssReact from 'tss-react';

// Each is what a user imports, so a case is written once and runs on both.

export const original = {
  ...emotionReact,
  h: emotionReact.jsx,
  styled: emotionStyled,
  createCache: createEmotionCache,
  plain: emotionCss,
  tss: tssReact,
};

export const ours = { ...effcssReact, h: effcssReact.jsx, styled: effcssStyled, plain: effcssCss, tss: effcssTss };
