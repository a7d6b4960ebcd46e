// Runs at build time: a recipe's options, and those of all that it extends, as the text that `kept-options.ts` reads.
import { hash } from '../compiler/hash.ts';
import { isToken } from '../compiler/token.ts';
import { parentsOf, type TAnyConfig } from '../recipes/definition.ts';
import { innerOf } from '../recipes/inner.ts';
import { LOST_MARK, LOST_VALUES, type TKept } from './kept-options.ts';

function toJson(_: string, value: unknown): unknown {
  if (LOST_VALUES.includes(value)) return LOST_MARK + String(value);
  return isToken(value) ? `${value}` : value;
}

export function writeOptions(line: readonly TAnyConfig[]): string {
  const counts = new Map<string, number>();
  const kept = line.map((config): TKept => {
    const content = hash(JSON.stringify(config, toJson));
    // Two recipes that are equal are still two in a line.
    const count = counts.get(content) ?? 0;
    counts.set(content, count + 1);
    return [content + count, config, parentsOf(config).map((parent) => line.indexOf(innerOf(parent)!.config!))];
  });
  return JSON.stringify(kept, toJson);
}
