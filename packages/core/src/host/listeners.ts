import { stateOf, type THost } from './host.ts';

interface TListeners {
  all: Set<() => void>;
  announce(): void;
}

/** They hear of every change to the registry, and of what `announce` is called for. */
function createListeners({ registry }: THost): TListeners {
  const all = new Set<() => void>();
  // A copy, so that a listener which subscribes again is not called for ever.
  const announce = (): void => [...all].forEach((listener) => listener());
  registry.outputs.add(announce);
  return { all, announce };
}

/** Returns the undo. */
export function listen(host: THost, listener: () => void): () => void {
  const { all } = stateOf(host, 'listeners', createListeners);
  // A wrapper, so that subscribing one function twice needs two undos.
  const subscription = (): void => listener();
  all.add(subscription);
  return () => void all.delete(subscription);
}

export const listenersOf = (host: THost): TListeners | undefined => host.features.listeners as TListeners | undefined;
