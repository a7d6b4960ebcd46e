import { documentOf, isShadowRoot, type TTarget } from '../registry/options.ts';
import { choiceAttribute } from './attributes.ts';
import type { TChoice } from './types.ts';
import { applyChoice, loadChoice, readChoice, saveChoice, storageKeyOf } from './choice.ts';

/** Keeps the choice made in a browser, and shows it on every root that follows. */
export interface TChooser {
  /** Its theme may be one that is gone, or not added yet. */
  get(): TChoice;
  set(choice: TChoice): void;
  /** Starts to save the choice as the `persist` option says, unless it is saved already. */
  persist(option: boolean | string | undefined): void;
  /** Also shows the choice on the root of `target`. Returns the undo. */
  follow(target: TTarget): () => void;
  clear(): void;
}

/** The element that a target's theme rules are set on. */
export function rootOf(target: TTarget): HTMLElement {
  const root = target.getRootNode();
  return isShadowRoot(root) ? (root.host as HTMLElement) : documentOf(target).documentElement;
}

/**
 * `preset` is what to show until a visitor chooses, where the CSS cannot have it built in.
 * `onChange` is called when another tab has changed the choice.
 */
export function createChooser(home: TTarget, pre: string, preset: TChoice | undefined, onChange: () => void): TChooser {
  const view = documentOf(home).defaultView;
  /** How many follow each target. Its root is looked up each time, since a router may replace `<html>`. */
  const targets = new Map([[home, 1]]);
  const load = (): TChoice => (storageKey && view ? loadChoice(view, storageKey) : {});
  let storageKey: string | undefined;
  let observer: MutationObserver | undefined;
  let chosen: TChoice = {};
  /** A stream may bring the `persist` option after the visitor has chosen. */
  let unsaved: TChoice | undefined;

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

  add({ ...preset, ...readChoice(rootOf(home), pre) });

  return {
    get: () => chosen,
    set(choice) {
      add(choice);
      if (storageKey && view) saveChoice(view, storageKey, choice);
      else unsaved = { ...unsaved, ...choice };
    },
    persist(option) {
      if (storageKey || !option) return;
      storageKey = storageKeyOf(pre, option);
      if (unsaved && view) saveChoice(view, storageKey, unsaved);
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
