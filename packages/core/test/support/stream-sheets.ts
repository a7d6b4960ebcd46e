export const BOXES = 8;

const boxes = Array.from({ length: BOXES }, (_, index) => ({ select }) => ({
  [select('box')]: { top: index + 1, '::after': { content: `"é${index}"` } },
}));

/** Sheets that all set the same property, so that an element with two shows their order. */
export const boxOf = (index) => boxes[index];

export const themed = ({ select, theme }) => ({ [select('box')]: { left: theme.space(1) } });
