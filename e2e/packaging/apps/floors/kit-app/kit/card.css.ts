export const card = ({ select, theme }) => ({ [select('card')]: { left: theme.space(1) } });
