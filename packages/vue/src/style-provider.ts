import type { IStyleProvider } from '@effcss/core';
import { hostOf } from '@effcss/core/internal/adapter';
import { defineComponent, toRaw, type DefineSetupFnComponent } from 'vue';
import { provideSource } from './context.ts';

export interface TStyleProviderProps {
  /** The result of `createProvider()` or `useStyleProvider()`. Whoever made it also disposes of it. */
  provider: IStyleProvider;
}

/**
 * Gives a provider to the components in its slot.
 * @example <StyleProvider :provider="provider"><Widget /></StyleProvider>
 */
export const StyleProvider: DefineSetupFnComponent<TStyleProviderProps> = /* @__PURE__ */ defineComponent(
  (props: TStyleProviderProps, { slots }) => {
    // A provider kept in `ref()` arrives as a proxy.
    const source = (): IStyleProvider => toRaw(props.provider);
    // Throws here, where the mistake is, if this is not a provider.
    hostOf(source());
    provideSource(source);
    return () => slots.default?.();
  },
  { name: 'StyleProvider', props: ['provider'] },
);
