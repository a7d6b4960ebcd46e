import type { IStyleProvider, TStyleSheetMaker } from '@effcss/core';

type TCall = (...args: unknown[]) => unknown;

const show = (value: unknown): string =>
  typeof value === 'function'
    ? value.name
    : String(JSON.stringify(value))
        .replace(/"(\w+)":/g, '$1: ')
        .replaceAll('"', "'");

const showAttributes = (attributes: object): string =>
  Object.entries(attributes)
    .map(([name, value]) => `${name}="${value}"`)
    .join(' ');

/** A stand-in for `provider` that notes in `names` what each resolver call gave. */
export function recordNames(provider: IStyleProvider, names: Map<string, string>): IStyleProvider {
  const note = (call: string, result: unknown): unknown => {
    if (typeof result === 'object' && 'b' in result!) return watch(result, call);
    names.set(call, typeof result === 'string' ? result : showAttributes(result!));
    return result;
  };
  const watch = (target: object, label: string): object =>
    new Proxy(target, {
      apply: (call, self, args) => note(`${label}(${args.map(show).join(', ')})`, (call as TCall).apply(self, args)),
      get(object, name: string) {
        const member = Reflect.get(object, name);
        if (name === '$') return note(`${label}.$`, member);
        return ['list', 'obj', 'b', 'e', 'm'].includes(name) ? watch(member.bind(object), `${label}.${name}`) : member;
      },
    });

  const watched: Record<PropertyKey, unknown> = {
    cx: watch(provider.cx, 'cx'),
    dx: watch(provider.dx, 'dx'),
    use: (...makers: TStyleSheetMaker[]) =>
      provider.use(...makers).map((resolver, index) => watch(resolver, makers[index]?.name || 'resolver')),
  };
  return new Proxy(provider, { get: (target, name) => watched[name] ?? Reflect.get(target, name) });
}

/** A stand-in for `recipe` or `slotRecipe`, whose results note in `names` what each of their calls gave. */
export const recordRecipes =
  (create: (config: never) => unknown, names: Map<string, string>) =>
  (config: { name?: string }): unknown =>
    new Proxy(create(config as never) as TCall, {
      apply(call, _, args) {
        const result = call(...args);
        const label = `${config.name ?? 'recipe'}(${args.map(show).join(', ')})`;
        names.set(label, typeof result === 'string' ? result : showAttributes(result!));
        return result;
      },
    });
