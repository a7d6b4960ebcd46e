// Extracted sheets in a bundle with no runtime. Their names follow from the build alone, so no provider is involved.
import { fail } from '../diagnostics/fail.ts';
import { attributeOf, createNaming, type TNaming } from '../resolver/naming.ts';
import { createResolve } from '../resolver/resolve.ts';

export interface TStaticSheet {
  naming: TNaming;
  classes: (...selectors: unknown[]) => string;
  attrs: (...selectors: unknown[]) => Record<string, string>;
}

const sheets = /* @__PURE__ */ new WeakMap<object, TStaticSheet>();

const refuseMaker = (maker?: unknown): never =>
  fail(
    `The maker "${(maker as { name?: string } | undefined)?.name}" was not extracted. Export it from a *.css.ts file, or remove "runtime: false".`,
  );

/** Stands for a maker that ran at build time. `tokens` are given under `min`. */
export function staticMaker(key: string, tokens?: readonly string[]): object {
  const naming = createNaming(key, tokens);
  const [toClasses, toWords] = [createResolve(naming, 'c'), createResolve(naming, 'a')];
  // A function, as every maker is. Only a maker that was not extracted would call it.
  const maker = (): void => {};
  sheets.set(maker, {
    naming,
    classes: (...selectors) => toClasses(selectors),
    attrs: (...selectors) => ({ [attributeOf(key, 'a')]: toWords(selectors) }),
  });
  return maker;
}

export const staticSheetOf = (maker: unknown): TStaticSheet => sheets.get(maker as object) ?? refuseMaker(maker);
