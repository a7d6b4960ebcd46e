import { documentOf, isShadowRoot, type TTarget } from '../registry/options.ts';
import { choiceAttribute } from '../theme/attributes.ts';
import type { TChoice } from '../theme/types.ts';
import { applyChoice, loadChoice, readChoice, saveChoice } from './choice.ts';

/** Keeps the choice made in a browser, and shows it on every root that follows. */
export interface TChooser {
  /** Its theme may be one that is gone, or not added yet. */
  get(): TChoice;
  set(choice: TChoice): void;
  /** Starts to save the choice under `key`, unless it is saved already. */
  persist(key: string): void;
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
  /** How many follow each target. Its root is looked up each time, since a router may replace `<html>`. */
  const targets = new Map([[home, 1]]);
  const load = (): TChoice => (storageKey && view ? loadChoice(view, storageKey) : {});
  let observer: MutationObserver | undefined;
  let chosen: TChoice = {};

  const show = (target: TTarget, choice = chosen): void => {
    const root = rootOf(target);
    // With no choice of ours, the attributes may be those of another provider.
    if (!root || !Object.keys(chosen).length) return;
    applyChoice(root, pre, choice);
    // A framework that renders `<html>` again removes the attributes that it does not know.
    observer ??= view ? new view.MutationObserver(restore) : undefined;
    observer?.observe(root, { attributeFilter: [choiceAttribute(pre, 'theme'), choiceAttribute(pre, 'scheme')] });
    observer?.observe(root.ownerDocument, { childList: true });
  };
  const restore = (): void => {
    for (const target of targets.keys()) {
      const root = rootOf(target);
      if (root) show(target, { ...chosen, ...readChoice(root, pre) });
    }
  };
  const reset = (): void => {
    for (const target of targets.keys()) show(target, {});
    chosen = {};
  };
  const add = (choice: TChoice): void => {
    chosen = { ...chosen, ...choice };
    for (const target of targets.keys()) show(target);
  };
  const onStorage = ({ key }: StorageEvent): void => {
    if (key !== null && key !== storageKey) return;
    reset();
    add({ ...preset, ...load() });
    onChange();
  };

  add({ ...preset, ...readChoice(rootOf(home), pre), ...load() });
  if (storageKey) view?.addEventListener('storage', onStorage);

  return {
    get: () => chosen,
    set(choice) {
      add(choice);
      if (storageKey && view) saveChoice(view, storageKey, choice);
    },
    persist(key) {
      if (storageKey) return;
      storageKey = key;
      // A choice that was made in the meantime is the newer one.
      if (view && Object.keys(chosen).length) saveChoice(view, key, chosen);
      add(load());
      view?.addEventListener('storage', onStorage);
    },
    follow(target) {
      targets.set(target, (targets.get(target) ?? 0) + 1);
      show(target);
      return () => {
        const others = targets.get(target)! - 1;
        if (others) return void targets.set(target, others);
        targets.delete(target);
        if (![...targets.keys()].some((other) => rootOf(other) === rootOf(target))) show(target, {});
      };
    },
    clear() {
      view?.removeEventListener('storage', onStorage);
      reset();
      observer?.disconnect();
    },
  };
}
