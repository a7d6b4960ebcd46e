import type { IStyleProvider } from '@effcss/core';
import { inject, provide, getCurrentInstance, type ComponentInternalInstance, type InjectionKey } from 'vue';

/** Reads the tree's provider, if it was given one. A function, so that readers follow a change of the prop. */
export type TProviderSource = () => IStyleProvider | undefined;

export const PROVIDER: InjectionKey<TProviderSource> = /* @__PURE__ */ Symbol('effcss');

const none: TProviderSource = () => undefined;
const provided = /* @__PURE__ */ new WeakMap<ComponentInternalInstance, TProviderSource>();

export function provideSource(source: TProviderSource): void {
  provide(PROVIDER, source);
  provided.set(getCurrentInstance()!, source);
}

export const injectSource = (): TProviderSource => inject(PROVIDER, none) ?? none;

/** What `injectSource` gives in a component, for directive hooks, which cannot inject. */
export function sourceOf(component: ComponentInternalInstance | undefined): TProviderSource {
  for (let above = component?.parent; above; above = above.parent) {
    const source = provided.get(above);
    if (source) return source;
  }
  return component?.appContext.provides[PROVIDER as symbol] ?? none;
}
