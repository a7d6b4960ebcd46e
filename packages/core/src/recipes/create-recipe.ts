import { flatten } from '../compiler/flatten.ts';
import { fail } from '../diagnostics/fail.ts';
import type { THost } from '../host/host.ts';
import { pageHost } from '../host/page-host.ts';
import { unread } from '../host/shared-values.ts';
import type { TEntry } from '../registry/entry.ts';
import { createPart } from '../registry/parts.ts';
import { getEntry, putEntry } from '../registry/registry.ts';
import { createChooser, type TChoice } from './choose.ts';
import type { TAnyConfig, TAnyProps } from './config.ts';
import { CONFIG, define, keyOf } from './definition.ts';
import { piecesOf, type TPiece } from './pieces.ts';

/** Gives the same recipe on another host. */
export const ON_HOST = Symbol.for('effcss.recipe.host.v1');

/** How a kind of recipe uses its styles: for one element, or for several slots. */
export interface TShape<Result> {
  /** The class that the recipe stands for in selectors. */
  mainClass(key: string): string;
  /** The styles of a piece, by class. */
  stylesByClass(key: string, piece: TPiece): [className: string, styles: unknown[]][];
  /** What a call returns. */
  resultOf(key: string, pieces: TPiece[]): Result;
  /** Further members of the recipe. */
  members?(key: () => string): PropertyDescriptorMap;
}

export function createRecipe<Result>(config: TAnyConfig, shape: TShape<Result>): object {
  // Mistakes show where the recipe is defined. All other work waits for its first use.
  let definition = define(config);
  let key: string | undefined;
  let choose: ReturnType<typeof createChooser<[Result, TEntry[]]>> | undefined;
  const entries = new Map<string, TEntry>();
  const variants = Object.fromEntries(
    Array.from(definition.variants, ([name, { values }]) => [
      name,
      Array.from(values.keys(), (value) => value === 'true' || (value !== 'false' && value)),
    ]),
  );

  const named = <T>(work: () => T): T => {
    try {
      return unread(work);
    } catch (error) {
      return fail(`${definition.label} failed. ${(error as Error).message.replace('[effcss] ', '')}`, error);
    }
  };
  const getKey = (): string => (key ??= named(() => keyOf((definition = define(config)))));

  const compile = (piece: TPiece): TEntry => {
    const { conditions, layer } = definition;
    const rules = shape.stylesByClass(key!, piece).flatMap(([className, styles]) => {
      const wrappers = [
        ...(layer ? [`@layer ${layer}`] : []),
        ...piece.conditions.map((index) => conditions[index - 1]![1]),
      ];
      const nested = wrappers.reduceRight((inner: unknown, wrapper) => ({ [wrapper]: inner }), styles.filter(Boolean));
      return flatten({ [`.${className}`]: nested });
    });
    return piece.suffix ? createPart(key!, piece.rank, rules) : { id: key!, rules };
  };

  const prepare = (choices: readonly TChoice[]): [Result, TEntry[]] => {
    const pieces = piecesOf(definition, choices).filter((piece) => {
      if (!entries.has(piece.suffix)) entries.set(piece.suffix, compile(piece));
      // The base keeps the recipe's place, also when it is empty.
      return !piece.suffix || entries.get(piece.suffix)!.rules!.length;
    });
    return [shape.resultOf(key!, pieces), pieces.map(({ suffix }) => entries.get(suffix)!)];
  };

  const onHost = (host?: THost): object => {
    const call = (props?: TAnyProps | null): Result => {
      getKey();
      const selection = (choose ??= createChooser(definition))(props ?? {});
      const [result, needed] = (selection.result ??= named(() => prepare(selection.choices)));
      const { registry } = host ?? pageHost();
      for (const entry of needed) if (!getEntry(registry, entry.id)) putEntry(registry, entry);
      return result;
    };
    return Object.setPrototypeOf(call, members) as object;
  };

  const selector = (): string => `.${shape.mainClass(getKey())}`;
  const members: object = Object.assign(Object.create(Function.prototype, shape.members?.(getKey) ?? {}) as object, {
    variants,
    split(props: TAnyProps): [TAnyProps, TAnyProps] {
      const pick = (isVariant: boolean): TAnyProps =>
        Object.fromEntries(Object.entries(props).filter(([name]) => definition.variants.has(name) === isVariant));
      return [pick(true), pick(false)];
    },
    toString: selector,
    [Symbol.toPrimitive]: selector,
    [CONFIG]: config,
    [ON_HOST]: onHost,
  });
  return onHost();
}
