// Development only: nothing here reaches a production bundle.
import { warnOnce } from '../diagnostics/dev.ts';

const MAX_CLASSES = 200;
const made = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/** Notes that `owner` made the style `styleName`, and warns when it has made too many. */
export function countClass(owner: object, ownerName: string, styleName: string): void {
  const names = made.get(owner) ?? new Set();
  if (names.size >= MAX_CLASSES) return;
  made.set(owner, names.add(styleName));
  if (names.size < MAX_CLASSES) return;
  warnOnce(
    `${ownerName} has made ${MAX_CLASSES} classes, and the page keeps each. Pass values that change often as CSS variables: style={{ '--x': x }} on the element, and var(--x) in its styles.`,
  );
}
