const MAX_ENTRIES = 2000;

/** Remembers results by their argument. It starts over when full, since arguments may come from users. */
export function memoize<T>(compute: (key: string) => T): (key: string) => T {
  const results = new Map<string, T>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      if (results.size >= MAX_ENTRIES) results.clear();
      results.set(key, (result = compute(key)));
    }
    return result;
  };
}
