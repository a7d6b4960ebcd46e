import { fileURLToPath } from 'node:url';
import type { InlineConfig, PluginOption } from 'vite';
import type { TFramework } from './frameworks.ts';

export const pathTo = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

async function pluginOf({ driver, isPrevious }: TFramework, ssr: boolean): Promise<PluginOption> {
  switch (driver) {
    case 'react':
      return (await import('@vitejs/plugin-react')).default();
    case 'vue':
      return (await import('@vitejs/plugin-vue')).default();
    case 'svelte':
      return (await import('@sveltejs/vite-plugin-svelte')).svelte({
        configFile: false,
        dynamicCompileOptions: ({ code }) => ({ customElement: code.includes('customElement=') }),
      });
    case 'solid':
      return isPrevious
        ? (await import('effcss-conformance-previous/solid-plugin')).default({ ssr, dev: true })
        : (await import('@solidjs/vite-plugin')).default({ ssr, dev: true });
    case 'angular':
      // ngc has compiled that driver already.
      return [];
  }
}

/** Vite's set-up for a framework. With `ssr`, components are compiled for server rendering and hydration. */
export const viteConfig = async (framework: TFramework, ssr: boolean): Promise<InlineConfig> => ({
  configFile: false,
  logLevel: 'error',
  mode: 'development',
  // With `dedupe`, the root decides which version of a framework the adapters get.
  root: pathTo(framework.isPrevious ? 'previous' : '.'),
  resolve: { dedupe: ['react', 'react-dom', 'solid-js', 'vue', 'svelte', '@angular/core', '@angular/common'] },
  plugins: [await pluginOf(framework, ssr)],
});
