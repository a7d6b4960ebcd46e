// Keeps the choice made in a browser, and shows it on every root that follows.
import { documentOf, isShadowRoot, type TTarget } from '../registry/options.ts';
import { choiceAttribute } from './attributes.ts';
import { applyChoice, loadChoice, readChoice, saveChoice, storageKeyOf } from './choice.ts';
import type { TChoice } from './types.ts';

export interface TChooser {
  readonly pre: string;
  readonly view: (Window & typeof globalThis) | null;
  /** How many follow each target. Its root is looked up each time, since a router may replace `<html>`. */
  readonly targets: Map<TTarget, number>;
  readonly onStorage: (event: StorageEvent) => void;
  /** Its theme may be one that is gone, or not added yet. */
  chosen: TChoice;
  /** A stream may bring the `persist` option after the visitor has chosen. */
  unsaved?: TChoice;
  storageKey?: string;
  observer?: MutationObserver;
}

/** The element that a target's theme rules are set on. */
export function rootOf(target: TTarget): HTMLElement {
  const root = target.getRootNode();
  return isShadowRoot(root) ? (root.host as HTMLElement) : documentOf(target).documentElement;
}

function show(chooser: TChooser, root: HTMLElement | undefined, choice: TChoice): void {
  const { pre, view, chosen } = chooser;
  // With no choice of ours, the attributes may be those of another provider.
  if (!root || !Object.keys(chosen).length) return;
  applyChoice(root, pre, choice);
  if (!view) return;
  // A framework that renders `<html>` again removes the attributes that it does not know.
  const observer = (chooser.observer ??= new view.MutationObserver(() => restore(chooser)));
  observer.observe(root, { attributeFilter: [choiceAttribute(pre, 'theme'), choiceAttribute(pre, 'scheme')] });
  observer.observe(root.ownerDocument, { childList: true });
}

const rootsOf = ({ targets }: TChooser): HTMLElement[] => Array.from(targets.keys(), rootOf).filter(Boolean);

function restore(chooser: TChooser): void {
  for (const root of rootsOf(chooser)) show(chooser, root, { ...chooser.chosen, ...readChoice(root, chooser.pre) });
}

function reset(chooser: TChooser): void {
  for (const root of rootsOf(chooser)) show(chooser, root, {});
  chooser.chosen = {};
}

export function addChoice(chooser: TChooser, choice: TChoice): void {
  chooser.chosen = { ...chooser.chosen, ...choice };
  for (const root of rootsOf(chooser)) show(chooser, root, chooser.chosen);
}

/**
 * `preset` is what to show until a visitor chooses, where the CSS cannot have it built in.
 * `onChange` is called when another tab has changed the choice.
 */
export function createChooser(home: TTarget, pre: string, preset: TChoice | undefined, onChange: () => void): TChooser {
  const view = documentOf(home).defaultView;
  const chooser: TChooser = {
    pre,
    view,
    targets: new Map([[home, 1]]),
    chosen: {},
    onStorage({ key }) {
      if (key !== null && key !== chooser.storageKey) return;
      reset(chooser);
      addChoice(chooser, { ...preset, ...loadChoice(view!, chooser.storageKey!) });
      onChange();
    },
  };
  addChoice(chooser, { ...preset, ...readChoice(rootOf(home), pre) });
  return chooser;
}

export function setChoice(chooser: TChooser, choice: TChoice): void {
  addChoice(chooser, choice);
  if (chooser.storageKey) saveChoice(chooser.view!, chooser.storageKey, choice);
  else chooser.unsaved = { ...chooser.unsaved, ...choice };
}

/** Starts to save the choice as the `persist` option says, unless it is saved already. */
export function persistChoice(chooser: TChooser, option: boolean | string | undefined): void {
  const { pre, view, unsaved } = chooser;
  if (chooser.storageKey || !option || !view) return;
  const key = (chooser.storageKey = storageKeyOf(pre, option));
  if (unsaved) saveChoice(view, key, unsaved);
  addChoice(chooser, loadChoice(view, key));
  view.addEventListener('storage', chooser.onStorage);
}

/** Also shows the choice on the root of `target`. Returns the undo. */
export function followChoice(chooser: TChooser, target: TTarget): () => void {
  const { targets } = chooser;
  targets.set(target, (targets.get(target) ?? 0) + 1);
  show(chooser, rootOf(target), chooser.chosen);
  return () => {
    const others = targets.get(target)! - 1;
    if (others) return void targets.set(target, others);
    targets.delete(target);
    if (!rootsOf(chooser).includes(rootOf(target))) show(chooser, rootOf(target), {});
  };
}

export function closeChooser(chooser: TChooser): void {
  chooser.view?.removeEventListener('storage', chooser.onStorage);
  reset(chooser);
  chooser.observer?.disconnect();
}
