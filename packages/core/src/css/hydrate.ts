import { ENTRY_SEPARATOR, OWNER_ATTRIBUTE } from '../registry/format.ts';
import { EMOTION_ATTRIBUTE, relabel } from './emotion-tags.ts';
import type { TRegistryScope } from './scope.ts';

/** Takes over the tag that holds `ids`, where the server wrote it with no `data-emotion`. */
export function hydrateScope({ registry: { home }, key }: TRegistryScope, ids: readonly string[]): void {
  if (!home) return;
  const labels = ids.join(' ');
  const classes = ids.filter((id) => id.startsWith(`${key}-`));
  const holdsIds = (tag: Element): boolean =>
    tag.getAttribute(`${EMOTION_ATTRIBUTE}-${key}`) === labels ||
    (classes.length > 0 &&
      tag.textContent.split(ENTRY_SEPARATOR).length === ids.length &&
      classes.some((id) => tag.textContent.includes(`.${id}`)));
  const tag = [...home.target.querySelectorAll(`style:not([${OWNER_ATTRIBUTE}])`)].find(holdsIds);
  if (!tag || !labels) return;
  relabel(tag, key, home.options.owner!, labels);
  home.readTags!();
}
