/** Stands for a call of `variable` that ran at build time. As a token, it is not mistaken for nested rules. */
export const extractedVariable = (text: string, name: string): string =>
  Object.defineProperties(Object(text), {
    name: { value: name },
    [Symbol.toPrimitive]: { value: () => text },
  }) as string;
