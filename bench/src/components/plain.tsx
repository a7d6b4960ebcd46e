import type { TDefine } from './component.ts';

const define: TDefine = (n) => {
  const base = `card-${n}`;
  const sizes = { s: `${base}-s`, m: `${base}-m`, l: `${base}-l` };
  const tones = { info: `${base}-info`, warn: `${base}-warn` };
  return ({ $size, $tone, children }) => <div className={`${base} ${sizes[$size]} ${tones[$tone]}`}>{children}</div>;
};
export default define;
