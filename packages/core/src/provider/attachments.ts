import { fail } from '../diagnostics/fail.ts';
import { connect, copyImports, copySome, undoAll } from '../registry/connect.ts';
import { rulesOf } from '../registry/entry.ts';
import { documentWidePart, type TPick } from '../registry/filter.ts';
import { documentOf, findNonce, isShadowRoot, type TMirrorOptions, type TTarget } from '../registry/options.ts';
import type { TRegistry } from '../registry/registry.ts';
import { createSharedSheets, type TSharedSheets } from '../registry/shared-sheets.ts';
import { themeKey } from '../theme/attributes.ts';
import type { TTheming } from './theming.ts';

export interface TAttachments {
  attach(root: TTarget | Window): () => void;
  clear(): void;
}

/** What the roots attached in one document have in common. */
interface TAttachedPage {
  options: TMirrorOptions;
  roots: Map<TTarget, { users: number; release(): void }>;
  sheets?: TSharedSheets;
  /** Stops the copying of rules that the document must register for its shadow roots. */
  stopCopying?: () => void;
  onHide(event: PageTransitionEvent): void;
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
  given: TMirrorOptions,
  theming: TTheming,
): TAttachments {
  const pages = new Map<Document, TAttachedPage>();
  const homePage = home && documentOf(home);

  const openPage = (page: Document): TAttachedPage => {
    // A blank frame or popup has no nonce of its own, and is under the policy of the page that made it.
    const nonce = given.nonce ?? findNonce(page) ?? (homePage && findNonce(homePage));
    const attached: TAttachedPage = {
      options: { ...given, nonce },
      roots: new Map(),
      onHide(event) {
        if (!event.persisted) for (const { release } of attached.roots.values()) release();
      },
    };
    page.defaultView?.addEventListener('pagehide', attached.onHide);
    pages.set(page, attached);
    return attached;
  };

  const closePage = (page: Document, { onHide, sheets, stopCopying }: TAttachedPage): void => {
    pages.delete(page);
    page.defaultView?.removeEventListener('pagehide', onHide);
    sheets?.close();
    stopCopying?.();
  };

  const styleRoot = (target: TTarget, page: Document, attached: TAttachedPage): (() => void) => {
    const { options, roots } = attached;
    const isInShadow = isShadowRoot(target.getRootNode());
    const inheritsTheme = isInShadow && theming.share();
    const undos = [theming.follow(inheritsTheme ? page : target)];
    const canAdopt = isShadowRoot(target) && target.adoptedStyleSheets && page.defaultView;
    if (canAdopt && (options.insert ?? 'adopted') === 'adopted') {
      attached.sheets ??= createSharedSheets(registry, page, options.prepend);
      undos.push(attached.sheets.add(target), copyImports(registry, target, options));
    } else undos.push(connect(registry, target, options));
    if (isInShadow && page !== homePage && !roots.has(page)) {
      const pick: TPick = (entry) =>
        inheritsTheme && entry.id === themeKey(options.owner!) ? rulesOf(entry) : documentWidePart(entry);
      attached.stopCopying ??= copySome(registry, page, options, pick);
    }
    return undoAll(undos);
  };

  return {
    attach(root) {
      const target = targetOf(root);
      if (target === home) return () => {};
      const page = documentOf(target);
      const attached = pages.get(page) ?? openPage(page);
      const { roots } = attached;
      if (!roots.has(target)) {
        const undo = styleRoot(target, page, attached);
        const release = (): void => {
          roots.delete(target);
          undo();
          if (!roots.size) closePage(page, attached);
        };
        roots.set(target, { users: 0, release });
      }
      const attachment = roots.get(target)!;
      attachment.users++;
      let isUndone = false;
      return () => {
        if (!isUndone && !--attachment.users && roots.get(target) === attachment) attachment.release();
        isUndone = true;
      };
    },
    clear() {
      for (const { roots } of pages.values()) for (const { release } of roots.values()) release();
    },
  };
}
