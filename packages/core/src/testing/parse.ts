import { findTopLevel } from '../compiler/scan.ts';

/** A style rule or an at-rule with a body. */
export interface TBlock {
  prelude: string;
  declarations: [property: string, value: string][];
  blocks: TBlock[];
  /** Statements such as `@layer a, b` have no body. */
  isStatement?: boolean;
}

/** The rules of a stylesheet's text, up to the first that is unbalanced. */
export function parseRules(css: string): TBlock[] {
  let at = 0;

  const readBlock = (prelude: string): TBlock => {
    const block: TBlock = { prelude, declarations: [], blocks: [] };
    while (at < css.length) {
      while (/\s/.test(css[at] ?? '')) at++;
      // A custom property's value may hold a block.
      const end = findTopLevel(css, at, css.startsWith('--', at) ? ';}' : ';{}');
      if (end < 0) {
        at = css.length;
        break;
      }
      const statement = css
        .slice(at, end)
        .replace(/^(\/\*[^]*?\*\/\s*)+/, '')
        .trim();
      const colon = statement.indexOf(':');
      at = end + 1;
      if (css[end] === '{') block.blocks.push(readBlock(statement));
      else if (statement[0] === '@')
        block.blocks.push({ prelude: statement, declarations: [], blocks: [], isStatement: true });
      else if (colon > 0)
        block.declarations.push([statement.slice(0, colon).trim(), statement.slice(colon + 1).trim()]);
      if (css[end] === '}') break;
    }
    return block;
  };

  return readBlock('').blocks;
}

export const isAtRule = ({ prelude }: TBlock): boolean => prelude[0] === '@';

/** Every block, with the preludes of the at-rules around it. */
export function* walkBlocks(blocks: TBlock[], around: string[] = []): Generator<[TBlock, string[]]> {
  for (const block of blocks) {
    yield [block, around];
    if (isAtRule(block)) yield* walkBlocks(block.blocks, [...around, block.prelude]);
  }
}
