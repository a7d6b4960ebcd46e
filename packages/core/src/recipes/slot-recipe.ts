import { fail } from '../diagnostics/fail.ts';
import type { TAnyConfig } from './config.ts';
import { createRecipe } from './create-recipe.ts';
import { define, toWord } from './definition.ts';
import type { TPiece } from './pieces.ts';
import type { TCreateSlotRecipe } from './option-types.ts';

type TBySlot = Record<string, unknown> | undefined;

const classOf = (key: string, slot: string): string => `${key}__${toWord(slot)}`;

const stylesOf = ({ styles }: TPiece, slot: string): unknown[] =>
  styles.flatMap((each) => (each as TBySlot)?.[slot] ?? []);

/** The slots that a recipe inherits, then its own. */
function slotsOf(config: TAnyConfig): string[] {
  const { label, configs, variants, compounds } = define(config);
  const slots = [...new Set(configs.flatMap((each) => each.slots ?? []))];
  if (!slots.length) fail(`${label} has no slots. List them in "slots", or use recipe().`);
  const values = [...variants.values()].flatMap((variant) => [...variant.values.values()].flat());
  for (const styles of [...configs.map(({ base }) => base), ...values, ...compounds.map(({ css }) => css)]) {
    const unknown = Object.keys(styles ?? {}).find((slot) => !slots.includes(slot));
    if (unknown)
      fail(`${label} has styles for "${unknown}", which is not a slot. Use one of ${JSON.stringify(slots)}.`);
  }
  return slots;
}

/**
 * A recipe for several elements: every style is an object by slot, and a call gives a class for each slot.
 * @example
 * const card = slotRecipe({ slots: ['root', 'icon'], base: { root: { gap: 4 }, icon: { width: 16 } } });
 * card().icon;
 */
export const slotRecipe: TCreateSlotRecipe = (options) => {
  const config = options as TAnyConfig;
  const slots = slotsOf(config);
  const bySlot = (valueOf: (slot: string) => string): Readonly<Record<string, string>> =>
    Object.freeze(Object.fromEntries(slots.map((slot) => [slot, valueOf(slot)])));

  return createRecipe(config, {
    mainClass: (key) => classOf(key, slots[0]!),
    stylesByClass: (key, piece) => slots.map((slot) => [classOf(key, slot) + piece.suffix, stylesOf(piece, slot)]),
    resultOf: (key, pieces) =>
      bySlot((slot) => {
        const own = pieces.filter((piece) => !piece.suffix || stylesOf(piece, slot).length);
        return [...new Set(own.map(({ suffix }) => classOf(key, slot) + suffix))].join(' ');
      }),
    members: (key) => ({ slots: { get: () => bySlot((slot) => `.${classOf(key(), slot)}`) } }),
  }) as never;
};
