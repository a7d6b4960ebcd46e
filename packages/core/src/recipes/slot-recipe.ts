import { fail } from '../diagnostics/fail.ts';
import { createRecipe } from './create-recipe.ts';
import { define, type TAnyConfig, type TAnyProps, type TDefinition } from './definition.ts';
import type { TCondition, TContract, TNeeded, TSlot, TSlotRecipeOptions } from './option-types.ts';
import { rulesFor, toWord, type TPiece } from './pieces.ts';
import type { TSlotRecipe } from './types.ts';

export const classOf = (key: string, slot: string): string => `${key}__${toWord(slot)}`;

export const stylesOf = ({ styles }: TPiece, slot: string): unknown[] =>
  styles.flatMap((each) => (each as TAnyProps | undefined)?.[slot] || []);

export const slotRules = (slots: readonly string[], key: string, piece: TPiece): string[] =>
  slots.flatMap((slot) => rulesFor(classOf(key, slot), piece, stylesOf(piece, slot)));

/** The slots that a recipe inherits, then its own. */
export function slotsOf({ label, configs, compounds }: TDefinition): string[] {
  const slots = [...new Set(configs.flatMap((each) => each.slots ?? []))];
  if (!slots.length) fail(`${label} has no slots. List them in "slots", or use recipe().`);
  const values = configs.flatMap(({ variants }) => Object.values(variants ?? {}).flatMap(Object.values));
  for (const styles of [...configs.map(({ base }) => base), ...values, ...compounds.map(({ css }) => css)]) {
    for (const slot of Object.keys(styles ?? {})) {
      if (slots.includes(slot)) continue;
      fail(`${label} has styles for "${slot}", which is not a slot. Use one of ${JSON.stringify(slots)}.`);
    }
  }
  return slots;
}

/**
 * A recipe for several elements: every style is an object by slot, and a call gives a class for each slot.
 * @example
 * const card = slotRecipe({ slots: ['root', 'icon'], base: { root: { gap: 4 }, icon: { width: 16 } } });
 * card().icon;
 */
export function slotRecipe<const Given>(
  options: TSlotRecipeOptions<Given>,
): TSlotRecipe<TSlot<Given>, TContract<Given>, TCondition<Given>, TNeeded<Given>> {
  const definition = define(options as TAnyConfig);
  const slots = slotsOf(definition);
  const bySlot = <T>(valueOf: (slot: string) => T): Record<string, T> =>
    Object.fromEntries(slots.map((slot) => [slot, valueOf(slot)]));

  const classesOf = (key: string, pieces: TPiece[], slot: string): string =>
    pieces
      .filter((piece) => !piece.suffix || stylesOf(piece, slot).length)
      .map(({ suffix }) => classOf(key, slot) + suffix)
      .join(' ');

  return createRecipe(definition, {
    rulesOf: (key, piece) => slotRules(slots, key, piece),
    // Equal calls share a result.
    resultOf: (key, pieces) => Object.freeze(bySlot((slot) => classesOf(key, pieces, slot))),
    membersOf(getKey) {
      const selectorOf = (slot: string): string => `.${classOf(getKey(), slot)}`;
      const getters = bySlot((slot) => ({ enumerable: true, get: () => selectorOf(slot) }));
      return { slots: Object.defineProperties({}, getters), toString: () => selectorOf(slots[0]!) };
    },
  }) as never;
}
