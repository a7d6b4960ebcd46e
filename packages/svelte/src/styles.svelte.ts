import {
  attachRoot,
  bindingAttrs,
  createRootLink,
  styleBesideSpread,
  type TStylesBinding,
} from '@effcss/core/internal/adapter';
import type { ActionReturn } from 'svelte/action';
import type { Attachment } from 'svelte/attachments';
import { getSource } from './context.ts';

/**
 * An action that styles an element through data attributes, in a shadow root too, and leaves its classes alone.
 * Actions do not run on a server: use `useStyles` in markup that is rendered there.
 * @example <div use:styles={[card, 'card', wide && 'card.size:l']}></div>
 */
export function styles<C = unknown>(element: Element, binding: TStylesBinding<C>): ActionReturn<TStylesBinding<C>> {
  const source = getSource();
  const write = (): void => styleBesideSpread(element, write, bindingAttrs(source(), binding));
  // An effect, so that it also follows the provider.
  $effect.pre(write);
  const link = createRootLink(attachRoot);
  $effect.pre(() => link.follow(source(), element));
  return {
    update(next) {
      binding = next;
      write();
    },
    destroy: () => link.release(element),
  };
}

/**
 * The `styles` action as an attachment, which can also be passed to a component. It does not run on a server either.
 * @example <div {@attach attachStyles(card, 'card', wide && 'card.size:l')}></div>
 */
export const attachStyles =
  <C = unknown>(...binding: TStylesBinding<C>): Attachment =>
  (element) => {
    const provider = getSource()();
    const link = createRootLink(attachRoot);
    styleBesideSpread(element, link, bindingAttrs(provider, binding));
    link.follow(provider, element);
    return () => {
      styleBesideSpread(element, link);
      // A change runs the attachment again at once, which then finds the root still styled.
      queueMicrotask(() => link.release());
    };
  };
