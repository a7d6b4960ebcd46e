import type { ApplicationConfig } from '@angular/core';
import { provideClientHydration } from '@angular/platform-browser';
import { provideRouter, withComponentInputBinding } from '@angular/router';
import { provideEffCSS } from '@effcss/angular';
import { routes } from './routes';

export const config: ApplicationConfig = {
  providers: [
    // #region styles
    provideEffCSS({ persist: true }),
    // #endregion
    provideClientHydration(),
    provideRouter(routes, withComponentInputBinding()),
  ],
};
