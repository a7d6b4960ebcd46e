/** Calls `done` once `node` is off the page: at once, or after its exit animation. */
export function whenRemoved(node: Node | null | undefined, done: () => void): void {
  if (!node?.isConnected) return done();
  const observer = new MutationObserver(() => {
    observer.disconnect();
    // It may have been moved, and have other ancestors now.
    if (node.isConnected) watchAncestors();
    else done();
  });
  const watchAncestors = (): void => {
    for (let at: Node | undefined = node; (at = at?.parentNode ?? (at as ShadowRoot | undefined)?.host);) {
      observer.observe(at, { childList: true });
    }
  };
  watchAncestors();
}
