import { isDev } from '../diagnostics/dev.ts';
import { fail } from '../diagnostics/fail.ts';
import type { THost } from '../host/host.ts';
import { pageHost, treeHost } from '../host/page-host.ts';
import { requestHost } from '../host/request-host.ts';
import { unread } from '../host/shared-values.ts';
import type { TEntry } from '../registry/entry.ts';
import { createPart } from '../registry/parts.ts';
import { getEntry, putEntry } from '../registry/registry.ts';
import { createChooser, type TChoice } from './choose.ts';
import { keyOf, type TAnyProps, type TDefinition } from './definition.ts';
import { INNER, type TInner } from './inner.ts';
import { warnOfBadOptions, warnOfBadProps } from './mistakes.ts';
import { piecesOf, type TPiece } from './pieces.ts';

/** How a kind of recipe uses its styles: for one element, or for several slots. */
export interface TShape<Result> {
  rulesOf(key: string, piece: TPiece): string[];
  /** What a call returns. */
  resultOf(key: string, pieces: TPiece[]): Result;
  /** Members to add to the recipe, or to put in the place of its own. */
  membersOf?(getKey: () => string): object;
}

/** Runs a compiler, whose errors then name the recipe. */
export function named<T>(label: string, work: () => T): T {
  try {
    return unread(work);
  } catch (error) {
    return fail(`${label} failed. ${(error as Error).message.replace('[effcss] ', '')}`, error);
  }
}

/** All work on styles waits for the first use. */
export function createRecipe<Result>(definition: TDefinition, shape: TShape<Result>): object {
  if (isDev && process.env.NODE_ENV !== 'production') warnOfBadOptions(definition, !!shape.membersOf);
  const { label, configs, variants, layer } = definition;
  const choose = createChooser<[Result, TEntry[]]>(definition);
  const entries = new Map<string, TEntry>();
  let key: string | undefined;

  const getKey = (): string => (key ??= named(label, () => keyOf(definition)));

  /** Nothing for a piece that has no rules. The base keeps the place of the recipe and its layer, even when empty. */
  const entryOf = (piece: TPiece): TEntry | undefined => {
    if (!entries.has(piece.suffix)) {
      const id = getKey();
      let rules = named(label, () => shape.rulesOf(id, piece));
      if (piece.suffix && !rules[0]) return;
      if (layer) rules = [`@layer ${layer}{${rules.join('')}}`];
      entries.set(piece.suffix, piece.suffix ? createPart(id, piece.rank, rules) : { id, rules });
    }
    return entries.get(piece.suffix);
  };

  const prepare = (choices: readonly TChoice[]): [Result, TEntry[]] => {
    const pieces = piecesOf(definition, choices).filter(entryOf);
    return [shape.resultOf(key!, pieces), pieces.map(entryOf) as TEntry[]];
  };

  const onHost = (host?: THost): object =>
    Object.assign((props?: TAnyProps | null): Result => {
      if (isDev && process.env.NODE_ENV !== 'production') warnOfBadProps(definition, props ?? {});
      const selection = choose(props ?? {});
      const [result, needed] = (selection.result ??= prepare(selection.choices));
      const { registry } = host ?? requestHost() ?? pageHost();
      for (const entry of needed) if (!getEntry(registry, entry.id)) putEntry(registry, entry);
      return result;
    }, members);

  const bound = new WeakMap<THost, object>();
  const inner: TInner = {
    config: configs.at(-1),
    onTree(provider) {
      const host = treeHost(provider);
      if (!bound.has(host)) bound.set(host, onHost(host));
      return bound.get(host)!;
    },
  };

  const members: object = {
    variants: Object.fromEntries(Array.from(variants, ([name, { listed }]) => [name, listed])),
    split: (props: TAnyProps): TAnyProps[] =>
      [true, false].map((isVariant) =>
        Object.fromEntries(Object.entries(props).filter(([name]) => variants.has(name) === isVariant)),
      ),
    toString: (): string => `.${getKey()}`,
    [Symbol.toPrimitive](): string {
      return (this as { toString(): string }).toString();
    },
    [INNER]: inner,
    ...shape.membersOf?.(getKey),
  };
  return onHost();
}
