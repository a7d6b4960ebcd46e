// Development only: nothing here reaches a production bundle.
import { isRules } from '../compiler/token.ts';
import { warnOnce } from '../diagnostics/dev.ts';
import { fail } from '../diagnostics/fail.ts';
import type { TAnyConfig, TAnyProps, TDefinition } from './definition.ts';
import { spell } from './spell.ts';
import { indexOf, type TVariant } from './variant.ts';

/** Any value as short text. Objects are not asked for theirs, which could throw. */
function show(value: unknown): string {
  if (Object(value) === value) return Array.isArray(value) ? 'a list' : `a value of type ${typeof value}`;
  return `"${String(value).slice(0, 60)}"`;
}

export function checkOptions(config: TAnyConfig): void {
  if (!isRules(config as unknown)) {
    fail(`A recipe takes an object of options, but got ${show(config)}. Pass { base, variants }.`);
  }
}

/** Options that would otherwise be ignored, or give rules that match nothing. */
export function warnOfBadOptions({ label, configs, variants, conditions }: TDefinition, hasSlots: boolean): void {
  const names = variants.map(({ name }) => name);
  if (!hasSlots && configs.some(({ slots }) => slots)) {
    warnOnce(`${label} has slots, or extends a recipe that has. Define it with slotRecipe().`);
  }
  if (names.includes('css'))
    warnOnce(`${label} has a variant "css", which is a compound's word for styles. Rename it.`);
  if (conditions.some(([name]) => name === 'base')) {
    warnOnce(`${label} has a condition "base", which is the word for the plain value. Rename it.`);
  }
  for (const { defaultVariants, requiredVariants } of configs) {
    for (const name of [...Object.keys(defaultVariants ?? {}), ...(requiredVariants ?? [])]) {
      if (names.includes(name)) continue;
      warnOnce(`${label} has no variant "${name}" to require or give a default. Declare it, or correct the name.`);
    }
  }
}

/** What a recipe accepts, whether it is extracted or not. */
interface TAccepted {
  label: string;
  configs: readonly Pick<TAnyConfig, 'requiredVariants'>[];
  variants: readonly Pick<TVariant, 'name' | 'keys' | 'fallback'>[];
  conditions: TDefinition['conditions'];
}

export function warnOfBadProps({ label, configs, variants, conditions }: TAccepted, props: TAnyProps): void {
  const names = ['base', ...conditions.map(([name]) => name)];
  for (const variant of variants) {
    const { name, keys, fallback } = variant;
    const listed = (): string => JSON.stringify(keys.map(spell));
    const { [name]: given = fallback } = props;
    if (props[name] === undefined && configs.some(({ requiredVariants }) => requiredVariants?.includes(name))) {
      warnOnce(`${label} requires the variant "${name}". Pass one of ${listed()}.`);
    }
    for (const [condition, value] of Object.entries(isRules(given) ? given : { base: given })) {
      if (!names.includes(condition)) {
        warnOnce(
          `${label} has no condition ${show(condition)}, so it chose nothing. Use one of ${JSON.stringify(names)}.`,
        );
      } else if (value != null && indexOf(variant, value) < 0) {
        warnOnce(`${label} got ${show(value)} for "${name}", so it chose nothing. Use one of ${listed()}.`);
      }
    }
  }
}
