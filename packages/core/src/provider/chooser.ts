import { documentOf, isShadowRoot, type TTarget } from '../registry/options.ts';
import { choiceAttribute } from '../theme/attributes.ts';
import type { TChoice } from '../theme/types.ts';
import { applyChoice, loadChoice, readChoice, saveChoice } from './choice.ts';

/** Keeps the choice made in a browser, and shows it on every root that follows. */
export interface TChooser {
  /** Its theme may be one that is gone, or not added yet. */
  get(): TChoice;
  set(choice: TChoice): void;
  /** Also shows the choice on the root of `target`. Returns the undo. */
  follow(target: TTarget): () => void;
  clear(): void;
}

export interface TChooserOptions {
  pre: string;
  /** Where in `localStorage` the choice is saved, if it is. */
  storageKey?: string;
  /** What to show until a visitor chooses, where the CSS cannot have it built in. */
  preset?: TChoice;
  /** Called when another tab has changed the choice. */
  onChange(): void;
}

/** The element that a target's theme rules are set on. */
export function rootOf(target: TTarget): HTMLElement {
  const root = target.getRootNode();
  return isShadowRoot(root) ? (root.host as HTMLElement) : documentOf(target).documentElement;
}

export function createChooser(home: TTarget, { pre, storageKey, preset, onChange }: TChooserOptions): TChooser {
  const view = documentOf(home).defaultView;
  const roots = [rootOf(home)];
  const load = (): TChoice => (storageKey && view ? loadChoice(view, storageKey) : {});
  let observer: MutationObserver | undefined;
  let chosen: TChoice = {};

  // With no choice of ours, the attributes may be those of another provider.
  const show = (root: HTMLElement, choice = chosen): void => {
    if (!Object.keys(chosen).length) return;
    applyChoice(root, pre, choice);
    // A framework that renders `<html>` again removes the attributes that it does not know.
    observer ??= view ? new view.MutationObserver(restore) : undefined;
    observer?.observe(root, { attributeFilter: [choiceAttribute(pre, 'theme'), choiceAttribute(pre, 'scheme')] });
  };
  const restore = (): void => roots.forEach((root) => show(root, { ...chosen, ...readChoice(root, pre) }));
  const reset = (): void => {
    for (const root of roots) show(root, {});
    chosen = {};
  };

  const add = (choice: TChoice): void => {
    chosen = { ...chosen, ...choice };
    for (const root of roots) show(root);
  };
  add({ ...preset, ...readChoice(roots[0]!, pre), ...load() });

  const onStorage = ({ key }: StorageEvent): void => {
    if (key !== null && key !== storageKey) return;
    reset();
    add({ ...preset, ...load() });
    onChange();
  };
  if (storageKey) view?.addEventListener('storage', onStorage);

  return {
    get: () => chosen,
    set(choice) {
      add(choice);
      if (storageKey && view) saveChoice(view, storageKey, choice);
    },
    follow(target) {
      const root = rootOf(target);
      roots.push(root);
      show(root);
      return () => {
        roots.splice(roots.lastIndexOf(root), 1);
        if (!roots.includes(root)) show(root, {});
      };
    },
    clear() {
      view?.removeEventListener('storage', onStorage);
      reset();
      observer?.disconnect();
    },
  };
}
