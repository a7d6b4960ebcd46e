import { animation, fontFace, recipe, variable } from '@effcss/core';
import { css } from '@effcss/core/css';
import { useAppearance } from '@effcss/react';
import { tokens } from './tokens.ts';

// #region use
export const link = recipe({ base: { color: tokens.color.brand } });

export const stack = css({ gap: `calc(${tokens.gap} * 2)` });

export const Note = () => <p style={{ color: tokens.color.ink }} />;
// #endregion

// #region switch
export function SeaButton() {
  const { setTheme } = useAppearance();
  return <button onClick={() => setTheme('sea')}>Sea</button>;
}
// #endregion

// #region variable
const turn = variable({ syntax: '<angle>', initial: '0deg' });

const dial = recipe({ base: { rotate: turn, transition: 'rotate 1s' } });

export const Dial = ({ degrees }: { degrees: number }) => (
  <div className={dial()} style={{ [turn.name]: `${degrees}deg` }} />
);
// #endregion

// #region named
const pulse = animation({ 50: { color: tokens.color.brand } });

const inter = fontFace([
  { src: 'url(/inter.woff2)', fontWeight: '100 900' },
  { src: 'url(/inter-italic.woff2)', fontStyle: 'italic' },
]);

export const status = recipe({
  base: { fontFamily: `${inter}, sans-serif` },
  variants: { busy: { true: { animation: `${pulse} 1s infinite` } } },
});
// #endregion
