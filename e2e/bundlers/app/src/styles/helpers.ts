const STEP = 4;

export const WIDE = '@media (min-width: 800px)';

export const space = (steps: number): string => `${steps * STEP}px`;
