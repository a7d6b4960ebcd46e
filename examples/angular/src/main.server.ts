import { inject, mergeApplicationConfig, provideAppInitializer, REQUEST, type ApplicationRef } from '@angular/core';
import { bootstrapApplication, type BootstrapContext } from '@angular/platform-browser';
import { provideServerRendering, RenderMode, withRoutes } from '@angular/ssr';
import { injectProvider } from '@effcss/angular';
import { brandColor, toHue } from 'example-styles/badge';
import { App } from './app/app';
import { config } from './app/config';

const serverConfig = mergeApplicationConfig(config, {
  providers: [
    provideServerRendering(withRoutes([{ path: '**', renderMode: RenderMode.Server }])),
    // The browser's provider inherits the theme.
    provideAppInitializer(() => {
      const url = inject(REQUEST)?.url;
      if (url) injectProvider().color = brandColor(toHue(new URL(url).searchParams.get('hue')));
    }),
  ],
});

export default (context: BootstrapContext): Promise<ApplicationRef> => bootstrapApplication(App, serverConfig, context);
