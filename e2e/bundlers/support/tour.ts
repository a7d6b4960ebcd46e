// One walk through the app, whose findings many tests share.
import { looksOf, press, rulesOf, visit } from './page.ts';
import { originsOf } from './source-maps.ts';
import { LIVE_CALL } from './app.ts';

/** Text in `src/button.tsx`. */
export const MARK = 'A line after the recipes';

export const BRAND = 'rgb(0, 100, 200)';
export const SEA = 'rgb(0, 128, 128)';

/** How the development servers of Rspack and webpack lead in the build's one warning. */
const WARNING_HEADING = /(Warnings while compiling\.|bundle has 1 warnings)$/;

async function walk(url: string) {
  const { page, problems, scripts } = await visit(url);
  const first = await looksOf(page);
  const rules = await rulesOf(page);
  const origins = await originsOf(page, MARK);

  await page.setViewportSize({ width: 900, height: 600 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await press(page, '#notice');
  await page.waitForSelector('html[data-f-theme=sea], html[data-acme-theme=sea]');
  const changed = await looksOf(page);

  await press(page, '#go');
  await page.waitForSelector('#later');
  return {
    /** At first; then wide, dark and in the theme `sea`; then on the lazy route. */
    looks: { first, changed, later: await looksOf(page) },
    rules,
    laterRules: await rulesOf(page),
    origins,
    scripts: async () => (await scripts()).join('\n'),
    // Development servers pass the build's warning on.
    problems: problems.filter((problem) => !LIVE_CALL.test(problem) && !WARNING_HEADING.test(problem)),
  };
}

const tours = new Map<string, ReturnType<typeof walk>>();

export function tour(url: string): ReturnType<typeof walk> {
  if (!tours.has(url)) tours.set(url, walk(url));
  return tours.get(url)!;
}
