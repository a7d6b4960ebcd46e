import type { IStyleProvider } from '@effcss/core';
import { hostOf } from '@effcss/core/internal/adapter';
import { toRaw, type ObjectPlugin } from 'vue';
import { PROVIDER } from './context.ts';
import { vStyles } from './directive.ts';

export interface TPluginOptions {
  /**
   * The provider of the whole app. A server needs one per request.
   * @default the page's shared provider
   */
  provider?: IStyleProvider;
}

/**
 * Registers `v-styles` in every component, and gives the app a provider.
 * @example createApp(App).use(effcss, { provider });
 */
export const effcss: ObjectPlugin<[options?: TPluginOptions]> = {
  install(app, options = {}) {
    app.directive('styles', vStyles);
    const provider = toRaw(options.provider);
    if (provider === undefined) return;
    // Throws here, where the mistake is, if this is not a provider.
    hostOf(provider);
    app.provide(PROVIDER, () => provider);
  },
};

declare module 'vue' {
  interface GlobalDirectives {
    vStyles: typeof vStyles;
  }
}
