import { isDev, warnOnce } from '../diagnostics/dev.ts';
import { configureSharedRegistry } from '../registry/configure-shared.ts';
import { findNonce } from '../registry/options.ts';
import { pageDocument, pageState } from '../registry/shared-registry.ts';
import { assembleProvider } from './assemble-provider.ts';
import { createProvider } from './create-provider.ts';
import { internalsOf } from './internals.ts';
import { readSettings } from './settings.ts';
import type { IStyleProvider, TProviderOptions } from './types.ts';

let shared: IStyleProvider | undefined;

function warnIfIgnored(given: TProviderOptions, used: TProviderOptions): void {
  for (const name of Object.keys(given) as (keyof TProviderOptions)[]) {
    const differs =
      name === 'target' ? given.target !== used.target : JSON.stringify(given[name]) !== JSON.stringify(used[name]);
    // The tags carry the page's nonce without being told.
    const isFound = name === 'nonce' && !used.nonce && !!pageDocument() && given.nonce === findNonce(pageDocument()!);
    if (differs && !isFound && name !== 'global') {
      warnOnce(
        `Ignored the option "${name}": the shared provider exists already. Pass options in the first call of useStyleProvider(), or use createProvider().`,
      );
    }
  }
}

/**
 * The page's shared provider in a browser. On a server it is a new one each time, unless `global` is set.
 * The first call's options count.
 * @example const [card] = useStyleProvider().use(cardMaker);
 */
export function useStyleProvider(options: TProviderOptions = {}): IStyleProvider {
  const isOnPage = !!pageDocument();
  if (isOnPage ? options.emulate : !options.global) {
    return options.global ? (emulated ??= createProvider(options)) : createProvider(options);
  }
  if (!shared) {
    const settings = readSettings(options);
    const { nonce, target, insert, prepend } = options;
    const registry = configureSharedRegistry({ nonce, target, insert, prepend, owner: settings.pre });
    const provider = (shared = assembleProvider(registry, options, settings, () => {
      if (shared !== provider) return false;
      shared = undefined;
      return !--pageState().providers!;
    }));
    pageState().providers = (pageState().providers ?? 0) + 1;
  } else if (isDev && process.env.NODE_ENV !== 'production') warnIfIgnored(options, internalsOf(shared).options);
  return shared;
}

/** The `global` provider of a process that has a DOM but was told to stay off it. */
let emulated: IStyleProvider | undefined;
