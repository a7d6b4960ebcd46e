import { expectedStyles, type TVariant } from '../card.ts';

export function checkStyles(element: Element, expected: Record<string, string>, what: string): void {
  const style = getComputedStyle(element);
  for (const [name, value] of Object.entries(expected)) {
    const computed = style.getPropertyValue(name);
    if (computed !== value) throw new Error(`${name} of ${what} is ${computed}, not ${value}.`);
  }
}

/** Throws unless `element` computes the styles of card `n`. */
export const checkElement = (element: Element, n: number, variant: TVariant): void =>
  checkStyles(element, expectedStyles(n, variant), `card ${n}`);

/** Makes the browser calculate the styles of the whole page, but not its layout. */
export const calculateStyles = (root: Element): string => getComputedStyle(root.lastElementChild!).color;
