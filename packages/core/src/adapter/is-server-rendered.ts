import { ENTRIES_ATTRIBUTE, OWNER_ATTRIBUTE } from '../registry/format.ts';
import { pageDocument } from '../registry/shared-registry.ts';

/** Whether the page has tags from a server's provider. */
export const isServerRendered = (): boolean =>
  !!pageDocument()?.querySelector(`[${OWNER_ATTRIBUTE}]:is(script,[${ENTRIES_ATTRIBUTE}])`);
