import {
  attachRoot,
  bindingAttrs,
  createRootLink,
  styleBesideSpread,
  type TStylesBinding,
} from '@effcss/core/internal/adapter';
import { onCleanup, untrack, useContext } from 'solid-js';
import { ProviderContext } from './context.ts';
import { effect, renderEffect } from './versions.ts';

type TRef = (element: Element) => void;

function createRef(binding: () => TStylesBinding): TRef {
  const source = useContext(ProviderContext);
  let target: Element | undefined;
  let attributes: Record<string, string> | undefined;
  const write = (): void => target && styleBesideSpread(target, write, attributes);
  // The effect starts here because Solid 2 calls refs with no owner.
  renderEffect(
    () => bindingAttrs(source(), binding()),
    (next) => {
      attributes = next;
      write();
    },
  );

  const link = createRootLink(attachRoot);
  let isRendered = false;
  const follow = (): void => {
    if (isRendered && target) link.follow(untrack(source), target);
  };
  // An element is in its root only after rendering.
  effect(source, () => {
    isRendered = true;
    follow();
    return () => (isRendered = false);
  });
  onCleanup(() => link.release(target));

  return (element) => {
    target = element;
    write();
    // A ref that was made ahead of its element.
    if (isRendered) queueMicrotask(follow);
  };
}

/**
 * A ref that styles its element through data attributes, in a shadow root too, and leaves its classes alone.
 * Refs do not run on a server: use `useStyles` in markup that is rendered there.
 * @example <div ref={styles(() => [card, 'card', wide() && 'card.size:l'])} />
 */
export function styles<C = unknown>(binding: () => TStylesBinding<C>): TRef;
/**
 * The same as a Solid 1.9 directive, whose selectors TypeScript cannot check.
 * @example <div use:styles={[card, 'card', wide() && 'card.size:l']} />
 */
export function styles(element: Element, binding: () => TStylesBinding): void;
export function styles(first: Element | (() => TStylesBinding), binding?: () => TStylesBinding): TRef | void {
  return binding ? createRef(binding)(first as Element) : createRef(first as () => TStylesBinding);
}

declare module 'solid-js' {
  namespace JSX {
    interface Directives {
      styles: TStylesBinding;
    }
  }
}
