import type { IStyleProvider } from '@effcss/core';
import { fail } from '@effcss/core/internal/adapter';

/** The part of Node's `AsyncLocalStorage` that is used here. */
interface TStorage {
  enterWith(provider: IStyleProvider | undefined): void;
  getStore(): IStyleProvider | undefined;
}

interface TNode {
  process?: { getBuiltinModule?(name: 'node:async_hooks'): { AsyncLocalStorage: new () => TStorage } };
}

let storage: TStorage | undefined;

/**
 * Holds the provider of the page being rendered. Gatsby tells our two hooks only its path, and a server can be
 * rendering that for several requests at once. An import of the module would break the browser's bundle.
 */
export function currentPage(): TStorage {
  if (storage) return storage;
  const { AsyncLocalStorage } =
    (globalThis as TNode).process?.getBuiltinModule?.('node:async_hooks') ??
    fail('This Node is too old for the Gatsby hooks. Use Node 20.16, 22.3 or later.');
  return (storage = new AsyncLocalStorage());
}
