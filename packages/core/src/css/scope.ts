import { createHost, HOST, type THost } from '../host/host.ts';
import { pageHost, pageScope, treeHost } from '../host/page-host.ts';
import { getEntry, putEntry, type TRegistry } from '../registry/registry.ts';
import { compileText } from './compile-text.ts';
import { takeEmotionTags } from './emotion-tags.ts';
import type { TStyle } from './style.ts';
import type { SerializedStyles } from './types.ts';

/** Starts every class, unless a cache has a key of its own. A module's class cannot know a provider's prefix. */
export const DEFAULT_KEY = 'css';

/** Where styles go, and which classes can be merged there. */
export interface TScope {
  key: string;
  /** Changes whenever styles may have left. Empty, so that what holds it keeps no request alive. */
  stamp?: object;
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

/** The style behind a class that a module made. */
export const findModuleStyle: TScope['find'] = (className) =>
  (pageScope()[HOST]?.features.css as TRegistryScope | undefined)?.styles.get(className);

export function createScope({ registry, features }: THost, ownKey: string = DEFAULT_KEY): TRegistryScope {
  takeEmotionTags(registry, ownKey);
  const styles = new Map<string, TStyle>();
  registry.outputs.add((id) => {
    if (!id) scope.stamp = {};
  });
  const scope: TRegistryScope = {
    key: ownKey,
    stamp: {},
    registry,
    styles,
    find: (className) => styles.get(className) ?? findModuleStyle(className),
    use(style, key = ownKey) {
      if (style.key !== key) {
        style.key = key;
        style.className = `${key}-${style.name}`;
        style.entry = undefined;
      } else if (style.stamp === scope.stamp) return style.className;
      const id = style.className;
      scope.useGlobal(style.next);
      if (!getEntry(registry, id)) {
        style.entry ??= { id, rules: compileText(style.styles, `.${id}`) };
        putEntry(registry, style.entry);
      }
      styles.set(id, style);
      style.stamp = scope.stamp;
      return id;
    },
    useGlobal(style) {
      for (; style; style = style.next) {
        if (!getEntry(registry, style.name)) putEntry(registry, { id: style.name, rules: compileText(style.styles) });
      }
    },
  };
  features.css = scope;
  return scope;
}

// Every render comes here, and a look-up by name is quicker than the one in `stateOf`.
const scopeOf = (host: THost): TRegistryScope => (host.features.css as TRegistryScope | undefined) ?? createScope(host);

/** The scope of the page, or on a server of the process. */
export const sharedScope = (): TRegistryScope => scopeOf(pageHost());

/** A scope that reaches no page and no response. */
export const detachedScope = (): TRegistryScope => scopeOf(createHost());

/** The scope for a component. */
export const treeScope = (provider: object | undefined): TRegistryScope => scopeOf(treeHost(provider));
