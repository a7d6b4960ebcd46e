import type { THost } from '../host/host.ts';
import type { TSheetOf, TSlot } from '../makers/sheet-table.ts';
import type { TCheckSheet } from '../makers/use-sheet.ts';
import type { TMode } from '../resolver/naming.ts';
import type { TTheming } from '../theme/theming.ts';
import type { TRuntime } from './runtime.ts';

/** The features behind a provider. A bundle with no runtime has an engine that leaves the compiler's out. */
export interface TEngine {
  sheetOf: TSheetOf;
  /** For every sheet that the runtime registers on the host, also through an adapter or another copy. */
  checkSheet: TCheckSheet;
  useSheet(host: THost, maker: unknown, mode: TMode): TSlot;
  themingOf(host: THost): TTheming;
  /** What only the runtime can do. With none, it throws an error that names `member`. */
  need(member: string): TRuntime;
  /** Takes off the page all that the host has put there. */
  clear(host: THost): void;
}
