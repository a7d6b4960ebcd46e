import { wrap, type Remote } from 'comlink';
import type { TLanguageService } from './service.ts';
import type { TStart } from './worker.ts';

export type TLanguage = Remote<TLanguageService>;

/** Loads TypeScript and our declarations, side by side. */
export async function connectLanguage(): Promise<TLanguage> {
  const worker = new Worker(new URL('worker.ts', import.meta.url), { type: 'module' });
  const failure = new Promise<never>((_, reject) => {
    worker.addEventListener('error', () => reject(new Error('TypeScript did not load.')));
  });
  const started = fetch('/playground/typings.json')
    .then((response) => response.json())
    .then(wrap<TStart>(worker));
  return (await Promise.race([started, failure])) as unknown as TLanguage;
}
