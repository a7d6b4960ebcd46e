import { fail } from '../diagnostics/fail.ts';

/** For what needs a sheet's rules in the bundle. */
export const refuseExtracted = (action: string): never =>
  fail(
    `${action} cannot take an extracted sheet, whose rules are in a CSS file. Move its maker out of the files that @effcss/vite extracts.`,
  );

/** For what needs the style engine. */
export const refuseWithoutRuntime = (what: string): never =>
  fail(`${what} needs the runtime. Remove "runtime: false" from the options of @effcss/vite.`);

/** For a provider's setting that the extracted CSS has fixed already. */
export const refuseSetting = (name: string, value: unknown, option = name): never =>
  fail(
    `The provider's ${name} is ${JSON.stringify(value)}, but the CSS was extracted with another. Move it to the "${option}" option of @effcss/vite.`,
  );
