import { styles, useAttrs, useStyles } from '@effcss/solid';
import { render } from '@solidjs/web';
import { createSignal } from 'solid-js';
import { card, type TSize } from '../../app/sheets.ts';

/** Elements with two sources of selectors. The last toggles one as the manual says to, in place of `classList`. */
export function mountShared(container: Element): { grow(): void; unmute(): void } {
  const [size, setSize] = createSignal<TSize>('s');
  const [isMuted, setMuted] = createSignal(true);
  render(() => {
    const attrs = useAttrs(card);
    const s = useStyles(card);
    return (
      <main>
        <p {...attrs({ card: { size: size() } })} ref={styles(() => [card, isMuted() && 'card.title.muted:'])} />
        <p ref={styles(() => [card, isMuted() && 'card.title.muted:'])} {...attrs({ card: { size: size() } })} />
        <p class={s({ card: { size: size() } }, isMuted() && 'card.title.muted:')} />
      </main>
    );
  }, container);
  return { grow: () => void setSize('l'), unmute: () => void setMuted(false) };
}

export const mountRef = (container: Element): (() => void) =>
  render(() => <p ref={styles(() => [card, 'card.size:s'])} />, container);
