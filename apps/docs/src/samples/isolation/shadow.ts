import { createProvider, useStyleProvider } from '@effcss/core';
import { notice } from '../contracts/notice.ts';

// #region attach
export class SavedNotice extends HTMLElement {
  #root = this.attachShadow({ mode: 'open' });
  #detach?: () => void;

  connectedCallback(): void {
    const provider = useStyleProvider();
    const [s] = provider.use(notice);
    this.#detach = provider.attach(this.#root);
    this.#root.innerHTML = `<p ${s.list('notice.tone:info')}>Saved</p>`;
  }

  disconnectedCallback(): void {
    this.#detach?.();
  }
}
// #endregion

// #region own
export function mountWidget(host: HTMLElement): () => void {
  const root = host.attachShadow({ mode: 'open' });
  const provider = createProvider({
    target: root,
    attrs: { pre: 'widget' },
  });
  root.innerHTML = `<p class="${provider.cx(notice, 'notice')}">Hello</p>`;
  return () => provider.dispose();
}
// #endregion

export function adopt(root: ShadowRoot): void {
  // #region stylesheets
  root.adoptedStyleSheets = useStyleProvider().stylesheets(notice);
  // #endregion
}
