// Directives and actions write data attributes, not classes. Frameworks overwrite `class` whenever their own part of
// it changes, and compare it while hydrating; an attribute of ours is out of their way, and their classes out of ours.
import { joinAttributes } from '../resolver/join.ts';
import { acrossCopies } from './across-copies.ts';

type TAttributes = Record<string, string>;

/**
 * Replaces or removes the attributes that `writer` gave an element. Those of other writers stay: a component and its
 * parent may both style one element from one sheet. So do the words of `props`, which the framework gives the element.
 */
export function styleElement(element: Element, writer: unknown, attributes?: TAttributes, props?: TAttributes): void {
  const writers = acrossCopies('effcss.writers.v1', element, () => new Map<unknown, TAttributes>());
  const touched = { ...writers.get(writer), ...attributes };
  if (attributes) writers.set(writer, attributes);
  else writers.delete(writer);
  const joined = joinAttributes(props, ...writers.values());
  for (const name in touched) {
    const value = joined[name];
    if (value === undefined) element.removeAttribute(name);
    else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  }
}
