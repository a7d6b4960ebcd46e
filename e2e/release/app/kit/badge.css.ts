export const badge = ({ select }) => ({
  [select('badge')]: { top: 21 },
  [select('badge.size:l')]: { left: 22 },
});
