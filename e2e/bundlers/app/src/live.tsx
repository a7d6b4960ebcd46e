import { recipe } from '@effcss/core';
import { tokens } from './styles/tokens';

const live = recipe({
  name: 'live',
  base: { color: tokens.color.brand, wordSpacing: 107, width: window.screen.width / 10 },
});

/** Its recipe depends on the browser, so it must stay at run time. */
export default function Live() {
  return <p id="live" className={live()} />;
}
