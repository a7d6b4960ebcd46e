import type { IStyleProvider } from '@effcss/core';
import { inject, provide, getCurrentInstance, type ComponentInternalInstance, type InjectionKey } from 'vue';

/** Reads the tree's provider, if it was given one. A function, so that readers follow a change of the prop. */
export type TProviderSource = () => IStyleProvider | undefined;

export const PROVIDER: InjectionKey<TProviderSource> = /* @__PURE__ */ Symbol.for('effcss.vue.provider.v1');

const none: TProviderSource = () => undefined;

/** A `<StyleProvider>` also keeps its source on its instance, where the directive of any copy of this package finds it. */
type TProviding = Record<symbol, TProviderSource | undefined>;

export function provideSource(source: TProviderSource): void {
  provide(PROVIDER, source);
  (getCurrentInstance() as unknown as TProviding)[PROVIDER as symbol] = source;
}

export const injectSource = (): TProviderSource => inject(PROVIDER, none) ?? none;

/** What `injectSource` gives in a component, for directive hooks, which cannot inject. */
export function sourceOf(component: ComponentInternalInstance | undefined): TProviderSource {
  // A custom element is an app of its own, whose provider comes before those around it.
  for (let above = component?.parent; above && above.appContext === component?.appContext; above = above.parent) {
    const source = (above as unknown as TProviding)[PROVIDER as symbol];
    if (source) return source;
  }
  return component?.appContext.provides[PROVIDER as symbol] ?? none;
}
