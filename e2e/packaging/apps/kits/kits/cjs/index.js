const { css } = require('@effcss/core/css');
const { useStyles } = require('@effcss/react');
const { createElement } = require('react');

const chip = ({ select, theme }) => ({ [select('chip')]: { top: theme.space(2) } });
const shifted = css({ left: 2 });

exports.Chip = ({ id }) => createElement('p', { id, className: `${useStyles(chip)('chip')} ${shifted}` });
