// The names that theme CSS reacts to. Stored pages and `appearanceScript` depend on them.

/** The attribute that holds one part of the choice, on the root element or a shadow host. */
export const choiceAttribute = (pre: string, part: 'theme' | 'scheme'): string => `data-${pre.toLowerCase()}-${part}`;

/** In the scheme attribute: follow the system, whatever the CSS was rendered with. */
export const SYSTEM = 'system';

export const OVERRIDE_TAG = 'effcss-override';

/** The key of the theme sheet. */
export const themeKey = (pre: string): string => `${pre}theme`;

/** The note of the theme sheet's entry. */
export const THEME_NOTE = 'theme';
