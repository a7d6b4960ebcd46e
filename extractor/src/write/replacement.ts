// What takes the place of one call that was evaluated.
import { Failure, sentenceOf } from '../problems.ts';
import type { TCall } from '../read/types.ts';
import type { TContext } from './context.ts';
import type { TEvaluated } from './evaluate.ts';
import type { TBlock } from './findings.ts';
import type { TEdit } from './rewrite.ts';
import { assetUrlIn, missingUrlIn } from './urls.ts';
import { valuesOf, writeValue } from './values.ts';

export interface TReplacement extends TEdit, TEvaluated {
  /** The rules that it needs. */
  blocks: TBlock[];
}

/** A `Failure` if the call has to stay after all. */
export function replacementOf(
  call: TCall,
  evaluated: TEvaluated,
  keepsOptions: boolean,
  { graph, build }: TContext,
): TReplacement | Failure {
  const { value, result } = evaluated;
  try {
    const { code, blocks, text } = writeValue(value, result, { keepsOptions });
    blocks.push(...valuesOf(text, result, build));
    const asset = assetUrlIn(code, graph.assets);
    if (asset) return new Failure(`It holds the URL of ${asset}, which is not known yet`);
    for (const { rules, definedIn = result.nodes.at(-1)!.id } of blocks) {
      const url = missingUrlIn(rules, definedIn);
      if (url)
        return new Failure(`There is no file for url(${url}). Start it with "/" if it counts from the site's root`);
    }
    // An object could be taken for a block.
    const expression = code.endsWith(')') ? code : `(${code})`;
    return {
      ...evaluated,
      start: call.start,
      end: call.end,
      blocks,
      code: call.form === 'discarded' ? 'void 0' : expression,
    };
  } catch (error) {
    return (error as { isTooLarge?: boolean }).isTooLarge ? new Failure(sentenceOf(error)) : result.explain(error);
  }
}
