/** The boolean or number that a variant's key spells, or else the key. */
export const spell = (key: string): unknown => [true, false, +key].find((each) => `${each}` === key) ?? key;
