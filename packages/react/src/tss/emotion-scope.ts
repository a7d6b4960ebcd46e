import type { SerializedStyles, TRegistryScope, TScope } from '@effcss/core/internal/emotion';
import type { TEmotionCache } from './types.ts';

/**
 * A scope whose styles Emotion's components merge into their own, as they do with all that is in `registered`.
 * The rules go to `base`, or with `isOwner` into Emotion's tags.
 */
export function createEmotionScope(base: TRegistryScope, cache: TEmotionCache, isOwner: boolean): TScope {
  const insert = (selector: string, style: SerializedStyles): void => {
    if (cache.inserted[style.name] === undefined) cache.insert(selector, style, cache.sheet as never, true);
  };
  const useGlobal = (style: SerializedStyles | undefined): void => {
    for (; style; style = style.next) insert('', style);
  };

  return {
    key: cache.key,
    find(className) {
      const own = base.find(className);
      if (own) cache.registered[className] = own.styles;
      const styles = cache.registered[className];
      return own ?? (typeof styles === 'string' ? { name: className, styles } : undefined);
    },
    use(style) {
      const className = isOwner ? `${cache.key}-${style.name}` : base.use(style, cache.key);
      if (isOwner) {
        base.styles.set(className, style);
        useGlobal(style.next);
        insert(`.${className}`, style);
      }
      cache.registered[className] = style.styles;
      return className;
    },
    useGlobal: isOwner ? useGlobal : base.useGlobal,
  };
}
