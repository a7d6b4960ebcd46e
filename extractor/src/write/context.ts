import type { TBuild } from '@effcss/core/internal/build';
import type { TGraph } from '../run/graph.ts';

/** What the extraction of one file has to work with. */
export interface TContext {
  graph: TGraph;
  build: TBuild;
  define: Record<string, string>;
  isLibrary: boolean;
  isSheetFile(file: string): boolean;
}
