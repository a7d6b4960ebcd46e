// Extracted sheets in a bundle that has the whole runtime too.
import { isDev, warnOnce } from '../diagnostics/dev.ts';
import { fail } from '../diagnostics/fail.ts';
import { makerOf } from '../makers/compile-sheet.ts';
import type { TSheet, TStyleSheetMaker } from '../makers/types.ts';
import { internalsOf } from '../provider/internals.ts';
import type { IStyleProvider } from '../provider/types.ts';
import { pageDocument } from '../registry/shared-registry.ts';
import { build } from './build.ts';
import { refuseExtracted, refuseSetting } from './refuse.ts';

const extracted = /* @__PURE__ */ new WeakSet<object>();

/** Stands for a maker that ran at build time. */
export function extractedMaker(sheet: TSheet): TStyleSheetMaker {
  const maker = makerOf(sheet, () =>
    fail('An extracted maker cannot run again. Compose it in a file that is extracted too, or move it out of those.'),
  );
  extracted.add(maker);
  return maker;
}

function assertUsable(provider: IStyleProvider, { layer }: TSheet): void {
  const { layers, target } = internalsOf(provider).options;
  if (provider.pre !== build!.pre) refuseSetting('pre', provider.pre);
  if (provider.min !== !!build!.min) refuseSetting('min', provider.min);
  // The provider would state their order after the CSS file has settled it.
  if (layer && layers?.length && `${layers}` !== `${build!.layers}`) refuseSetting('layers', layers);
  if (
    isDev &&
    process.env.NODE_ENV !== 'production' &&
    target?.isConnected &&
    target.getRootNode() !== pageDocument()
  ) {
    warnOnce(
      "Extracted CSS styles the page, and not a provider's shadow root or frame. Link it there, or move the maker out of the files that @effcss/vite extracts.",
    );
  }
}

/** Makes a provider resolve extracted sheets without registering them, and refuse what needs their rules. */
export function adaptProvider(provider: IStyleProvider): void {
  const { table } = internalsOf(provider);
  const { use } = table;
  const { remake, on, off, status, css, stylesheets } = provider;

  const isExtracted = (target: unknown): boolean =>
    typeof target === 'string' ? !!table.slots.get(target)?.binding.sheet.tokens : extracted.has(target as object);

  const guard =
    <A extends unknown[], R>(name: string, member: (...args: A) => R) =>
    (...args: A): R =>
      args.flat().some(isExtracted) ? refuseExtracted(`${name}()`) : member(...args);

  table.use = (maker, mode) => {
    const slot = use(maker);
    if (!slot.binding.sheet.tokens) return use(maker, mode);
    if (!slot.modes) assertUsable(provider, slot.binding.sheet);
    slot.modes = 'ac';
    return slot;
  };
  Object.assign(provider, {
    remake: guard('remake', remake),
    off: guard('off', off),
    css: guard('css', css),
    stylesheets: guard('stylesheets', stylesheets),
    // An extracted sheet is always on.
    on: (...targets) => on(targets.flat().filter((target) => !isExtracted(target))),
    status: (target) => isExtracted(target) || status(target),
  } satisfies Partial<IStyleProvider>);
}
