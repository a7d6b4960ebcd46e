import { acrossCopies } from './across-copies.ts';
import { styleElement } from './style-element.ts';

type TWrite = (writer: unknown, attributes?: Record<string, string>) => void;

function createWrite(element: Element): TWrite {
  /** By attribute that we write: what the framework last set it to. */
  const spread = new Map<string, string | null>();

  const takeIn = (records: MutationRecord[]): void => {
    for (const { attributeName } of records) spread.set(attributeName!, element.getAttribute(attributeName!));
    const present = [...spread].filter((entry): entry is [string, string] => entry[1] !== null);
    styleElement(element, spread, Object.fromEntries(present));
  };
  // Each `takeRecords` after a write drops our own changes, which leaves the framework's.
  const observer = new MutationObserver((records) => {
    takeIn(records);
    observer.takeRecords();
  });

  return (writer, attributes) => {
    for (const name in attributes) {
      if (spread.has(name)) continue;
      spread.set(name, element.getAttribute(name));
      observer.observe(element, { attributeFilter: [...spread.keys()] });
    }
    takeIn(observer.takeRecords());
    styleElement(element, writer, attributes);
    observer.takeRecords();
  };
}

/**
 * As `styleElement`, for frameworks that do not say what they spread on an element, nor when. Words that they put in
 * one of our attributes are kept, and ours are put back before the next paint.
 */
export const styleBesideSpread = (element: Element, writer: unknown, attributes?: Record<string, string>): void =>
  acrossCopies('effcss.spread.v1', element, () => createWrite(element))(writer, attributes);
