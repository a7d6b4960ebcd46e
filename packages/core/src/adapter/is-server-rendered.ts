import { pageDocument } from '../host/page-host.ts';
import { ENTRIES_ATTRIBUTE, OWNER_ATTRIBUTE } from '../registry/format.ts';

/** Whether the page has tags from a server's provider. */
export const isServerRendered = (): boolean =>
  !!pageDocument()?.querySelector(`[${OWNER_ATTRIBUTE}]:is(script,[${ENTRIES_ATTRIBUTE}])`);
