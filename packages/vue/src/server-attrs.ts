// A server writes each tag once, from what `mergeProps` makes of the element's own props, those that fall through from
// the parent, and those of its directives, in that order. There the last value of an attribute wins, so the later
// parties must carry the words of the earlier. Compiled templates do not say which element is meant. But a merge reads
// its arguments one after the other with nothing in between, so getters can tell what belongs together.
import { acrossCopies, joinAttributes } from '@effcss/core/internal/adapter';
import type { ComponentInternalInstance, VNode } from 'vue';

type TAttributes = Record<string, string>;
type TProps = Record<string, unknown>;
type TRender = (this: unknown, ...parts: unknown[]) => unknown;

/** Marks props that come from a directive. It is named as a listener, so it falls through and is never written. */
const MARK = 'onEffcssStyles';

/** Whoever is next in the running merge collects here what is read before it. */
const merge = (): { read?: TAttributes[] } => acrossCopies('effcss.vue.merge.v1', globalThis, () => ({}));

/** Starts collecting. Merges are synchronous, so the list is dropped afterwards and cannot grow between requests. */
function collect(read: TAttributes[]): TAttributes[] {
  const current = merge();
  if (!current.read) queueMicrotask(() => (current.read = undefined));
  return (current.read = read);
}

/** The strings that `props` has for the attributes in `names`. */
export function pick(props: TProps | null | undefined, names: object): TAttributes {
  const entries = Object.keys(names).map((name) => [name, props?.[name]]);
  return Object.fromEntries(entries.filter(([, value]) => typeof value === 'string'));
}

/** Gives `target` the attributes of `names`, with the values that `current` has when they are read. */
function withGetters<T extends object>(target: T, names: object, current: () => TAttributes): T {
  for (const name of Object.keys(names)) {
    Object.defineProperty(target, name, {
      enumerable: true,
      configurable: true,
      get: () => current()[name],
      set(value) {
        Object.defineProperty(target, name, { value, writable: true });
      },
    });
  }
  return target;
}

/** Attributes that the later parties of their merge will hear of. */
export const announced = (attributes: TAttributes): TAttributes =>
  withGetters({}, attributes, () => {
    merge().read?.push(attributes);
    return attributes;
  });

/** A directive's props, joined with the others of its element. Only render functions give a `vnode`. */
export function directiveProps(own: TAttributes, inherited: TProps | undefined, vnode?: VNode | null): TAttributes {
  const read = collect([pick(vnode?.props, own)]);
  // Vue concatenates listeners, so it asks this only if the parent's mark has come into the same merge.
  const mark = Object.defineProperty(() => {}, Symbol.isConcatSpreadable, {
    get() {
      if (!vnode) read.push(pick(inherited, own));
      return false;
    },
  });
  // Not attributes alone, but Vue merges them as such.
  const props = { [MARK]: mark } as unknown as TAttributes;
  return withGetters(props, own, () => {
    const earlier = merge().read ?? [];
    const joined = joinAttributes(...read, ...(earlier === read ? [] : earlier), own);
    // For a further directive on the same element.
    earlier.push(own);
    return joined;
  });
}

/** Vue sets an instance's render functions after `setup`, so they are wrapped as they are read. */
function wrapRender(instance: object, key: string, fallback: () => unknown, wrap: (render: TRender) => TRender): void {
  let render: unknown;
  Object.defineProperty(instance, key, {
    configurable: true,
    get() {
      const current = render ?? fallback();
      return current && wrap(current as TRender);
    },
    set(value) {
      render = value;
    },
  });
}

/** Keeps what a component spreads on its root, where a parent's directive would replace it. */
export function keepRootAttrs(instance: ComponentInternalInstance): void {
  const { attrs } = instance;
  // Functions from the second call on would be wrapped twice.
  if (!attrs[MARK] || Object.getOwnPropertyDescriptor(instance, 'ssrRender')?.set) return;
  const type = instance.type as { ssrRender?: unknown; template?: unknown };
  const inherited = pick(attrs, Object.fromEntries(Object.entries(attrs).filter(([name]) => name.startsWith('data-'))));

  wrapRender(
    instance,
    'ssrRender',
    () => type.ssrRender,
    (render) =>
      (context, push, parent, given, ...rest) => {
        // The root's props are the first that a template merges.
        collect([]);
        const joined =
          given && withGetters({ ...given }, inherited, () => joinAttributes(...(merge().read ?? []), inherited));
        return render(context, push, parent, joined, ...rest);
      },
  );
  // Vue compiles a `template` only if it finds its own empty function here.
  if (type.template) return;
  wrapRender(
    instance,
    'render',
    () => undefined,
    (render) =>
      function (...parts) {
        const root = render.apply(this, parts) as VNode | null | undefined;
        Object.assign(attrs, joinAttributes(pick(root?.props, inherited), inherited));
        return root;
      },
  );
}
