// Modules that are not taken apart: the core, CommonJS, data and assets.
import { createRequire, isBuiltin } from 'node:module';
import { fileURLToPath } from 'node:url';
import { isInstalled, toPosix } from '../paths.ts';
import { Failure } from '../problems.ts';

export type TNamespace = Record<string, unknown>;

export const CORE = '@effcss/core';
export const INTERNAL = '@effcss/core/internal';

const STYLESHEET = /\.(css|less|sass|scss|styl|stylus|pcss|postcss|sss)$/;

/** One that is imported for its rules. */
export const isStylesheet = (id: string): boolean => STYLESHEET.test(id) && !isCssModule(id);

export const isCssModule = (id: string): boolean => STYLESHEET.test(id) && /\.module\.\w+$/.test(id);

export const refuse =
  (reason: string): (() => never) =>
  (): never => {
    throw new Failure(reason);
  };

/** As bundlers import a value that is not a module. */
export function toNamespace(value: unknown): TNamespace {
  const namespace = Object.create(Object(value)) as TNamespace;
  const own = Object.keys(Object(value)).map((name) => [
    name,
    { enumerable: true, get: () => (value as TNamespace)[name] },
  ]);
  Object.defineProperties(
    namespace,
    Object.fromEntries(own.filter(([name]) => name !== 'default' && name !== '__esModule')),
  );
  return Object.defineProperty(namespace, 'default', {
    enumerable: true,
    value: namespace['__esModule'] ? (value as TNamespace)['default'] : value,
  });
}

/** A module of Node, or an entry of the extractor's core. With `import()` here, webpack's disk cache would warn. */
export function loadOwn(request: string): TNamespace | undefined {
  const require = createRequire(import.meta.url);
  try {
    return isBuiltin(request) ? toNamespace(require(request)) : require(fileURLToPath(import.meta.resolve(request)));
  } catch {
    return undefined;
  }
}

/** Runs a CommonJS file. The app's own are read anew each time, and `onRead` hears of them. */
export function requireFile(file: string, onRead: (file: string) => void): TNamespace {
  const require = createRequire(file);
  const value: unknown = require(file);
  const own = new Set([require.cache[require.resolve(file)]]);
  for (const module of own) {
    if (!module || isInstalled(toPosix(module.filename))) continue;
    onRead(toPosix(module.filename));
    delete require.cache[module.filename];
    for (const child of module.children) own.add(child);
  }
  return toNamespace(value);
}
