/** The boolean or number that a variant's key spells, or else the key. */
export const spell = (key: string): unknown => key === 'true' || (key !== 'false' && (`${+key}` === key ? +key : key));
