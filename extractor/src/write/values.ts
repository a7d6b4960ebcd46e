// From what a run gave to the code and the rules that take its place.
import {
  extractRecipe,
  extractText,
  extractValues,
  idsIn,
  isRecipe,
  type TBuild,
  type TExtractedCall,
} from '@effcss/core/internal/build';
import { uneval } from 'devalue';
import { INTERNAL } from '../run/foreign.ts';
import type { TRun } from '../run/run.ts';
import type { TBlock } from './findings.ts';

const PREFIX = '__effcss_';

export const quote = (text: string): string => JSON.stringify(text);

/** Safe in a component's `<script>` too. */
const toLiteral = (value: unknown): string => JSON.stringify(value)?.replaceAll('<', '\\u003c') ?? 'void 0';

const toStatement = ({ name, args }: TExtractedCall): string => `${PREFIX}${name}(${args.map(toLiteral).join()})`;

export const toExpression = (call: TExtractedCall): string => `/* @__PURE__ */ ${toStatement(call)}`;

/** The import that the calls in `code` need. */
export function importFor(code: string): string {
  const names = new Set(Array.from(code.matchAll(new RegExp(`${PREFIX}(\\w+)\\(`, 'g')), ([, name]) => name));
  return names.size
    ? `import { ${Array.from(names, (name) => `${name} as ${PREFIX}${name}`).join(', ')} } from ${quote(INTERNAL)};`
    : '';
}

export interface TWritten {
  code: string;
  blocks: TBlock[];
  /** All text that could mention a shared value. */
  text: string;
}

export interface TWriteOptions {
  keepsOptions: boolean;
  /** For a function that is not a recipe. */
  writeMaker?(maker: unknown): [TExtractedCall, TBlock];
}

/** Throws a `DevalueError` for what is not data. */
export function writeValue(value: unknown, { defined }: TRun, { keepsOptions, writeMaker }: TWriteOptions): TWritten {
  const blocks: TBlock[] = [];
  const calls: string[] = [];
  const specialOf = (part: unknown): string | undefined => {
    if (part instanceof String) {
      const text = extractText(part as never);
      return typeof text === 'string' ? toLiteral(text) : toExpression(text);
    }
    if (isRecipe(part)) {
      const { call, key, rules } = extractRecipe(part, keepsOptions);
      blocks.push({ id: key, rules, definedIn: defined.find((each) => each.value === part)?.file });
      return toExpression(call);
    }
    if (typeof part !== 'function' || !writeMaker) return undefined;
    const [call, block] = writeMaker(part);
    blocks.push(block);
    return toExpression(call);
  };
  // Devalue takes only data from a replacer, so the code goes in afterwards.
  const code =
    specialOf(value) ??
    uneval(value, (part, js) => {
      const special = specialOf(part);
      return special !== undefined && js`__effcss_part(${calls.push(special) - 1})`;
    }).replace(/__effcss_part\((\d+)\)/g, (_, index: string) => calls[+index]!);
  return { code, blocks, text: [code, ...blocks.flatMap(({ rules }) => rules)].join(' ') };
}

/** The shared values that `text` mentions, and those that they do. */
export function valuesOf(text: string, { defined }: TRun, build: TBuild): TBlock[] {
  const values = extractValues(text, build);
  if (!values.length) return [];
  const files = new Map<string | undefined, string>();
  for (const { value, file } of defined.toReversed()) {
    // A value's own id comes first in its text.
    if (!isRecipe(value)) files.set(idsIn(JSON.stringify(value))[0], file);
  }
  return values.map((value) => ({ ...value, definedIn: files.get(value.id) }));
}

/** What must run wherever the values among `blocks`, and those of pre-built kits, are used. */
export function statementsFor(blocks: readonly TBlock[], runs: readonly TRun[]): string[] {
  const calls = [...blocks.flatMap(({ call }) => call ?? []), ...runs.flatMap(({ announced }) => announced)];
  return [...new Set(calls.map((call) => `${toStatement(call)};`))];
}

/** Two of these with the same options would be one variable. */
export const unnamedVariablesOf = ({ defined }: TRun, file: string): string[] =>
  defined
    .filter(
      (each) =>
        each.definer === 'variable' && each.file === file && !(each.options as { name?: string } | undefined)?.name,
    )
    .map(({ value }) => String(value));
