import type { IStyleProvider, TStyleSheetMaker } from '@effcss/core';

// Modifiers at the top level belong to no node.
type Atoms = {
  row: '';
  p: 1 | 2 | 3;
  bg: 'pri' | 'sec' | 'suc';
};

const atoms: TStyleSheetMaker<Atoms> = ({ select, range, each, theme, palette }) => ({
  [select('row:')]: { display: 'flex', alignItems: 'start', gap: theme.space(1) },
  ...range(3, (n) => ({ [select(`p:${n}`)]: { padding: theme.space(n) } })),
  ...each(['pri', 'sec', 'suc'], (_, hue) => ({
    [select(`bg:${hue}`)]: { background: palette[hue].rich.m },
  })),
});

export default function view(provider: IStyleProvider): string {
  const [s] = provider.use(atoms);
  return `
    <div ${s.list('row:')}>
      <div ${s.list('p:1', 'bg:pri')}>One</div>
      <div ${s.list('p:2', 'bg:sec')}>Two</div>
      <div ${s.obj({ p: 3, bg: 'suc' })}>Three</div>
    </div>`;
}
