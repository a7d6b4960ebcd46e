import { createElement as h, useEffect } from 'react';

/** A page for either library. Its `Global` takes the margin, and is left out without one. */
export function createRecipePage({ CacheProvider, Global, keyframes, styled, plain, tss }, hasModule) {
  const fade = keyframes({ from: { opacity: 0.5 } });
  const Title = styled.h1({ top: 1, animation: `${fade} 9s paused`, '&::after': { content: '"<b>"' } });
  const useStyles = tss.tss.create({ a: { left: 2, right: 2 }, b: { right: 3 } });
  const note = hasModule ? plain.css({ bottom: 4 }) : undefined;
  const Content = ({ margin, isMerged, onMount }) => {
    const { classes, cx } = useStyles();
    useEffect(() => void onMount?.(), []);
    return h(
      'main',
      null,
      h(Global, { styles: '@import url("data:text/css,i{top:9px}");' }),
      margin && h(Global, { styles: { h1: { marginTop: margin, top: 7 } } }),
      h(Title),
      h('p', { className: isMerged ? cx(classes.a, classes.b) : classes.a }),
      h('i', { className: note }),
    );
  };
  return (cache, props) => (cache ? h(CacheProvider, { value: cache }, h(Content, props)) : h(Content, props));
}
