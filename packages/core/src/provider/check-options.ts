import { fail } from '../diagnostics/fail.ts';
import { assertLayer } from '../host/layers.ts';
import type { TProviderOptions } from '../host/types.ts';
import { SCHEMES } from '../theme/variables.ts';

function assertOneOf(option: string, value: string | undefined, allowed: readonly string[]): void {
  if (value !== undefined && !allowed.includes(value))
    fail(`${option} cannot be "${value}". Use one of: ${allowed.join(', ')}.`);
}

export function checkOptions(options: TProviderOptions): TProviderOptions {
  const { attrs, insert, layers, target } = options;
  assertOneOf('mode', attrs?.mode, ['a', 'c']);
  assertOneOf('insert', insert, ['tag', 'text', 'adopted']);
  assertOneOf('scheme', attrs?.scheme ?? undefined, SCHEMES);
  layers?.forEach(assertLayer);
  if (target !== undefined && !target?.nodeType)
    fail(`target cannot be ${target}. Pass a document, a shadow root or an element.`);
  return options;
}
