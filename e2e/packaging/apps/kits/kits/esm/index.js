import { css } from '@effcss/core/css';
import { useStyles } from '@effcss/react';
import { createElement } from 'react';

const badge = ({ select, theme }) => ({ [select('badge')]: { top: theme.space(1) } });
const shifted = css({ left: 1 });

export const Badge = ({ id }) => createElement('p', { id, className: `${useStyles(badge)('badge')} ${shifted}` });
