import type { ApplicationConfig } from '@angular/core';
import { provideEffCSS } from '@effcss/angular';

export const appConfig: ApplicationConfig = {
  providers: [provideEffCSS({ persist: true })],
};
