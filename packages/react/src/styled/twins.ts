// Development only: nothing here reaches a production bundle.
import { warnOnce } from '@effcss/core/internal/adapter';

/** The components that share one target. */
interface TGroup {
  size: number;
  /** The name of one that was used as a selector. */
  selected?: string;
}

/** The groups of this task. A hot reload defines a component again in a later one, which makes no twin. */
const recent = /* @__PURE__ */ new Map<string, TGroup>();
const groups = /* @__PURE__ */ new WeakMap<object, TGroup>();

function warnIfShared({ size, selected }: TGroup): void {
  if (size < 2 || !selected) return;
  warnOnce(
    `${selected} is used as a selector, which also matches another component of the same tag and fixed styles. Give it a label: styled(tag, { label: 'Name' }).`,
  );
}

export function noteTarget(component: object, target: string): void {
  if (!recent.size) queueMicrotask(() => recent.clear());
  const group = recent.get(target) ?? { size: 0 };
  group.size++;
  recent.set(target, group);
  groups.set(component, group);
  warnIfShared(group);
}

export function noteSelector(component: object, name: string): void {
  warnIfShared(Object.assign(groups.get(component)!, { selected: name }));
}
