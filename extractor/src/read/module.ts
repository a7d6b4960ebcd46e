import { parseSync } from 'oxc-parser';
import { Failure, placeAt } from '../problems.ts';
import { scriptOf } from './script.ts';
import { readStatements } from './statements.ts';
import type { TModule } from './types.ts';
import { readUses } from './uses.ts';

/** Nothing for CommonJS. Throws a `Failure` for bad syntax. */
export function readModule(file: string, source: string): TModule | undefined {
  const script = scriptOf(file, source);
  const result = parseSync(file, script.script, { lang: script.lang, sourceType: 'module', preserveParens: false });
  if (!result.module.hasModuleSyntax && /\.c?js$/.test(file)) return undefined;
  const [error] = result.errors;
  if (error) throw new Failure(error.message, placeAt({ file, source }, error.labels[0]?.start ?? 0));
  const lists = { units: [], calls: [], parents: [], requests: [], stars: [] };
  const module: TModule = { ...script, ...lists, file, source, imports: new Map(), exports: new Map() };
  readUses(result.program, module, readStatements(result.program, module));
  return module;
}
