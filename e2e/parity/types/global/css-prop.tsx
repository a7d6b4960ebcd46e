import { useTheme } from '@effcss/react';

export const plain = <p css={{ top: 0 }} />;
// @ts-expect-error -- not a value of the property
export const wrong = <p css={{ position: 'nowhere' }} />;
// @ts-expect-error -- the theme is empty until it is extended
export const accent = useTheme().accent;
