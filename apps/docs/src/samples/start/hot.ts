import { useStyleProvider, type TStyleSheetMaker } from '@effcss/core';

export const page: TStyleSheetMaker = () => ({ body: { margin: 0 } });

import.meta.hot?.accept((next) => {
  useStyleProvider().remake(next?.page, page);
});
