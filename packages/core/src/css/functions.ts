import { mergeClasses } from './class-names.ts';
import { createKeyframes } from './keyframes.ts';
import type { TScope } from './scope.ts';
import type { TCssFunctions } from './types.ts';
import { serialize } from './write.ts';

const cache = /* @__PURE__ */ new WeakMap<TScope, TCssFunctions>();

export function functionsOf(scope: TScope): TCssFunctions {
  let functions = cache.get(scope);
  if (!functions) {
    functions = {
      css: (...args: unknown[]) => scope.use(serialize(args, scope.find)),
      cx: (...args) => mergeClasses(scope, args),
      keyframes(...args: unknown[]) {
        const keyframes = createKeyframes(args, scope.find);
        scope.useGlobal(keyframes);
        return keyframes.name;
      },
    };
    cache.set(scope, functions);
  }
  return functions;
}

export function injectGlobalInto(scope: TScope, args: readonly unknown[]): void {
  const { name, styles, next } = serialize(args, scope.find);
  scope.useGlobal({ name: `global-${name}`, styles, next });
}
