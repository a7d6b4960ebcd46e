// How pre-rendered pages hold their CSS. Stored pages depend on it: see "Page format" in the architecture guide.

/** On our `<style>` and `<script>` tags; its value is the provider's prefix. */
export const OWNER_ATTRIBUTE = 'data-effcss';
/** On a server's `<style>`: `id` or `id:note` for each entry, between spaces. */
export const ENTRIES_ATTRIBUTE = 'data-entries';
/** Between the entries' texts. To CSS a form feed is a newline, so any that an entry has can be swapped for one. */
export const ENTRY_SEPARATOR = '\f';
/** The id and the note of the entry that states the order of layers. */
export const LAYERS_ID = 'layers';
