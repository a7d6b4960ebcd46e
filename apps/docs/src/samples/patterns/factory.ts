import { useStyleProvider, type TStyleSheetMaker } from '@effcss/core';

// #region factory
type Grid = { grid: Record<string, never> };

const gridOf =
  (columns: number): TStyleSheetMaker<Grid> =>
  ({ select }) => ({
    [select('grid')]: {
      display: 'grid',
      gridTemplateColumns: `repeat(${columns}, 1fr)`,
    },
  });

export const halves = gridOf(2);
export const thirds = gridOf(3);
// #endregion

const provider = useStyleProvider();

// #region remake
const [before] = provider.use(halves);
const after = provider.remake(gridOf(4), halves);

// Elements that have these names now show four columns.
console.assert(before.list('grid').$ === after.list('grid').$);
// #endregion

// #region switch
provider.use(thirds);
provider.off(thirds);
provider.status(thirds); // false
provider.on(thirds);
// #endregion
