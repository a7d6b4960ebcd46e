import type { ResolvedConfig } from 'vite';
import { createEvaluator, modulesOf, type TEvaluator } from './evaluator.ts';
import { extractFile, type TExtraction, type TExtractOptions } from './extract-file.ts';

/** Extracts each file of one app once, and again when something that it read has changed. */
export interface TExtractor {
  isExtracted(file: string): boolean;
  extract(file: string): Promise<TExtraction>;
  /** The files that `file` read when it last ran, whether or not it failed. */
  sourcesOf(file: string): string[];
  /** The extracted files that a change of `source` may affect. */
  dependentsOf(source: string): string[];
  /** With `isNewPath`, the file was created or deleted, so imports may now lead elsewhere. */
  forget(source: string, isNewPath: boolean): Promise<void>;
  close(): Promise<void>;
}

export function createExtractor(config: ResolvedConfig, options: Omit<TExtractOptions, 'assetUrls'>): TExtractor {
  const results = new Map<string, Promise<TExtraction>>();
  const sources = new Map<string, string[]>();
  /** A file that failed may be waiting for one that does not exist yet, or that it could not read. */
  const failed = new Set<string>();
  let evaluator: Promise<TEvaluator> | undefined;

  const run = async (file: string): Promise<TExtraction> => {
    const { withRunner, assetUrls } = await (evaluator ??= createEvaluator(config));
    return withRunner(async (runner) => {
      try {
        const extraction = await extractFile(runner, file, { ...options, assetUrls });
        failed.delete(file);
        return extraction;
      } catch (error) {
        failed.add(file);
        throw error;
      } finally {
        const before = failed.has(file) ? (sources.get(file) ?? []) : [];
        sources.set(file, [...new Set([file, ...before, ...modulesOf(runner).map((module) => module.file)])]);
      }
    });
  };

  const dependentsOf = (source: string): string[] =>
    [...sources].filter(([file, read]) => failed.has(file) || read.includes(source)).map(([file]) => file);

  return {
    isExtracted: options.isExtracted,
    extract(file) {
      if (!results.has(file)) results.set(file, run(file));
      return results.get(file)!;
    },
    sourcesOf: (file) => sources.get(file) ?? [],
    dependentsOf,
    async forget(source, isNewPath) {
      // A file that is still running may have read the old text.
      await Promise.allSettled(results.values());
      (await evaluator)?.forget(isNewPath ? undefined : source);
      for (const file of dependentsOf(source)) results.delete(file);
    },
    async close() {
      // Another environment may be in the middle of its build.
      const [open, running] = [evaluator, [...results.values()]];
      evaluator = undefined;
      await Promise.allSettled(running);
      await (await open)?.close();
    },
  };
}
