// Development only: nothing here reaches a production bundle.
import { warnOnce } from '../diagnostics/dev.ts';
import type { TAnyProps } from './config.ts';
import type { TDefinition } from './definition.ts';

export function warnOfBadProps({ label, configs, variants, conditions }: TDefinition, props: TAnyProps): void {
  const names = ['base', ...conditions.map(([name]) => name)];
  for (const { name, values, fallback } of variants.values()) {
    const given = props[name] === undefined ? fallback : props[name];
    if (props[name] === undefined && configs.some(({ requiredVariants }) => requiredVariants?.includes(name))) {
      warnOnce(`${label} requires the variant "${name}". Pass one of ${JSON.stringify([...values.keys()])}.`);
    }
    for (const [condition, value] of Object.entries(given && typeof given === 'object' ? given : { base: given })) {
      if (!names.includes(condition)) {
        warnOnce(`${label} has no condition "${condition}", so it chose nothing. Use one of ${JSON.stringify(names)}.`);
      } else if (value != null && !values.has(String(value))) {
        warnOnce(
          `${label} has no value "${String(value)}" for "${name}", so it chose nothing. Use one of ${JSON.stringify([...values.keys()])}.`,
        );
      }
    }
  }
}
