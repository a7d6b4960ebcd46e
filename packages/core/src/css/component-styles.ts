import { createMemoTree, descend, descendFlat } from '../compiler/memo-tree.ts';
import { isStyle, toStyle, type TStyle } from './style.ts';
import { fillTemplate, templateOf } from './template.ts';
import type { SerializedStyles } from './types.ts';
import { write, type TWriter } from './write.ts';

/** The styles of a component, with all that does not depend on props worked out once. */
export interface TComponentStyles {
  /** The style with every function left out. */
  fixed: TStyle;
  /** True when some part is a function of the props. */
  needsProps: boolean;
  /** The style for these props, with `merged` after it. */
  styleFor(find: TWriter['find'], props: unknown, merged: readonly SerializedStyles[]): TStyle;
}

/** A part of a style that depends on props, and the place of its text. */
interface TPart {
  value: unknown;
  isInline?: boolean;
  row: string[];
  column: number;
  /** What it gave last, or `WRITTEN`. */
  result: unknown;
}

const WRITTEN = {};

/** Each of `layers` is the arguments of one call: a template and its values, or a list of styles. */
export function createComponentStyles(
  layers: readonly (readonly unknown[])[],
  find?: TWriter['find'],
): TComponentStyles {
  /** The text of each layer's parts. Those of functions are written again on each call. */
  const texts: string[][] = [];
  const functions: TPart[] = [];
  const fixedWriter: TWriter = { find };

  for (const args of layers) {
    const template = templateOf(args[0]);
    const row: string[] = [];
    texts.push(row);
    args.slice(template ? 1 : 0).forEach((value, column) => {
      const isInline = template?.inline[column];
      fixedWriter.skipped = 0;
      row.push(write(fixedWriter, value, isInline));
      if (fixedWriter.skipped) functions.push({ value, isInline, row, column, result: WRITTEN });
    });
  }

  const join = (): string => {
    let text = '';
    layers.forEach((args, index) => {
      const template = templateOf(args[0]);
      text += `${template ? fillTemplate(template, texts[index]!) : texts[index]!.join(';')};`;
    });
    return text;
  };

  const tree = createMemoTree<TStyle>();
  return {
    fixed: toStyle(join()),
    needsProps: functions.length > 0,
    styleFor(find, props, merged) {
      const writer: TWriter = { find, props, next: fixedWriter.next };
      let node = tree.root;
      for (let at = 0; at < functions.length; at++) {
        const part = functions[at]!;
        const result = typeof part.value === 'function' ? part.value(props) : part.value;
        // Most results are styles of ours or flat, and are known again with no need to write them.
        const known =
          isStyle(result) && !result.next
            ? descend(tree, descend(tree, node, 1), result.styles)
            : descendFlat(tree, node, result);
        part.result = known ? result : WRITTEN;
        if (!known) part.row[part.column] = write(writer, result, part.isInline);
        node = known ?? descend(tree, descend(tree, node, 0), part.row[part.column]);
      }
      for (let at = 0; at < merged.length; at++) node = descend(tree, node, merged[at]!.name);
      if (node.value) return node.value;
      for (const { result, isInline, row, column } of functions) {
        if (result !== WRITTEN) row[column] = write(writer, result, isInline);
      }
      node.value = toStyle(join() + write(writer, merged), writer.next);
      return node.value;
    },
  };
}
