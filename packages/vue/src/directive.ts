import {
  attachRoot,
  bindingAttrs,
  createRootLink,
  styleElement,
  type TRootLink,
  type TStylesBinding,
} from '@effcss/core/internal/adapter';
import { type DirectiveBinding, type VNode } from 'vue';
import { sourceOf } from './context.ts';
import { directiveProps, pick } from './server-attrs.ts';

type THook = <C = unknown>(element: Element, binding: DirectiveBinding<TStylesBinding<C>>, vnode: VNode) => void;

/** Spelt out, since Vue's `Directive` cannot tie the selectors to the maker beside them. */
export interface TStylesDirective {
  beforeMount: THook;
  mounted: THook;
  beforeUpdate: THook;
  updated: THook;
  unmounted: THook;
  deep: true;
  getSSRProps(binding: DirectiveBinding, vnode?: VNode | null): Record<string, string>;
}

/** One directive on one element. */
interface TUse {
  attributes: Record<string, string>;
  link: TRootLink;
}

const uses = /* @__PURE__ */ new WeakMap<Element, TUse[]>();

const attrsOf = ({ instance, value }: DirectiveBinding): Record<string, string> =>
  bindingAttrs(sourceOf(instance?.$)(), value);

// A binding is a new object in each render, so its place among the element's directives stands for it.
function useOf(element: Element, binding: DirectiveBinding, vnode: VNode): TUse {
  if (!uses.has(element)) uses.set(element, []);
  return (uses.get(element)![vnode.dirs!.indexOf(binding)] ??= { attributes: {}, link: createRootLink(attachRoot) });
}

const write: THook = (element, binding, vnode) => {
  const use = useOf(element, binding, vnode);
  const attributes = attrsOf(binding);
  styleElement(element, use, attributes, pick(vnode.props, { ...use.attributes, ...attributes }));
  use.attributes = attributes;
};

const settle: THook = (element, binding, vnode) => {
  const use = useOf(element, binding, vnode);
  // Vue patches props after `beforeUpdate`, and one of them may be the same attribute.
  styleElement(element, use, use.attributes, pick(vnode.props, use.attributes));
  use.link.follow(sourceOf(binding.instance?.$)(), element);
};

/**
 * Styles an element through data attributes, on a server and in shadow roots too, and leaves its classes alone.
 * Import it in `<script setup>`, or register it everywhere with `app.use(effcss)`.
 * @example <div v-styles="[card, 'card', wide && 'card.size:l']" />
 */
export const vStyles: TStylesDirective = {
  beforeMount: write,
  mounted: settle,
  beforeUpdate: write,
  updated: settle,
  unmounted: (element) => uses.get(element)?.forEach(({ link }) => link.release(element)),
  deep: true,
  getSSRProps: (binding, vnode) => directiveProps(attrsOf(binding), binding.instance?.$.attrs, vnode),
};
