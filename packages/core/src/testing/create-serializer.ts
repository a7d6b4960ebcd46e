import { OWNER_ATTRIBUTE } from '../registry/format.ts';
import { isShadowRoot } from '../registry/options.ts';
import { createRenamer, type TRenamer } from './create-renamer.ts';
import { COMPONENT_CLASS, namesIn, styleClassesOf } from './names.ts';
import { printRules } from './print-rules.ts';
import { readPage } from './read-page.ts';

export interface TSerializerOptions {
  /**
   * Gives the stable name for a class of Emotion's API, or for the prefix and hash of a sheet's key. Each kind has its own count.
   * @default `emotion-0` for the first class, `sheet-0` for the first key
   */
  classNameReplacer?: (className: string, index: number) => string;
  /**
   * Prints the rules above the markup.
   * @default true
   */
  includeStyles?: boolean;
  /**
   * With `false` the serializer leaves DOM elements alone, and so does nothing.
   * @default true
   */
  DOMElements?: boolean;
}

/** A snapshot serializer, in the shape that Jest and Vitest share. */
interface TSerializer {
  test(value: unknown): boolean;
  serialize<Config extends { indent: string }, Refs>(
    value: unknown,
    config: Config,
    indentation: string,
    depth: number,
    refs: Refs,
    printer: (value: unknown, config: Config, indentation: string, depth: number, refs: Refs) => string,
  ): string;
}

const isElement = (node: Node): node is Element => node.nodeType === 1;
const isOurTag = (node: Node): boolean => isElement(node) && node.hasAttribute(OWNER_ATTRIBUTE);

/** The nodes that are printed in place of the real ones. */
const copies = /* @__PURE__ */ new WeakSet<Node>();

function elementsIn(node: Node, withShadows: boolean): Element[] {
  const shadow = withShadows && isElement(node) && node.shadowRoot;
  const inner = [...(shadow ? [shadow] : []), ...node.childNodes].flatMap((child) => elementsIn(child, withShadows));
  return isElement(node) ? [node, ...inner] : inner;
}

/**
 * A copy with stable names and without our tags. The printer sorts attributes, so they must be renamed before it runs.
 * It is made in a document with no window, where no custom element runs and no image loads.
 */
function copyTree(root: Node, rename: TRenamer, hidden: ReadonlySet<string>): Node {
  const inert = root.ownerDocument!.implementation.createHTMLDocument('');

  const copyAttributes = (from: Element, to: Element): void => {
    for (const { name, value } of from.attributes) {
      const words =
        name === 'class'
          ? value
              .split(' ')
              .filter((word) => !hidden.has(word))
              .join(' ')
          : value;
      const [newName, newValue] = rename.attribute(name, words);
      if (newName !== name) to.removeAttribute(name);
      if (newName !== name || newValue !== value) to.setAttribute(newName, newValue);
    }
  };

  const copyChildren = (from: Node, to: Node): Node => {
    for (const child of from.childNodes) if (!isOurTag(child)) to.appendChild(copy(child));
    return to;
  };

  const copy = (node: Node): Node => {
    if (isShadowRoot(node)) return copyChildren(node, inert.createDocumentFragment());
    const twin = inert.importNode(node, false);
    copies.add(twin);
    if (!isElement(node) || !isElement(twin)) return twin;
    if (isOurTag(node)) {
      for (const name of twin.getAttributeNames()) if (name !== OWNER_ATTRIBUTE) twin.removeAttribute(name);
      return twin;
    }
    copyAttributes(node, twin);
    if (node.shadowRoot) {
      twin.shadowRoot?.replaceChildren();
      copyChildren(node.shadowRoot, twin.shadowRoot ?? twin.attachShadow({ mode: 'open' }));
    }
    return copyChildren(node, twin);
  };

  return copy(root);
}

/**
 * A snapshot serializer for DOM elements. It prints their rules, and replaces generated names with stable ones.
 * @example expect.addSnapshotSerializer(createSerializer());
 */
export function createSerializer({
  classNameReplacer,
  includeStyles = true,
  DOMElements = true,
}: TSerializerOptions = {}): TSerializer {
  return {
    test(value) {
      const node = value as Node | null | undefined;
      return (
        DOMElements &&
        typeof node?.getRootNode === 'function' &&
        (isElement(node) || isShadowRoot(node)) &&
        !copies.has(node)
      );
    },
    serialize(value, config, indentation, depth, refs, printer) {
      const root = value as Node;
      // Vitest prints what is inside shadow roots, and Jest does not.
      const elements = elementsIn(root, 'printShadowRoot' in config && !!config.printShadowRoot);
      const page = readPage([root, ...elements]);
      const rules = printRules(page, elements, config.indent);

      // Every styled component has a class to select it by. It shows only where a rule does that.
      const isComponent = (name: string): boolean => COMPONENT_CLASS.test(name) && !page.styles.has(name);
      const selected = new Set(namesIn(page, rules).filter(isComponent));
      const carried = elements.flatMap((each) => styleClassesOf(page, each)).filter(isComponent);
      const hidden = new Set(carried.filter((name) => !selected.has(name)));

      const rename = createRenamer(page, selected, classNameReplacer);
      const markup = printer(copyTree(root, rename, hidden), config, indentation, depth, refs);
      return includeStyles && rules ? `${rename.text(rules)}\n\n${markup}` : markup;
    },
  };
}
