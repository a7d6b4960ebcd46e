import { createSystem, createVirtualTypeScriptEnvironment } from '@typescript/vfs';
import ts from 'typescript';

const FILE = '/sheet.ts';

export interface TProblem {
  from: number;
  to: number;
  line: number;
  message: string;
}

export interface TSuggestions {
  /** Where the text to replace starts, when that is not the start of the word. */
  from?: number;
  options: { label: string; kind: string; rank: string }[];
}

export interface TExplanation {
  signature: string;
  text: string;
}

export interface TLanguageService {
  check(source: string): TProblem[];
  compile(source: string): string;
  suggest(source: string, position: number): TSuggestions | undefined;
  /** Explains the symbol at a position, or the suggestion `label` there. */
  explain(source: string, position: number, label?: string): TExplanation | undefined;
}

/** TypeScript for one file. Each call brings the source, so an answer never belongs to older text. */
export function createLanguageService(typings: Record<string, string>): TLanguageService {
  const system = createSystem(new Map([...Object.entries(typings), [FILE, '\n']]));
  const environment = createVirtualTypeScriptEnvironment(system, [FILE], ts, {
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2023.d.ts'],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
    strict: true,
    skipLibCheck: true,
  });
  let current = '';
  const serviceFor = (source: string): ts.LanguageService => {
    // The file system takes an empty file for a missing one.
    if (source !== current) environment.updateFile(FILE, `${(current = source)}\n`);
    return environment.languageService;
  };

  return {
    check(source) {
      const service = serviceFor(source);
      const syntax = service.getSyntacticDiagnostics(FILE);
      const found = syntax.length ? syntax : service.getSemanticDiagnostics(FILE);
      return found.map(({ start = 0, length = 0, messageText }) => ({
        from: Math.min(start, source.length),
        to: Math.min(start + length, source.length),
        line: source.slice(0, start).split('\n').length,
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      }));
    },
    compile: (source) => ts.transpile(source, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS }),
    suggest(source, position) {
      const found = serviceFor(source).getCompletionsAtPosition(FILE, position, {});
      if (!found) return undefined;
      return {
        from: (found.entries[0]?.replacementSpan ?? found.optionalReplacementSpan)?.start,
        options: found.entries.map(({ name, kind, sortText }) => ({ label: name, kind, rank: sortText })),
      };
    },
    explain(source, position, label) {
      const service = serviceFor(source);
      const info = label
        ? service.getCompletionEntryDetails(FILE, position, label, undefined, undefined, undefined, undefined)
        : service.getQuickInfoAtPosition(FILE, position);
      if (!info) return undefined;
      const examples = info.tags?.filter(({ name }) => name === 'example').map(({ text }) => text) ?? [];
      return {
        signature: ts.displayPartsToString(info.displayParts),
        text: [info.documentation, ...examples].map(ts.displayPartsToString).join('\n\n').trim(),
      };
    },
  };
}
