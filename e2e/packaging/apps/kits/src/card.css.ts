export const card = ({ select, theme }) => ({ [select('card')]: { top: theme.space(3) } });
