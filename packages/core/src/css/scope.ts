import { warnOfNoProvider } from '../adapter/warn-of-no-provider.ts';
import { internalsOf } from '../provider/internals.ts';
import type { IStyleProvider } from '../provider/types.ts';
import { createRegistry, getEntry, putEntry, type TRegistry } from '../registry/registry.ts';
import { pageDocument, pageState, sharedRegistry } from '../registry/shared-registry.ts';
import { compileText } from './compile-text.ts';
import { takeEmotionTags } from './emotion-tags.ts';
import type { TStyle } from './style.ts';
import type { SerializedStyles } from './types.ts';

/** Starts every class, unless a cache has a key of its own. A module's class cannot know a provider's prefix. */
export const DEFAULT_KEY = 'css';

/** Where styles go, and which classes can be merged there. */
export interface TScope {
  key: string;
  /** The style behind a class that was made here or by a module. */
  find: (className: string) => SerializedStyles | undefined;
  /** Adds a style with its keyframes, and gives its class. */
  use(style: TStyle): string;
  /** Adds a chain of rules that need no class, such as keyframes. */
  useGlobal(first: SerializedStyles | undefined): void;
}

export interface TRegistryScope extends TScope {
  registry: TRegistry;
  /** By class. */
  styles: Map<string, TStyle>;
  use(style: TStyle, key?: string): string;
}

/** The scope is kept on its registry, where every copy of the library finds it. */
type TScopedRegistry = TRegistry & { scope?: TRegistryScope };

let shared: TRegistryScope | undefined;

/** The style behind a class that a module made. */
export const findModuleStyle: TScope['find'] = (className) =>
  (pageState().registry as TScopedRegistry | undefined)?.scope?.styles.get(className);

export function createScope(registry: TScopedRegistry, ownKey: string = DEFAULT_KEY): TRegistryScope {
  takeEmotionTags(registry, ownKey);
  const styles = new Map<string, TStyle>();
  // Marks the styles that are known to be in the registry. Empty, so that a shared style keeps no request alive.
  let stamp = {};
  registry.outputs.add((id) => id ?? (stamp = {}));
  const scope: TRegistryScope = {
    key: ownKey,
    registry,
    styles,
    find: (className) => styles.get(className) ?? findModuleStyle(className),
    use(style, key = ownKey) {
      if (style.key !== key) {
        style.key = key;
        style.className = `${key}-${style.name}`;
        style.entry = undefined;
      } else if (style.stamp === stamp) return style.className;
      const id = style.className;
      scope.useGlobal(style.next);
      if (!getEntry(registry, id))
        putEntry(registry, (style.entry ??= { id, rules: compileText(style.styles, `.${id}`) }));
      styles.set(id, style);
      style.stamp = stamp;
      return id;
    },
    useGlobal(style) {
      for (; style; style = style.next) {
        if (!getEntry(registry, style.name)) putEntry(registry, { id: style.name, rules: compileText(style.styles) });
      }
    },
  };
  return (registry.scope = scope);
}

const scopeOfRegistry = (registry: TScopedRegistry): TRegistryScope => registry.scope ?? createScope(registry);

/** The scope of the page, or on a server of the process. */
export const sharedScope = (): TRegistryScope => (shared ??= scopeOfRegistry(sharedRegistry()));

/** The scope of a provider's registry, or with none the shared one. */
export const scopeOf = (provider?: IStyleProvider): TRegistryScope =>
  provider ? scopeOfRegistry(internalsOf(provider).registry) : sharedScope();

/** A scope that reaches no page and no response. */
export const detachedScope = (): TRegistryScope => createScope(createRegistry());

/** The scope for a component. On a server it is never the process's, where one request's styles would reach the next. */
export function treeScope(provider: IStyleProvider | undefined): TRegistryScope {
  if (provider || pageDocument()) return scopeOf(provider);
  warnOfNoProvider();
  return detachedScope();
}
