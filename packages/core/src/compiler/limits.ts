/** Past this, input is taken for a mistake and gets an error, where it would otherwise overflow the stack. */
export const MAX_DEPTH = 64;
