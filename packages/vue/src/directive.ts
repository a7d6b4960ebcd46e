import { bindingAttrs, styleElement, type TStylesBinding } from '@effcss/core/internal';
import { type DirectiveBinding, type VNode } from 'vue';
import { sourceOf } from './context.ts';

type THook = <C = unknown>(element: Element, binding: DirectiveBinding<TStylesBinding<C>>, vnode: VNode) => void;

/** Spelt out, since Vue's `Directive` cannot tie the selectors to the maker beside them. */
export interface TStylesDirective {
  beforeMount: THook;
  beforeUpdate: THook;
  deep: true;
  getSSRProps(binding: DirectiveBinding): Record<string, string>;
}

const attrsOf = ({ instance, value }: DirectiveBinding): Record<string, string> =>
  bindingAttrs(sourceOf(instance?.$)(), value);

// A binding is a new object in each render, so its place among the element's directives stands for it.
const write: THook = (element, binding, vnode) => styleElement(element, vnode.dirs?.indexOf(binding), attrsOf(binding));

/**
 * Styles an element through data attributes, on a server too, and leaves its classes alone.
 * Import it in `<script setup>`, or register it everywhere with `app.use(effcss)`.
 * @example <div v-styles="[card, 'card', wide && 'card.size:l']" />
 */
export const vStyles: TStylesDirective = { beforeMount: write, beforeUpdate: write, deep: true, getSSRProps: attrsOf };
