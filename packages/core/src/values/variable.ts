import { declare } from '../compiler/declare.ts';
import { isContained } from '../compiler/scan.ts';
import { isDev, warnOnce } from '../diagnostics/dev.ts';
import { fail } from '../diagnostics/fail.ts';
import { unread } from '../host/shared-values.ts';
import { define, textOfValue } from './define.ts';
import { fixedValue } from './fixed-value.ts';
import { idOf, idsIn, nameOf, varOf } from './names.ts';
import { read } from './table.ts';
import type { TVariable, TVariableOptions } from './types.ts';

const ADVICE = "Give each a name of its own, as in variable({ name: 'gap' }).";

/** The variables of the modules that are running now. A module that runs again does so later, or in another copy. */
const recent = /* @__PURE__ */ new Set<string>();
/** In development: the file that defined each. */
const files = /* @__PURE__ */ new Map<string, string | undefined>();

/** A module that loads later cannot be told for sure from one that runs again, so this only warns. */
function warnIfElsewhere(id: string, stack = ''): void {
  const [, caller] = stack.split('\n').filter((line) => /:\d+:\d+/.test(line));
  const file = caller?.match(/([^\s(@?]+)(\?\S*)?:\d+:\d+/)?.[1];
  if (files.has(id) && files.get(id) !== file && !file?.includes('hot-update')) {
    warnOnce(`${files.get(id)} and ${file} define the same variable. ${ADVICE}`);
  }
  files.set(id, file);
}

function claim(id: string, label: string | undefined): void {
  if (recent.has(id)) {
    if (!label) fail(`Two calls of variable() have the same options, so they would be one variable. ${ADVICE}`);
    // Two versions of one package may be in a bundle, and their user could not rename either.
    if (isDev && process.env.NODE_ENV !== 'production') warnOnce(`Two variables are named "${label}". ${ADVICE}`);
  }
  if (!recent.size) void Promise.resolve().then(() => recent.clear());
  recent.add(id);
}

function initialOf(initial: TVariableOptions['initial']): string | undefined {
  const text = initial == null ? undefined : unread(() => `${initial}`);
  if (text === undefined || isContained(text, ';{!')) return text;
  return fail(
    'The "initial" of a variable must close its strings, brackets and comments, and have no ";", "{" or "!" outside them.',
  );
}

/**
 * A scoped custom property. It reads as `var(…)`, and its `name` sets it.
 * @example
 * const angle = variable({ syntax: '<angle>', initial: '0deg' });
 * const dial = recipe({ base: { rotate: angle, ':hover': { [angle.name]: '90deg' } } });
 */
export function variable(options: TVariableOptions = {}): TVariable {
  const { name: label, inherits = true, syntax = inherits ? undefined : '*' } = options;
  const initial = initialOf(options.initial);
  const id = idOf('variable', label, syntax, initial, inherits);
  const name = `--${nameOf(id, label)}`;
  if (isDev && process.env.NODE_ENV !== 'production') {
    if (!recent.has(id)) warnIfElsewhere(id, new Error().stack);
    if (syntax && !syntax.includes('*') && initial === undefined) {
      warnOnce(`Browsers do not register a variable of the syntax ${syntax} that has no "initial". Give it one.`);
    }
  }
  claim(id, label);
  let text = initial === undefined ? `var(${name})` : `var(${name},${initial})`;
  if (syntax) {
    const quoted = JSON.stringify(syntax.replace(/^(["'])(.*)\1$/, '$2'));
    const body = `syntax:${quoted};inherits:${!!inherits};${declare('initial-value', initial)}`;
    define(fixedValue({ id, rules: [`@property ${name}{${body}}`] }));
    text = varOf(name, initial);
  }
  // With no rule of its own, it may still fall back on a value that has one.
  const [used = id] = syntax ? [] : idsIn(initial ?? '');
  return Object.defineProperty(textOfValue(used, text), 'name', { get: () => read(id, name) }) as TVariable;
}
