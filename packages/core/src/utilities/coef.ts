import type { TToken } from '../compiler/types.ts';
import { createToken, recordOf } from './create-token.ts';
import { variable } from './theme.ts';

const STEPS = ['min', 'xxs', 'xs', 's', 'm', 'l', 'xl', 'xxl', 'max'];

/** For each record, the indexes of its steps. */
const RECORDS: Record<string, string> = {
  short: '345',
  base: '23456',
  long: '1234567',
  full: '012345678',
  main: '048',
  sparse: '02468',
};

export function createCoef(centre = 8): TToken {
  const read = (step: string): string => variable(`coef-${centre + STEPS.indexOf(step) - 4}`);
  return createToken(read('m'), {}, (key) => {
    if (STEPS.includes(key)) return read(key);
    const moved = STEPS.findIndex((step) => key === `$${step}`);
    if (moved > 0 && moved < 8) return createCoef(moved * 4);
    return (
      RECORDS[key] &&
      recordOf(
        STEPS.filter((_, index) => RECORDS[key]!.includes(`${index}`)),
        read,
      )
    );
  });
}
