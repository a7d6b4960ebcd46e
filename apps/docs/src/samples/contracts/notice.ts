import {
  useStyleProvider,
  type TDetails,
  type TStyleSheetMaker,
} from '@effcss/core';

// #region contract
export type Notice = {
  /** A message to the reader. */
  notice: {
    /** How urgent it is. */
    tone: 'info' | 'warn';
    title: { muted: boolean };
    body: Record<string, never>;
  };
};
// #endregion

// #region maker
export const notice: TStyleSheetMaker<Notice> = ({ select }) => ({
  [select('notice')]: { display: 'grid', gap: 4 },
  [select('notice.tone:info')]: { color: 'teal' },
  [select('notice.tone:warn')]: { color: 'crimson' },
  [select('notice.title')]: { fontWeight: 700 },
  [select('notice.title.muted:')]: { opacity: 0.6 },
});
// #endregion

// #region use
const provider = useStyleProvider();

provider.cx(notice, 'notice.tone:warn'); // a class string
provider.dx(notice, { notice: { tone: 'warn' } }); // data attributes to spread

const [s] = provider.use(notice); // a resolver, in the provider's mode
s.list('notice.title', 'notice.title.muted:');
s.obj({ notice: { title: { muted: true } } });

// @ts-expect-error: there is no such tone
s.list('notice.tone:wran');
// #endregion

// #region props
export type NoticeProps = Pick<Notice['notice'], 'tone'>;

export const urgent: TDetails<Notice> = { notice: { tone: 'warn' } };
// #endregion
