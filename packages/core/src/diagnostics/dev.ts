const detectDev = (): boolean => {
  try {
    return process.env.NODE_ENV !== 'production';
  } catch {
    return false;
  }
};

/**
 * Guard development code with `isDev && process.env.NODE_ENV !== 'production'`.
 * The first half keeps it safe and quick where nothing is bundled; the second lets a bundler remove it.
 */
export const isDev: boolean = /* @__PURE__ */ detectDev();

const MAX_REMEMBERED = 1000;
const given = /* @__PURE__ */ new Set<string>();

/** Warns once for each `topic`. */
export function warnOnce(message: string, topic: string = message): void {
  if (given.has(topic)) return;
  if (given.size >= MAX_REMEMBERED) given.clear();
  given.add(topic);
  console.warn(`[effcss] ${message}`);
}
