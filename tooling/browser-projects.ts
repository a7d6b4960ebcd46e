import { fileURLToPath } from 'node:url';
import { playwright } from '@vitest/browser-playwright';
import { webdriverio } from '@vitest/browser-webdriverio';
import getPort from 'get-port';
import { mergeConfig, type ViteUserConfig } from 'vitest/config';
import type { BrowserProviderOption } from 'vitest/node';
import { enginesInUse, requireBrowser, type TEngine } from './browsers.ts';

const WEBKIT_BROWSER = 'MiniBrowser';

async function providerFor(engine: TEngine): Promise<BrowserProviderOption> {
  const executablePath = requireBrowser(engine);
  // With no emulated scheme, a frame takes its own from the element that holds it.
  if (engine === 'chromium')
    return playwright({ contextOptions: { colorScheme: null }, launchOptions: { executablePath } });
  if (engine === 'firefox')
    return playwright({
      contextOptions: { colorScheme: null },
      launchOptions: { executablePath, channel: 'moz-firefox' },
    });
  const provider = webdriverio({
    hostname: '127.0.0.1',
    port: await getPort(),
    capabilities: { 'wdio:enforceWebDriverClassic': true },
  });
  return { ...provider, supportedBrowser: [WEBKIT_BROWSER] };
}

/**
 * One vitest project per engine in use, each with what `configure` gives. They run one after another.
 * The projects are named after their engines, behind `prefix`.
 */
export function browserProjects(configure: () => ViteUserConfig, prefix = ''): Promise<ViteUserConfig[]> {
  return Promise.all(
    enginesInUse().map(async (engine) => {
      const isWebKit = engine === 'webkit';
      return mergeConfig(
        {
          test: {
            testTimeout: 60_000,
            fileParallelism: false,
            sequence: { groupOrder: ++lastGroup },
            globalSetup: isWebKit ? [fileURLToPath(new URL('webkit-driver.ts', import.meta.url))] : [],
            browser: {
              enabled: true,
              headless: !isWebKit,
              ui: false,
              screenshotFailures: false,
              connectTimeout: 180_000,
              provider: await providerFor(engine),
              instances: [{ browser: isWebKit ? WEBKIT_BROWSER : engine, name: prefix + engine }],
            },
          },
        },
        configure(),
      );
    }),
  );
}

let lastGroup = 0;
