import { expectedStyles, type TVariant } from '../card.ts';

/** Throws unless `element` computes the styles of card `n`. */
export function checkElement(element: Element, n: number, variant: TVariant): void {
  const style = getComputedStyle(element);
  for (const [name, value] of Object.entries(expectedStyles(n, variant))) {
    const computed = style.getPropertyValue(name);
    if (computed !== value) throw new Error(`${name} of card ${n} is ${computed}, not ${value}.`);
  }
}

/** Makes the browser calculate the styles of the whole page, but not its layout. */
export const calculateStyles = (root: Element): string => getComputedStyle(root.lastElementChild!).color;
