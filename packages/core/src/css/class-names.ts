import { isDev } from '../diagnostics/dev.ts';
import { warnOfStyleAsClass } from './mistakes.ts';
import type { TScope } from './scope.ts';
import type { ClassNamesArg, SerializedStyles } from './types.ts';
import { serialize } from './write.ts';

export function joinClassNames(value: ClassNamesArg): string {
  if (!value || value === true) return '';
  if (typeof value !== 'object') return `${value}`;
  if (isDev && process.env.NODE_ENV !== 'production' && typeof (value as { styles?: unknown }).styles === 'string') {
    warnOfStyleAsClass('cx() got the result of css()');
  }
  const names = Array.isArray(value)
    ? value.map(joinClassNames)
    : Object.keys(value).filter((name) => (value as Record<string, unknown>)[name]);
  return names.filter(Boolean).join(' ');
}

/** Adds the styles behind `classNames` to `found`. Returns the other classes, each with a space after it. */
export function takeStyles(scope: TScope, classNames: string, found: unknown[]): string {
  let others = '';
  for (const name of classNames.split(/\s+/)) {
    const style = scope.find(name);
    if (style) found.push(style);
    else if (name) others += `${name} `;
  }
  return others;
}

/** Joins classes, and merges the styles among them into one. */
export function mergeClasses(scope: TScope, args: readonly ClassNamesArg[]): string {
  const classNames = joinClassNames(args);
  const found: SerializedStyles[] = [];
  const others = takeStyles(scope, classNames, found);
  return found.length < 2 ? classNames : others + scope.use(serialize(found));
}
