import { fail } from '../diagnostics/fail.ts';
import { stateOf, type THost } from '../host/host.ts';
import { settingsOf } from '../host/settings.ts';
import { connect, copyImports, copySome } from '../registry/connect.ts';
import { rulesOf } from '../registry/entry.ts';
import { documentWidePart, type TPick } from '../registry/filter.ts';
import { documentOf, findNonce, isShadowRoot, type TMirrorOptions, type TTarget } from '../registry/options.ts';
import { createSharedSheets, type TSharedSheets } from '../registry/shared-sheets.ts';
import { THEME_NOTE } from '../theme/attributes.ts';
import { followChoice } from '../theme/chooser.ts';
import { defineOverride } from '../theme/override-element.ts';
import { shareTheme, themingOf } from '../theme/theme-sheet.ts';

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

const pagesOf = (host: THost): Map<Document, TAttachedPage> => stateOf(host, 'attached', () => new Map());

function openPage(host: THost, page: Document): TAttachedPage {
  const { pre, target: home } = settingsOf(host);
  // A blank frame or popup has no nonce of its own, and is under the policy of the page that made it.
  const nonce = host.options.nonce ?? findNonce(page) ?? (home && findNonce(documentOf(home)));
  const attached: TAttachedPage = {
    options: { ...host.options, nonce, owner: pre },
    roots: new Map(),
    onHide(event) {
      if (!event.persisted) for (const { release } of attached.roots.values()) release();
    },
  };
  page.defaultView?.addEventListener('pagehide', attached.onHide);
  pagesOf(host).set(page, attached);
  return attached;
}

function openRoot(host: THost, target: TTarget, attached: TAttachedPage): () => void {
  const { registry } = host;
  const { options, roots } = attached;
  const { pre, target: home } = settingsOf(host);
  const page = documentOf(target);
  const isInShadow = isShadowRoot(target.getRootNode());
  const inheritsTheme = isInShadow && shareTheme(host);
  const { chooser } = themingOf(host);
  const undos = [chooser && followChoice(chooser, inheritsTheme ? page : target)];
  defineOverride(page, pre);
  if (
    isShadowRoot(target) &&
    target.adoptedStyleSheets &&
    page.defaultView &&
    (options.insert ?? 'adopted') === 'adopted'
  ) {
    attached.sheets ??= createSharedSheets(registry, page, options.prepend);
    undos.push(attached.sheets.add(target), copyImports(registry, target, options));
  } else undos.push(connect(registry, target, options));
  if (isInShadow && page !== (home && documentOf(home)) && !roots.has(page)) {
    const pick: TPick = (entry) =>
      inheritsTheme && entry.note === THEME_NOTE ? rulesOf(entry) : documentWidePart(entry);
    attached.stopCopying ??= copySome(registry, page, options, pick);
  }
  return () => {
    roots.delete(target);
    for (const undo of undos) undo?.();
    if (roots.size) return;
    pagesOf(host).delete(page);
    page.defaultView?.removeEventListener('pagehide', attached.onHide);
    attached.sheets?.close();
    attached.stopCopying?.();
  };
}

/** Keeps a further root styled by a host. Returns the undo. */
export function attach(host: THost, root: TTarget | Window): () => void {
  const target = targetOf(root);
  if (target === settingsOf(host).target) return () => {};
  const attached = pagesOf(host).get(documentOf(target)) ?? openPage(host, documentOf(target));
  const { roots } = attached;
  const attachment = roots.get(target) ?? { users: 0, release: openRoot(host, target, attached) };
  roots.set(target, attachment);
  attachment.users++;
  let isUndone = false;
  return () => {
    if (!isUndone && !--attachment.users && roots.get(target) === attachment) attachment.release();
    isUndone = true;
  };
}

export function detachAll(host: THost): void {
  for (const { roots } of pagesOf(host).values()) for (const { release } of roots.values()) release();
}
