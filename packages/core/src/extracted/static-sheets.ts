// Extracted sheets in a bundle with no runtime. Their names follow from their own data, so no host is involved.
import { fail } from '../diagnostics/fail.ts';
import { appBuild } from '../host/build.ts';
import { sheetOn } from '../makers/extracted.ts';
import type { TSheet } from '../makers/types.ts';
import { attributeOf, createNaming } from '../resolver/naming.ts';
import { createResolve } from '../resolver/resolve.ts';

export interface TStaticResolvers {
  classes: (...selectors: unknown[]) => string;
  attrs: (...selectors: unknown[]) => Record<string, string>;
}

export const extractedSheetOf = (maker: unknown): TSheet =>
  sheetOn(maker) ??
  fail(
    `The maker "${(maker as { name?: string } | undefined)?.name}" was not extracted. Export it from a *.css.ts file, or remove "runtime: false".`,
  );

const resolvers = /* @__PURE__ */ new WeakMap<TSheet, TStaticResolvers>();

export function staticResolversOf(maker: unknown): TStaticResolvers {
  const sheet = extractedSheetOf(maker);
  if (!resolvers.has(sheet)) {
    const { pre, min } = sheet.pre ? sheet : appBuild()!;
    const naming = createNaming(pre + sheet.id, min ? sheet.tokens : undefined);
    const [toClasses, toWords] = [createResolve(naming, 'c'), createResolve(naming, 'a')];
    resolvers.set(sheet, {
      classes: (...selectors) => toClasses(selectors),
      attrs: (...selectors) => ({ [attributeOf(naming.key, 'a')]: toWords(selectors) }),
    });
  }
  return resolvers.get(sheet)!;
}
