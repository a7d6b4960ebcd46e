export const frame = ({ select }) => ({ [select('frame')]: { margin: 6 } });
