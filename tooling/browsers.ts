// Finds the browsers that tests run in.
import { existsSync } from 'node:fs';
import { chromium, type Browser } from 'playwright';
import which from 'which';

const ENGINES = ['chromium', 'firefox', 'webkit'] as const;
export type TEngine = (typeof ENGINES)[number];

const COMMANDS: Record<TEngine, string[]> = {
  chromium: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
  firefox: ['firefox-esr', 'firefox'],
  webkit: ['WebKitWebDriver'],
};

/** The environment variable that holds an engine's path. */
const settingOf = (engine: TEngine): string => `EFFCSS_${engine.toUpperCase()}`;

/** The browser of an engine (for WebKit, its driver): from its setting, from PATH, or Playwright's Chromium. */
export function findBrowser(engine: TEngine): string | undefined {
  const setting = process.env[settingOf(engine)];
  if (setting && !existsSync(setting)) throw new Error(`${settingOf(engine)} is ${setting}, which does not exist.`);
  const found = setting || COMMANDS[engine].map((name) => which.sync(name, { nothrow: true })).find(Boolean);
  if (found) return found;
  return engine === 'chromium' && existsSync(chromium.executablePath()) ? chromium.executablePath() : undefined;
}

/** The engines to test in: those that `EFFCSS_BROWSERS` names, or else Chromium. */
export function enginesInUse(): TEngine[] {
  const names = (process.env.EFFCSS_BROWSERS ?? 'chromium').split(',').map((name) => name.trim());
  const unknown = names.find((name) => !ENGINES.includes(name as TEngine));
  if (unknown !== undefined) throw new Error(`EFFCSS_BROWSERS names "${unknown}". Use any of ${ENGINES.join(',')}.`);
  return names as TEngine[];
}

export function requireBrowser(engine: TEngine): string {
  const path = findBrowser(engine);
  if (!path) throw new Error(`No ${engine} was found. Put it on PATH, or set ${settingOf(engine)} to its path.`);
  return path;
}

/** Chromium for tests that drive whole pages. */
export const launchChromium = (): Promise<Browser> => chromium.launch({ executablePath: requireBrowser('chromium') });
