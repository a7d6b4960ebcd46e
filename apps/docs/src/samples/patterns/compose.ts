import {
  useStyleProvider,
  type TRules,
  type TStyleSheetMaker,
} from '@effcss/core';

// #region mixin
const truncate: TRules = {
  overflow: 'hidden',
  textOverflow: 'ellipsis',
  whiteSpace: 'nowrap',
};

type Button = { button: { wide: boolean } };

const button: TStyleSheetMaker<Button> = ({ select }) => ({
  [select('button')]: { ...truncate, padding: 8 },
  [select('button.wide:')]: { width: '100%' },
});
// #endregion

// #region extend
type DangerButton = Button & { button: { confirming: boolean } };

export const dangerButton: TStyleSheetMaker<DangerButton> = (utils) =>
  utils.merge(button(utils), {
    [utils.select('button')]: { color: 'crimson' },
    [utils.select('button.confirming:')]: { outline: '2px solid' },
  });
// #endregion

// #region ref
type Toolbar = { toolbar: Record<string, never> };

const toolbar: TStyleSheetMaker<Toolbar> = ({ select, ref }) => ({
  [select('toolbar')]: {
    display: 'flex',
    [ref(button, 'button')]: { padding: 4 },
  },
});
// #endregion

// #region join
const { cx, dx } = useStyleProvider();

cx.join(
  cx(toolbar, 'toolbar'),
  cx(button, 'button.wide:'),
  'from-elsewhere',
);
dx.join(dx(toolbar, 'toolbar'), dx(button, 'button.wide:'));
// #endregion
