import { isDocumentWide } from '../compiler/hoist.ts';
import { fail } from '../diagnostics/fail.ts';
import { connect } from '../registry/connect.ts';
import type { TMirrorOptions } from '../registry/mirror.ts';
import { documentOf, isShadowRoot, type TTarget } from '../registry/options.ts';
import type { TRegistry } from '../registry/registry.ts';
import type { TTheming } from './theming.ts';

export interface TAttachments {
  attach(root: TTarget | Window): () => void;
  clear(): void;
}

function targetOf(root: TTarget | Window): TTarget {
  const target =
    typeof root !== 'object' || !root
      ? undefined
      : 'contentDocument' in root
        ? (root as HTMLIFrameElement).contentDocument
        : 'nodeType' in root
          ? root
          : root.document;
  return (
    target ??
    fail('attach() got nothing that it can style. Pass a shadow root, or a loaded iframe or window of this origin.')
  );
}

/** The further roots that a registry styles. `home` is the one that it styles already. */
export function createAttachments(
  registry: TRegistry,
  home: TTarget | undefined,
  options: TMirrorOptions,
  theming: TTheming,
): TAttachments {
  const attached = new Map<TTarget, { users: number; release(): void }>();

  const open = (target: TTarget): { users: number; release(): void } => {
    const page = documentOf(target);
    const isInShadow = isShadowRoot(target.getRootNode());
    const inheritsTheme = isInShadow && theming.share();
    const undos = [connect(registry, target, { ...options }), theming.follow(inheritsTheme ? page : target)];
    if (isInShadow && page !== (home && documentOf(home)) && !attached.has(page)) {
      const only = (rule: string): boolean => isDocumentWide(rule) || (inheritsTheme && theming.owns(rule));
      undos.push(connect(registry, page, { ...options, only }));
    }
    const onHide = (event: PageTransitionEvent): void => {
      if (!event.persisted) release();
    };
    const view = page.defaultView;
    const release = (): void => {
      attached.delete(target);
      view?.removeEventListener('pagehide', onHide);
      for (const undo of undos) undo();
    };
    view?.addEventListener('pagehide', onHide);
    return { users: 0, release };
  };

  return {
    attach(root) {
      const target = targetOf(root);
      if (target === home) return () => {};
      const attachment = attached.get(target) ?? open(target);
      attached.set(target, attachment);
      attachment.users++;
      let isUndone = false;
      return () => {
        if (!isUndone && !--attachment.users && attached.get(target) === attachment) attachment.release();
        isUndone = true;
      };
    },
    clear() {
      for (const { release } of attached.values()) release();
    },
  };
}
