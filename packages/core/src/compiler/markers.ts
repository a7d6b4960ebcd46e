// A sheet's names depend on the hash of its CSS, so a maker writes these control characters where the names will go.

/** Stands on both sides of a scoped selector. */
export const SELECTOR_MARK = '\x01';
/** Stands between a sheet's rules: a scoped selector of nothing, which no value can hold. */
export const RULE_MARK = '\x01\x01';
/** Stands for the sheet's key. */
export const KEY_MARK = '\x02';
/** Stands for the provider's prefix. Only theme variables use it. */
export const PRE_MARK = '\x03';
