export interface TListeners {
  /** Returns the undo. */
  add(listener: () => void): () => void;
  announce(): void;
  clear(): void;
}

export function createListeners(): TListeners {
  const listeners = new Set<() => void>();
  return {
    add(listener) {
      // A wrapper, so that subscribing one function twice needs two undos.
      const subscription = (): void => listener();
      listeners.add(subscription);
      return () => void listeners.delete(subscription);
    },
    // A copy, so that a listener which subscribes again is not called for ever.
    announce: () => [...listeners].forEach((listener) => listener()),
    clear: () => listeners.clear(),
  };
}
