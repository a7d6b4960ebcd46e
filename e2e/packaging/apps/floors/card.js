export const card = ({ select }) => ({ [select('card')]: { padding: 4 } });
