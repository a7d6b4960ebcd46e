import { installedKits, OPTIONS, toSettings, type TPluginOptions, type TSettings } from 'effcss-extractor';
import { compilerPlugin } from './compiler-plugin.ts';
import type { TDefines } from './defines.ts';
import { withTurbopack, type TTurbopackConfig } from './turbopack.ts';

export type { TPluginOptions } from 'effcss-extractor';

interface TWebpackConfig {
  plugins?: unknown[];
}

interface TNextConfig {
  env?: Record<string, unknown>;
  compiler?: { define?: Record<string, unknown> };
  distDir?: string;
  transpilePackages?: string[];
  experimental?: { optimizePackageImports?: string[] };
  serverExternalPackages?: string[];
  turbopack?: TTurbopackConfig;
  webpack?: ((config: TWebpackConfig, context: unknown) => TWebpackConfig) | null;
}

/** Takes Next's config as an object, a promise or a function, and gives the same kind. */
type TConfigWrapper = <TConfig extends object = object>(nextConfig?: TConfig) => TConfig;

/** The Pages Router leaves other packages to Node, where the plugin could neither extract them nor set up their core. */
function packagesToBundle({ transpilePackages = [], serverExternalPackages = [] }: TNextConfig): string[] {
  const styled = ['@effcss/core', '@effcss/react', ...installedKits(process.cwd()).map(({ name }) => name)];
  return [...new Set([...transpilePackages, ...styled.filter((name) => !serverExternalPackages.includes(name))])];
}

/** What Turbopack replaces in the code of both servers and browsers. Next has read the `.env` files by now. */
function definesOf({ env = {}, compiler }: TNextConfig): TDefines {
  const publicEnv = Object.entries(process.env).filter(([name]) => name.startsWith('NEXT_PUBLIC_'));
  const values = [
    ...[...publicEnv, ...Object.entries(env)].map(([name, value]) => [`process.env.${name}`, value]),
    ...Object.entries(compiler?.define ?? {}),
  ];
  return Object.fromEntries(values.map(([name, value]) => [name, JSON.stringify(value) ?? 'undefined']));
}

function wrap(given: object, settings: TSettings): object {
  if (typeof given === 'function') return (...args: unknown[]) => wrap(given(...args), settings);
  if (given instanceof Promise) return given.then((config) => wrap(config, settings));
  const config: TNextConfig = given;
  return {
    ...config,
    transpilePackages: packagesToBundle(config),
    experimental: {
      ...config.experimental,
      // Or webpack would send the browser every client module of the adapter, once a Server Component imports it.
      optimizePackageImports: [...(config.experimental?.optimizePackageImports ?? []), '@effcss/react'],
    },
    turbopack: withTurbopack(config.turbopack ?? {}, {
      settings,
      define: definesOf(config),
      distDir: config.distDir ?? '.next',
    }),
    webpack(initial, context) {
      const result = config.webpack ? config.webpack(initial, context) : initial;
      (result.plugins ??= []).push(compilerPlugin(settings, 'next-webpack'));
      return result;
    },
  } satisfies TNextConfig;
}

const settingsOf = (options: TPluginOptions): TSettings => toSettings(options, '@effcss/unplugin/next');

/**
 * An object that has none of our options is Next's config, or else options that are empty or misspelt. What happens
 * to the result tells which: Next calls it with the name of a phase, a plugin reads its fields, and a user gives it a
 * config.
 */
function wrapEither(given: object): object {
  const either = (argument: object | string = {}): object =>
    typeof argument === 'string' ? { ...(either as object) } : wrap(argument, settingsOf(given));
  return Object.assign(either, wrap(given, settingsOf({})));
}

/**
 * Extracts recipes, shared values and the makers of `*.css.ts` files in Next, with Turbopack or webpack.
 * @example export default effcss({ strict: true })(nextConfig);
 */
export default function effcss(options?: TPluginOptions): TConfigWrapper;
/** The same in one call. */
export default function effcss<TConfig extends object>(nextConfig: TConfig, options?: TPluginOptions): TConfig;
export default function effcss(first: object = {}, options?: TPluginOptions): object {
  if (options || typeof first === 'function' || first instanceof Promise) return wrap(first, settingsOf(options ?? {}));
  if (!OPTIONS.some((name) => name in first)) return wrapEither(first);
  const settings = settingsOf(first);
  return (config: object = {}) => wrap(config, settings);
}

export { effcss as 'module.exports' };
