// Emotion's server recipes write `<style data-emotion="key id id">` by hand. Ours differ from our own tags only in that.
import { ENTRIES_ATTRIBUTE, OWNER_ATTRIBUTE } from '../registry/format.ts';
import type { TRegistry } from '../registry/registry.ts';

export const EMOTION_ATTRIBUTE = 'data-emotion';

/** Matches the attribute when the ids are ours: Emotion's own have shorter hashes, and neither a prefix nor a note. */
export const ourTagPattern = (key: string): RegExp =>
  RegExp(`^${key}(-global)? ((${key}|css|global|animation)-\\w{10}|\\S+:)`);

/** Gives a tag the attributes of our page format, and hides it from Emotion. */
export function relabel(tag: Element, key: string, owner: string, labels: string): void {
  tag.setAttribute(EMOTION_ATTRIBUTE, key);
  tag.setAttribute(OWNER_ATTRIBUTE, owner);
  tag.setAttribute(ENTRIES_ATTRIBUTE, labels);
  // Emotion has seen this one. It may insert its own before it, and would throw if it had left the page.
  if (tag.hasAttribute('data-s')) tag.remove = () => tag.replaceChildren();
}

/** Relabels the tags in `root` that our server made for the cache `key`, and gives them. */
export function relabelAll(root: ParentNode, key: string, owner: string): Element[] {
  const ours: Element[] = [];
  for (const tag of root.querySelectorAll(`style[${EMOTION_ATTRIBUTE}]`)) {
    const value = tag.getAttribute(EMOTION_ATTRIBUTE)!;
    if (!ourTagPattern(key).test(value)) continue;
    relabel(tag, key, owner, value.slice(value.indexOf(' ') + 1));
    ours.push(tag);
  }
  return ours;
}

/** Takes those tags into a registry that is on a page already. */
export function takeEmotionTags({ home }: TRegistry, key: string): void {
  if (home && relabelAll(home.target, key, home.options.owner!)[0]) home.readTags!();
}
