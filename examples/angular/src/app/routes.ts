import type { Routes } from '@angular/router';

export const routes: Routes = [
  { path: '', loadComponent: async () => (await import('./home')).Home },
  { path: 'about', loadComponent: async () => (await import('./about')).About },
];
