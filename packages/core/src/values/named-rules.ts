import { flatten } from '../compiler/flatten.ts';
import { unread } from '../host/shared-values.ts';
import { define, textOfValue } from './define.ts';
import { fixedValue } from './fixed-value.ts';
import { idOf, nameOf } from './names.ts';

/** Defines at-rules under a name that comes from what they hold. */
export function defineNamed(label: string | undefined, rulesFor: (name: string) => object): string {
  const compile = (name: string): string[] => unread(() => flatten(rulesFor(name)));
  const id = idOf(label, compile('_'));
  const name = nameOf(id, label);
  define(fixedValue({ id, rules: compile(name) }));
  return textOfValue(id, name);
}
