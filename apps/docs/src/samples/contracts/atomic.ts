import { useStyleProvider, type TStyleSheetMaker } from '@effcss/core';

// #region atomic
type Atoms = {
  gap: 1 | 2 | 3;
  w: '1/2' | 'full';
  hidden: boolean;
};

const atoms: TStyleSheetMaker<Atoms> = ({ select, range, each }) => ({
  ...range(3, (n) => ({ [select(`gap:${n}`)]: { gap: n * 4 } })),
  ...each({ '1/2': '50%', full: '100%' }, (name, width) => ({
    [select(`w:${name}`)]: { width },
  })),
  [select('hidden:')]: { display: 'none' },
});

const { cx } = useStyleProvider();

cx(atoms, 'gap:2', 'w:1/2');
cx(atoms, { gap: 2, w: '1/2', hidden: false });
// #endregion
