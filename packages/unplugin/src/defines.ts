// The values that webpack or Rspack puts in place of expressions, which styles may read.
import type { Compiler } from 'webpack';
import type { TLoaderContext } from './loader-context.ts';

export type TDefines = Record<string, string>;

/** The name under which a webpack compilation keeps the version of the defines. */
export const DEFINES_KEY = 'effcss/defines';

/** As DefinePlugin reads a value. Nothing for one that only the bundler can work out. */
function codeOf(value: unknown): string | undefined {
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || !value || value instanceof RegExp) return String(value);
  if (!Array.isArray(value)) return undefined;
  const items = value.map(codeOf);
  return items.includes(undefined) ? undefined : `[${items.join()}]`;
}

const isPlain = (value: unknown): value is object => (value as object | undefined)?.constructor === Object;

export function flattenDefines(definitions: object, prefix = ''): [string, string][] {
  return Object.entries(definitions).flatMap(([name, value]): [string, string][] => {
    if (isPlain(value)) return flattenDefines(value, `${prefix}${name}.`);
    const code = codeOf(value);
    return code === undefined ? [] : [[prefix + name, code]];
  });
}

function definitionsOf(plugin: unknown, { webpack }: Compiler): object {
  if (plugin instanceof webpack.DefinePlugin) {
    // Rspack's plugin keeps only its arguments.
    return plugin.definitions ?? (plugin as { _args?: object[] })._args?.[0] ?? {};
  }
  if (!(plugin instanceof webpack.EnvironmentPlugin)) return {};
  const valueOf = (name: string): string => JSON.stringify(process.env[name] ?? plugin.defaultValues[name]);
  return Object.fromEntries(plugin.keys.map((name) => [`process.env.${name}`, valueOf(name)]));
}

/** Where two define the same expression, the first counts. */
export function definesOf(compiler: Compiler): TDefines {
  const { plugins, optimization, mode = 'production' } = compiler.options;
  const nodeEnv = optimization.nodeEnv ?? (mode !== 'none' && mode);
  const all = plugins.flatMap((plugin) => flattenDefines(definitionsOf(plugin, compiler)));
  if (nodeEnv) all.push(['process.env.NODE_ENV', JSON.stringify(nodeEnv)]);
  return Object.fromEntries(all.reverse());
}

/** Has webpack build the module again, cached or not, when a define changes. */
export function dependOnDefines({ _compilation: compilation, _module: module }: TLoaderContext): void {
  const version = compilation?.valueCacheVersions?.get(DEFINES_KEY);
  if (version && module?.buildInfo) (module.buildInfo.valueDependencies ??= new Map()).set(DEFINES_KEY, version);
}
