import type { THost } from '../host/host.ts';
import { fail } from '../diagnostics/fail.ts';
import type { TSlot } from './sheet-table.ts';
import type { TSheetOptions, TStyleSheetMaker } from './types.ts';

/** A registered symbol, so that a sheet defined with one copy of the library works in another. */
export const OPTIONS = /* @__PURE__ */ Symbol.for('effcss.sheet');

interface TMakerOptions extends TSheetOptions {
  /** Registers the sheet in place of `putSheet`. It comes with the maker, so that other bundles do without it. */
  put?: (host: THost, slot: TSlot) => void;
}

export const optionsOf = (maker: object): TMakerOptions => (maker as { [OPTIONS]?: TMakerOptions })[OPTIONS] ?? {};

export function assertMaker(maker: unknown): asserts maker is TStyleSheetMaker {
  if (typeof maker !== 'function') {
    fail(
      `A maker must be a function, but got ${maker === null ? maker : typeof maker}. Check its import, and pass the maker itself, not its result.`,
    );
  }
}
