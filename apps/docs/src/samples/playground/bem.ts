import type { IStyleProvider, TStyleSheetMaker } from '@effcss/core';

// Block, element, modifier. '' is the block itself.
type Menu = {
  menu: {
    '': { rounded: '' };
    item: { current: '' };
  };
};

const menu: TStyleSheetMaker<Menu> = ({ bem, theme, palette }) => ({
  [bem('menu')]: { display: 'flex', overflow: 'hidden', background: palette.l },
  [bem('menu..rounded')]: { borderRadius: theme.radius(1) },
  [bem('menu.item')]: {
    padding: theme.space(1),
    ':hover': { background: palette.m },
  },
  [bem('menu.item.current')]: { background: palette.s, fontWeight: 700 },
});

export default function view(provider: IStyleProvider): string {
  const [s] = provider.use(menu);
  return `
    <div ${s('menu..rounded')}>
      <span ${s('menu.item.current')}>Inbox</span>
      <span ${s({ menu: { item: {} } })}>Drafts</span>
      <span ${s().b('menu').e('item').$}>Sent</span>
    </div>`;
}
