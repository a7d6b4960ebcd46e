// A Server Component, where there are any.
import { animation, fontFace, slotRecipe, variable } from '@effcss/core';
import { useRecipe } from '@effcss/react';
import { Sheet } from './sheet';
import { tokens } from './styles/tokens';

const turn = variable({ name: 'turn', syntax: '<angle>', initial: '10deg' });

const fade = animation({ from: { opacity: 0.25 }, to: { opacity: 1 } });

const font = fontFace({ src: 'url(/font.woff2)', unicodeRange: 'U+E000' });

const card = slotRecipe({
  name: 'card',
  slots: ['root', 'title', 'icon'],
  base: {
    root: { display: 'flex', gap: tokens.gap, color: tokens.color.ink, wordSpacing: 102 },
    title: { fontFamily: `${font}, monospace`, color: tokens.color.brand },
    icon: { rotate: turn, animation: `${fade} 1s paused` },
  },
  variants: { size: { s: { icon: { width: 16 } }, l: { icon: { width: 32 }, title: { fontSize: 20 } } } },
});

export function Card() {
  const { root, title, icon } = useRecipe(card)({ size: 'l' });
  return (
    <div id="card" className={root}>
      <Sheet of={card} />
      <h2 id="title" className={title}>
        Title
      </h2>
      <i id="dial" className={icon} />
      <i id="turned" className={icon} style={{ [turn.name]: '45deg' }} />
    </div>
  );
}
