import { isDev } from '../diagnostics/dev.ts';
import { fail } from '../diagnostics/fail.ts';
import type { THost } from '../host/host.ts';
import { pageHost, treeHost } from '../host/page-host.ts';
import { requestHost } from '../host/request-host.ts';
import { unread } from '../host/shared-values.ts';
import type { TEntry } from '../registry/entry.ts';
import { createPart } from '../registry/parts.ts';
import { getEntry, putEntry, type TRegistry } from '../registry/registry.ts';
import { createChooser } from './choose.ts';
import { variantNamed, type TAnyProps, type TDefinition } from './definition.ts';
import { INNER, type TInner } from './inner.ts';
import { keyOf } from './key.ts';
import { warnOfBadOptions, warnOfBadProps } from './mistakes.ts';
import { piecesOf, type TPiece } from './pieces.ts';
import { spell } from './spell.ts';

/** How a kind of recipe uses its styles: for one element, or for several slots. */
export interface TShape<Result> {
  rulesOf(key: string, piece: TPiece): string[];
  /** What a call returns. */
  resultOf(key: string, pieces: TPiece[]): Result;
  /** Members to add to the recipe, or to put in the place of its own. */
  membersOf?(getKey: () => string): object;
}

interface TPrepared<Result> {
  classes: Result;
  /** Those that have an entry. */
  pieces: TPiece[];
  /** That of the last registry that was given the entries. */
  stamp?: object;
}

function register(registry: TRegistry, prepared: TPrepared<unknown>): void {
  const { stamp } = registry;
  for (const piece of prepared.pieces) {
    const entry = piece.entry as TEntry;
    if (!getEntry(registry, entry.id)) putEntry(registry, entry);
  }
  prepared.stamp = stamp;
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
  const choose = createChooser<TPrepared<Result>>(definition);
  let key: string | undefined;

  const getKey = (): string => (key ??= named(label, () => keyOf(definition)));

  /** The base keeps the place of the recipe and its layer, even when it has no rules. */
  const compile = (piece: TPiece): TEntry | false => {
    const id = getKey();
    let rules = named(label, () => shape.rulesOf(id, piece));
    if (piece.suffix && !rules[0]) return false;
    if (layer) rules = [`@layer ${layer}{${rules.join('')}}`];
    return piece.suffix ? createPart(id, piece.rank, rules) : { id, rules };
  };

  const hasRules = (piece: TPiece): unknown => (piece.entry ??= compile(piece));

  const prepare = (choices: readonly TPiece[]): TPrepared<Result> => {
    const pieces = piecesOf(definition, choices).filter(hasRules);
    return { classes: shape.resultOf(key!, pieces), pieces, stamp: undefined };
  };

  const onHost = (host?: THost): object =>
    Object.assign((props?: TAnyProps | null): Result => {
      if (isDev && process.env.NODE_ENV !== 'production') warnOfBadProps(definition, props ?? {});
      const selection = choose(props ?? {});
      const prepared = (selection.result ??= prepare(selection.choices));
      const { registry } = host ?? requestHost() ?? pageHost();
      if (prepared.stamp !== registry.stamp) register(registry, prepared);
      return prepared.classes;
    }, members);

  let bound: WeakMap<THost, object> | undefined;
  const inner: TInner = {
    config: configs.at(-1),
    onTree(provider) {
      const host = treeHost(provider);
      let onIt = (bound ??= new WeakMap()).get(host);
      if (!onIt) bound.set(host, (onIt = onHost(host)));
      return onIt;
    },
  };

  const members: object = {
    variants: Object.fromEntries(variants.map(({ name, keys }) => [name, keys.map(spell)])),
    split: (props: TAnyProps): TAnyProps[] =>
      [true, false].map((isVariant) =>
        Object.fromEntries(Object.entries(props).filter(([name]) => !!variantNamed(definition, name) === isVariant)),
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
