import type { IStyleProvider, TStyleSheetMaker } from '@effcss/core';

// The contract. Add a tone, and the editor offers it below.
type Notice = {
  notice: {
    tone: 'info' | 'warn';
    title: Record<string, never>;
  };
};

// The maker. Ctrl+Space lists paths, properties and utilities.
const notice: TStyleSheetMaker<Notice> = ({ select, theme, palette }) => ({
  [select('notice')]: {
    marginBlock: theme.space(1),
    padding: theme.space(1.5),
    borderRadius: theme.radius(1),
    borderLeft: '4px solid',
  },
  [select('notice.tone:info')]: {
    background: palette.l,
    color: palette.fg.s,
  },
  [select('notice.tone:warn')]: {
    background: palette.war.l,
    color: palette.war.fg.s,
  },
  [select('notice.title')]: { display: 'block', fontWeight: 700 },
});

// The preview shows the HTML that this returns.
export default function view(provider: IStyleProvider): string {
  const [s] = provider.use(notice);
  return `
    <div ${s.list('notice.tone:info')}>
      <b ${s.list('notice.title')}>Saved</b> Your changes are live.
    </div>
    <div ${s.obj({ notice: { tone: 'warn' } })}>
      <b ${s.list('notice.title')}>Almost full</b> 2 GB are left.
    </div>`;
}
