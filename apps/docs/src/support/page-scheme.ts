/** Calls `listener` with the manual's colour scheme, now and whenever it changes. */
export function followPageScheme(listener: (scheme: 'light' | 'dark') => void): void {
  const root = document.documentElement;
  const report = (): void => listener(root.dataset.theme === 'dark' ? 'dark' : 'light');
  new MutationObserver(report).observe(root, { attributeFilter: ['data-theme'] });
  report();
}
